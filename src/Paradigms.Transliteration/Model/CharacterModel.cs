namespace Paradigms.Transliteration;

/// <summary>Spells a word in the other script from its letters alone, by a beam search over graphones. Thread-safe.</summary>
internal sealed class CharacterModel
{
    private const int BeamWidth = 40;
    private const float BeamDepth = 6;

    /// <summary>An unwritten vowel may be followed by an unwritten doubling.</summary>
    private const int MostUnreadInARow = 2;

    private const float OmittedNuktaPenalty = 0.7f;

    private readonly Abugida script;
    private readonly NGramModel model;
    private readonly ILookup<char, Graphone> byFirstLetter;
    private readonly Graphone[] unwritten;
    private readonly ILookup<Sound, Graphone> bySoundAsTyped;

    /// <param name="script">The script that writes its vowels.</param>
    /// <param name="twins">The words to learn from.</param>
    public CharacterModel(Abugida script, IEnumerable<(string PersoArabic, string Brahmic)> twins)
    {
        this.script = script;
        model = new(twins.Select(twin => Aligner.Align(new Letters(twin.PersoArabic), script.Read(twin.Brahmic))?.Graphones).OfType<Graphone[]>());
        var usable = Graphone.All.Where(graphone => graphone.Sound is null || script.Has(graphone.Sound)).ToList();
        byFirstLetter = usable.Where(graphone => graphone.Letters.Length > 0).ToLookup(graphone => graphone.Letters[0]);
        unwritten = [.. usable.Where(graphone => graphone.Letters.Length == 0)];
        bySoundAsTyped = usable.Where(graphone => graphone.Sound is not null)
            .SelectMany(graphone => new[] { graphone.Sound!, graphone.Sound!.Undotted }.Distinct(), (graphone, typed) => (graphone, typed))
            .ToLookup(pair => pair.typed, pair => pair.graphone);
    }

    /// <summary>Spellings with their scores as powers of ten, best first; none if a letter has no sound.</summary>
    public List<(string Spelling, float Score)> FromPersoArabic(string word)
    {
        var letters = new Letters(word);
        return Search(
            letters.Bare.Length,
            position => [.. (position < letters.Bare.Length ? byFirstLetter[letters.Bare[position]] : []).Where(graphone => letters.Fits(graphone, position))
                .Concat(unwritten).Select(graphone => new Move(graphone, graphone.Letters.Length, letters.Agreement(graphone, position)))],
            path => script.Write([.. path.Select(graphone => graphone.Sound).OfType<Sound>()]));
    }

    /// <inheritdoc cref="FromPersoArabic"/>
    public List<(string Spelling, float Score)> ToPersoArabic(string word)
    {
        var sounds = script.Read(word);
        return sounds.Length == 0 ? [] : Search(
            sounds.Length,
            position => [.. (position < sounds.Length ? bySoundAsTyped[sounds[position]] : [])
                .Select(graphone => new Move(graphone, 1, graphone.Sound == sounds[position] ? 0 : -OmittedNuktaPenalty))
                .Concat(Graphone.Silent.Select(graphone => new Move(graphone, 0, 0)))],
            path => string.Concat(path.Select(graphone => graphone.Letters)));
    }

    /// <summary>The same, but only in the letters that <see cref="PlainSpelling"/> allows.</summary>
    /// <param name="word">The word.</param>
    /// <param name="mayLackNukta">Whether ज may stand for z, and फ for f.</param>
    public List<(string Spelling, float Score)> ToPlainPersoArabic(string word, bool mayLackNukta)
    {
        var sounds = script.Read(word);
        return Search(
            sounds.Length,
            position => [.. from graphone in position < sounds.Length ? bySoundAsTyped[sounds[position]] : []
                            let isAsTyped = graphone.Sound == sounds[position]
                            where (isAsTyped || (mayLackNukta && graphone.Sound!.Roman is "z" or "f" or "ṛ" or "ṛh")) && PlainSpelling.Allows(graphone, sounds, position)
                            select new Move(graphone, 1, -PlainSpelling.Penalty(graphone, sounds, position) - (isAsTyped ? 0 : OmittedNuktaPenalty))],
            path => PlainSpelling.Prefix(sounds) + string.Concat(path.Select(graphone => graphone.Letters)));
    }

    private static List<Hypothesis> Prune(List<Hypothesis> beam)
    {
        beam.Sort((first, second) => second.Score.CompareTo(first.Score));
        return [.. beam.Take(BeamWidth).TakeWhile(hypothesis => hypothesis.Score > beam[0].Score - BeamDepth)];
    }

    private List<(string Spelling, float Score)> Search(int length, Func<int, Move[]> movesAt, Func<IEnumerable<Graphone>, string> spell)
    {
        var beams = Enumerable.Range(0, length + 1).Select(_ => new List<Hypothesis>()).ToArray();
        beams[0].Add(new(null, null, NGramModel.Start, 0));
        var finished = new List<Hypothesis>();
        for (var position = 0; position <= length; position++)
        {
            var (moves, beam) = (movesAt(position), beams[position]);
            for (var round = 0; round <= MostUnreadInARow; round++)
            {
                var staying = new List<Hypothesis>();
                foreach (var hypothesis in Prune(beam))
                {
                    foreach (var (graphone, read, bonus) in moves)
                    {
                        if ((read > 0 || round < MostUnreadInARow) && graphone.MayFollow(hypothesis.Last?.Sound))
                        {
                            var score = hypothesis.Score + bonus + model.Score(hypothesis.History, graphone.Number);
                            (read == 0 ? staying : beams[position + read]).Add(new(hypothesis, graphone, NGramModel.After(hypothesis.History, graphone.Number), score));
                        }
                    }

                    if (position == length)
                    {
                        finished.Add(hypothesis with { Score = hypothesis.Score + model.Score(hypothesis.History, NGramModel.Boundary) });
                    }
                }

                beam = staying;
            }
        }

        return [.. Prune(finished).Select(hypothesis => (Spelling: spell(hypothesis.Path()), hypothesis.Score)).Where(found => found.Spelling.Length > 0).DistinctBy(found => found.Spelling)];
    }

    /// <summary>A graphone that fits the input here, with how much of the input it reads.</summary>
    private readonly record struct Move(Graphone Graphone, int Read, float Bonus);

    private sealed record Hypothesis(Hypothesis? Previous, Graphone? Last, ulong History, float Score)
    {
        public Stack<Graphone> Path()
        {
            var path = new Stack<Graphone>();
            for (var step = this; step.Last is not null; step = step.Previous!)
            {
                path.Push(step.Last);
            }

            return path;
        }
    }
}
