namespace Paradigms.Extraction;

/// <summary>A form of an entry, and the part of the entry's use that it usually takes.</summary>
internal readonly record struct FormShare(int Entry, string Form, double Share);

/// <summary>
/// Limits a rare word's claim on a form of a common verb. The modal सकना has nearly all its uses in सकता and सकती, and the surplus
/// would go to the noun सकता. But सकती shows that the verb accounts for सकता, and the missing सकतों that the noun is rare.
/// </summary>
internal sealed class HomographCeilings
{
    /// <summary>How many times a real count may exceed the one that other forms predict.</summary>
    private const double Slack = 4;

    /// <summary>A rarer cell is too small a sample of a verb's use.</summary>
    private const double LeastTellingShare = 0.02;

    private readonly ILookup<int, (string Key, double Share)> formsOf;
    private readonly Dictionary<string, double> counts;
    private readonly double leastCount;
    private readonly double[] attested;

    /// <param name="shares">The forms under each key.</param>
    /// <param name="counts">The count of each key.</param>
    /// <param name="isVerb">Which entries are verbs. Only they have enough cells to predict one from another.</param>
    public HomographCeilings(Dictionary<string, List<FormShare>> shares, Dictionary<string, double> counts, bool[] isVerb)
    {
        (this.counts, leastCount) = (counts, counts.Values.DefaultIfEmpty().Min());

        // Counts are of single words, so they say nothing about a form that holds a space.
        formsOf = (from key in shares
                   where !key.Value[0].Form.Contains(' ')
                   from entry in key.Value.AggregateBy(form => form.Entry, 0.0, (sum, form) => sum + form.Share)
                   select (Entry: entry.Key, Form: (key.Key, entry.Value))).ToLookup(pair => pair.Entry, pair => pair.Form);
        attested = [.. isVerb.Select((verb, entry) => !verb ? 0 : formsOf[entry]
            .Where(form => form.Share >= LeastTellingShare && shares[form.Key].TrueForAll(share => share.Entry == entry))
            .Select(form => counts.GetValueOrDefault(form.Key) / form.Share).DefaultIfEmpty().Max())];
    }

    /// <summary>For each reading of a key, the highest frequency with which its entry may claim a part of the count.</summary>
    public double[] Of(string key, List<FormShare> readings)
    {
        var verb = readings.GroupBy(reading => reading.Entry, (entry, own) => (Entry: entry, Predicted: attested[entry] * own.Sum(reading => reading.Share))).MaxBy(rival => rival.Predicted);
        var isAccountedFor = verb.Predicted * Slack >= counts[key];
        return [.. readings.Select(reading =>
            isAccountedFor && reading.Entry != verb.Entry && CeilingBeside(verb.Entry, reading.Entry) is var ceiling && ceiling < attested[verb.Entry] ? ceiling : double.PositiveInfinity)];
    }

    /// <summary>What the forms that the verb lacks allow an entry's frequency to be. With no such form, there is no limit.</summary>
    private double CeilingBeside(int verb, int entry)
    {
        var own = formsOf[entry].ExceptBy(formsOf[verb].Select(form => form.Key), form => form.Key).ToList();
        return Slack * (own.Sum(form => counts.GetValueOrDefault(form.Key)) + leastCount) / own.Sum(form => form.Share);
    }
}
