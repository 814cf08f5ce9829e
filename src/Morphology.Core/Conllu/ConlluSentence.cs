using System.Text;

namespace Morphology;

/// <summary>A sentence of CoNLL-U. Immutable and thread-safe.</summary>
public sealed class ConlluSentence
{
    internal ConlluSentence(ImmutableArray<string> comments, ImmutableArray<ConlluRow> rows, long line = 0) => (Comments, Rows, Line) = (comments, rows, line);

    /// <summary>The comment lines, each with its <c>#</c>.</summary>
    public ImmutableArray<string> Comments { get; }

    /// <summary>The words, ranges and empty nodes, in order.</summary>
    public ImmutableArray<ConlluRow> Rows { get; }

    /// <summary>The rows that are words.</summary>
    public IEnumerable<ConlluRow> Words => Rows.Where(row => row.IsWord);

    /// <summary>The line of the file where the sentence starts, or 0 if it was not read from one.</summary>
    public long Line { get; }

    /// <summary>The sentence as a file holds it, with line feeds and the empty line that ends it.</summary>
    public override string ToString()
    {
        var text = new StringBuilder();
        foreach (var line in Comments.Concat(Rows.Select(row => row.ToString())))
        {
            text.Append(line).Append('\n');
        }

        return text.Append('\n').ToString();
    }
}
