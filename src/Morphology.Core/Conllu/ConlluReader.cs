using System.Globalization;

namespace Morphology;

/// <summary>Reads CoNLL-U a sentence at a time. It checks the layout and the word numbers, and takes the other columns as they are.</summary>
public static class ConlluReader
{
    private const int ColumnCount = 10;
    private const int MostLinesInSentence = 10_000;

    /// <summary>The sentences of a file, which is opened when the first is asked for.</summary>
    /// <exception cref="BadDataException">The file is missing or is not CoNLL-U; thrown when the faulty line is reached.</exception>
    public static IEnumerable<ConlluSentence> Read(string path)
    {
        using var text = TextInput.Open(path);
        foreach (var sentence in Read(text, path))
        {
            yield return sentence;
        }
    }

    /// <summary>The sentences of a stream. Messages call it <paramref name="name"/>.</summary>
    /// <exception cref="BadDataException">The text is not CoNLL-U; thrown when the faulty line is reached.</exception>
    public static IEnumerable<ConlluSentence> Read(TextReader text, string name)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Paragraphs(text, name).Select(lines => Sentence(lines, name));
    }

    private static IEnumerable<List<(string Text, long Number)>> Paragraphs(TextReader text, string name)
    {
        List<(string Text, long Number)> lines = [];
        foreach (var (whole, number) in BlockReader.WholeLines(text, name).Append(("", 0)))
        {
            // Files that were joined with cat keep their byte-order marks.
            var line = whole.TrimStart(Invisible.ByteOrderMark);
            if (!string.IsNullOrWhiteSpace(line))
            {
                lines.Add(lines.Count < MostLinesInSentence
                    ? (line, number)
                    : throw new BadDataException(name, lines[0].Number, $"the sentence is longer than the limit of {MostLinesInSentence} lines; an empty line must end each sentence"));
            }
            else if (lines.Count > 0)
            {
                yield return lines;
                lines = [];
            }
        }
    }

    private static ConlluSentence Sentence(List<(string Text, long Number)> lines, string name)
    {
        ImmutableArray<string> comments = [.. lines.Select(line => line.Text).TakeWhile(line => line[0] == '#')];
        var rows = ImmutableArray.CreateBuilder<ConlluRow>(lines.Count - comments.Length);
        var words = 0;
        foreach (var (line, number) in lines.Skip(comments.Length))
        {
            var columns = line.Split('\t');
            if (Fault(columns, words + 1) is { } fault)
            {
                throw new BadDataException(name, number, fault);
            }

            rows.Add(new ConlluRow(columns[0], columns[1])
            {
                Lemma = columns[2],
                Upos = columns[3],
                Xpos = columns[4],
                Feats = columns[5],
                Head = columns[6],
                Deprel = columns[7],
                Deps = columns[8],
                Misc = columns[9].TrimEnd(' '),
            });
            words += rows[^1].IsWord ? 1 : 0;
        }

        return new ConlluSentence(comments, rows.MoveToImmutable(), lines[0].Number);
    }

    private static string? Fault(string[] columns, int nextWord) => columns switch
    {
        [['#', ..], ..] => "a comment stands among the words; an empty line must end each sentence",
        [_] => $"the line has no tabs; a line of CoNLL-U has {ColumnCount} columns with tabs between them",
        _ when columns.Length < ColumnCount || !columns.Skip(ColumnCount).All(string.IsNullOrWhiteSpace) =>
            $"the line has {columns.Length} columns; a line of CoNLL-U has {ColumnCount}, with _ in those that are unset",
        [_, var form, ..] when string.IsNullOrWhiteSpace(form) => "the FORM column is empty",
        _ => columns[0].Split('-', '.').Select(Number).ToArray() switch
        {
            [int word] => word == nextWord ? null : $"word {word} stands where word {nextWord} should; words count from 1, and an empty line must end each sentence",
            [not null, not null] => null,
            _ => $"'{columns[0]}' is not an ID; write a number, a range such as 1-2, or an empty node such as 1.1",
        },
    };

    private static int? Number(string digits) => int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
}
