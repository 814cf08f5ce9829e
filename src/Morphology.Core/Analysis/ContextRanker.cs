using System.Numerics;

namespace Morphology;

/// <summary>A reading as the context rules see it: a bit for each rule whose left side it fits, and the same for the right, near or far.</summary>
internal readonly record struct Role(ulong AsLeft, ulong AsRight, ulong AsEnd, float Score, int Analysis, string? Lemma);

/// <summary>Chooses a reading for each word of a sentence so that their scores and the context rules' weights have the highest sum.</summary>
internal sealed class ContextRanker
{
    public const int MostRules = 64;
    private const int MostRoles = 8;
    private const float FarthestBehindBest = 6;

    private byte[] cameFrom = [];

    /// <summary>The readings that context could choose: of those that the rules cannot tell apart, only the best.</summary>
    public static Role[] Roles(ImmutableArray<Analysis> analyses, ImmutableArray<ContextRule> rules)
    {
        var roles = new Role[Math.Clamp(analyses.Length, 1, MostRoles)].AsSpan();
        var count = 0;
        for (var index = 0; index < analyses.Length && count < MostRoles; index++)
        {
            var analysis = analyses[index];
            if (analysis.Score < analyses[0].Score - FarthestBehindBest)
            {
                continue;
            }

            var (asLeft, asRight, asEnd) = (0UL, 0UL, 0UL);
            for (var rule = 0; rule < rules.Length; rule++)
            {
                asLeft |= rules[rule].Left(analysis) ? 1UL << rule : 0;
                (rules[rule].LooksToEnd ? ref asEnd : ref asRight) |= rules[rule].Right(analysis) ? 1UL << rule : 0;
            }

            var isNew = true;
            foreach (var role in roles[..count])
            {
                isNew &= role.AsLeft != asLeft || role.AsRight != asRight;
            }

            if (isNew)
            {
                roles[count++] = new Role(asLeft, asRight, asEnd, analysis.Score, index, analysis.Lemma);
            }
        }

        return roles[..Math.Max(count, 1)].ToArray();
    }

    /// <summary>Sets each token's chosen reading, by the Viterbi algorithm.</summary>
    public void Rank(Span<TokenSlot> tokens, WordCache words)
    {
        // The rules are those of the sentence's first word that has a language.
        Language? language = null;
        for (var index = 0; index < tokens.Length && language is null; index++)
        {
            language = tokens[index].Word.Language;
        }

        if (tokens.Length < 2 || language is null)
        {
            return;
        }

        cameFrom = cameFrom.Length < tokens.Length * MostRoles ? new byte[tokens.Length * MostRoles * 2] : cameFrom;
        var rules = language.ContextRules;
        var end = tokens[^1].Word.RolesIn(language)[0].AsEnd;
        Span<float> totals = stackalloc float[MostRoles];
        Span<float> next = stackalloc float[MostRoles];
        ReadOnlySpan<Role> before = words.Boundary.RolesIn(language);
        for (var index = 0; index < tokens.Length; index++)
        {
            var roles = tokens[index].Word.RolesIn(language);
            if (roles.Length == 1 && before.Length == 1)
            {
                // Every path runs through here, so there is nothing to weigh.
                (next[0], cameFrom[index * MostRoles]) = (0, 0);
            }
            else
            {
                for (var role = 0; role < roles.Length; role++)
                {
                    (next[role], cameFrom[(index * MostRoles) + role]) = BestBefore(before, totals, roles[role], rules);
                    next[role] += Weight(roles[role].AsLeft & end, rules);
                }
            }

            var spent = totals;
            totals = next;
            next = spent;
            before = roles;
        }

        int chosen = BestBefore(before, totals, words.Boundary.RolesIn(language)[0], rules).Role;
        for (var index = tokens.Length - 1; index >= 0; index--)
        {
            ref readonly var role = ref tokens[index].Word.RolesIn(language)[chosen];
            (tokens[index].Chosen, tokens[index].Lemma) = (role.Analysis, role.Lemma ?? tokens[index].Lemma);
            chosen = cameFrom[(index * MostRoles) + chosen];
        }
    }

    private static (float Total, byte Role) BestBefore(ReadOnlySpan<Role> before, ReadOnlySpan<float> totals, in Role role, ImmutableArray<ContextRule> rules)
    {
        var (best, bestRole) = (float.NegativeInfinity, 0);
        for (var index = 0; index < before.Length; index++)
        {
            var total = totals[index] + Weight(before[index].AsLeft & role.AsRight, rules);

            // Rounding must not decide between readings that tie.
            (best, bestRole) = total > best + 0.001f ? (total, index) : (best, bestRole);
        }

        return (best + role.Score, (byte)bestRole);
    }

    private static float Weight(ulong fired, ImmutableArray<ContextRule> rules)
    {
        var sum = 0f;
        for (; fired != 0; fired &= fired - 1)
        {
            sum += rules[BitOperations.TrailingZeroCount(fired)].Weight;
        }

        return sum;
    }
}
