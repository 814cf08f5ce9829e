namespace Paradigms.Syntax;

/// <summary>A place where the text departs from the words of a tree.</summary>
internal sealed record Fault(Slot Slot, int Start, int End);

/// <summary>Compares the words of a tree with the text.</summary>
internal sealed class Proofreader(Lattice lattice, int mostFaults)
{
    /// <summary>The fewest faults with which the slots cover the text from start to end; null if they are too many.</summary>
    public ImmutableList<Fault>? Compare(List<Slot> slots, int start, int end)
    {
        for (var allowed = 0; allowed <= mostFaults; allowed++)
        {
            if (Align(0, start, allowed) is { } faults)
            {
                return faults;
            }
        }

        return null;

        ImmutableList<Fault>? Align(int index, int position, int allowed)
        {
            if (index == slots.Count || position >= end)
            {
                return index == slots.Count && position == end ? [] : null;
            }

            foreach (var next in slots[index].Forms.Forms.Select(form => lattice.Match(position, form)).OfType<int>().Distinct())
            {
                if (Align(index + 1, next, allowed) is { } rest)
                {
                    return rest;
                }
            }

            return allowed == 0 ? null : OtherForms(slots[index], position)
                .Select(next => Align(index + 1, next, allowed - 1)?.Insert(0, new(slots[index], position, next)))
                .FirstOrDefault(faults => faults is not null);
        }
    }

    /// <summary>Where another form of the slot's word ends, with or without a postposition.</summary>
    private IEnumerable<int> OtherForms(Slot slot, int start) => lattice.From(start)
        .Where(edge => edge.Leaf.Lemma == slot.Lemma)
        .SelectMany(edge => lattice.From(edge.End).Where(next => next.Leaf is PostP).Select(next => next.End).Prepend(edge.End))
        .Where(end => end % Lattice.Step == 0)
        .Distinct();
}
