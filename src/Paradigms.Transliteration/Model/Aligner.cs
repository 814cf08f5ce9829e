namespace Paradigms.Transliteration;

/// <summary>Which letters stand for which sounds.</summary>
/// <param name="Graphones">The pairs, in order.</param>
/// <param name="Cost">How unusual the spelling is.</param>
/// <param name="Agreement">How far the typed vowel marks bear the sounds out.</param>
internal sealed record Alignment(Graphone[] Graphones, float Cost, float Agreement);

/// <summary>Lines a Perso-Arabic word up with the sounds of its twin.</summary>
internal static class Aligner
{
    /// <summary>The most regular alignment; null if the letters cannot spell these sounds.</summary>
    public static Alignment? Align(Letters letters, Sound[] sounds)
    {
        var width = letters.Bare.Length + 1;
        var best = new (Graphone? Last, float Cost)[(sounds.Length + 1) * width];
        for (var cell = 0; cell < best.Length; cell++)
        {
            if (cell == 0 || best[cell].Last is not null)
            {
                Extend(cell, cell / width < sounds.Length ? Graphone.BySound[sounds[cell / width]] : []);
                Extend(cell, Graphone.Silent);
            }
        }

        var (path, agreement) = (new Stack<Graphone>(), 0f);
        for (var cell = best.Length - 1; best[cell].Last is { } last;)
        {
            cell -= Step(last);
            agreement += letters.Agreement(last, cell % width);
            path.Push(last);
        }

        return path.Count == 0 ? null : new([.. path], best[^1].Cost, agreement);

        int Step(Graphone graphone) => (graphone.Sound is null ? 0 : width) + graphone.Letters.Length;

        void Extend(int cell, Graphone[] graphones)
        {
            var (position, previous) = (cell % width, cell < width ? null : sounds[(cell / width) - 1]);
            foreach (var graphone in graphones)
            {
                if (letters.Fits(graphone, position))
                {
                    ref var next = ref best[cell + Step(graphone)];
                    var cost = best[cell].Cost + graphone.CostAfter(previous) + graphone.GlideCost(best[cell].Last);
                    next = next.Last is null || cost < next.Cost ? (graphone, cost) : next;
                }
            }
        }
    }
}
