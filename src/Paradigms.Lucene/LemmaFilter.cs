using Lucene.Net.Analysis;
using Lucene.Net.Analysis.TokenAttributes;
using Analyzer = Morphology.Analyzer;

namespace Paradigms.Lucene;

/// <summary>
/// Puts each word's lemma at the word's position and offsets. It reads ahead, since a word's neighbours decide between its
/// lemmas. A token that an earlier filter marked as a keyword passes unchanged.
/// </summary>
public class LemmaFilter : TokenFilter
{
    /// <summary>The type of a token that holds a lemma unlike the word itself.</summary>
    public const string LemmaType = "<LEMMA>";

    private const int MostWordsAhead = 256;

    /// <summary>Stands in for the punctuation that the tokeniser dropped, so that words on either side of it do not count as neighbours.</summary>
    private const string Pause = ",";

    private readonly TermChooser chooser;
    private readonly ICharTermAttribute term;
    private readonly IOffsetAttribute offset;
    private readonly IPositionIncrementAttribute increment;
    private readonly IKeywordAttribute keyword;
    private readonly ITypeAttribute type;
    private readonly Queue<(State Word, string Text, bool IsLemma, int Increment)> ready = [];
    private int skipped;
    private bool isExhausted;

    /// <summary>A filter for any analyser: one with your own lexicon, or one that combines languages.</summary>
    public LemmaFilter(TokenStream input, Analyzer morphology, LemmaOptions? options = null)
        : this(input, new TermChooser(morphology, options))
    {
    }

    internal LemmaFilter(TokenStream input, TermChooser chooser)
        : base(input)
    {
        this.chooser = chooser;
        (term, offset, type) = (AddAttribute<ICharTermAttribute>(), AddAttribute<IOffsetAttribute>(), AddAttribute<ITypeAttribute>());
        (increment, keyword) = (AddAttribute<IPositionIncrementAttribute>(), AddAttribute<IKeywordAttribute>());
    }

    /// <inheritdoc/>
    public sealed override bool IncrementToken()
    {
        while (ready.Count == 0 && !isExhausted)
        {
            ReadAhead();
        }

        if (!ready.TryDequeue(out var next))
        {
            return false;
        }

        RestoreState(next.Word);
        term.SetEmpty().Append(next.Text);
        increment.PositionIncrement = next.Increment;
        type.Type = next.IsLemma ? LemmaType : type.Type;
        return true;
    }

    /// <inheritdoc/>
    public sealed override void End()
    {
        base.End();
        increment.PositionIncrement += skipped;
    }

    /// <inheritdoc/>
    public sealed override void Reset()
    {
        base.Reset();
        ready.Clear();
        (skipped, isExhausted) = (0, false);
    }

    private void ReadAhead()
    {
        List<string> context = [];
        List<(State State, int Place, int Increment, bool IsKeyword)> words = [];
        for (var end = int.MaxValue - 1; words.Count < MostWordsAhead && !(isExhausted = !m_input.IncrementToken()); end = offset.EndOffset)
        {
            if (offset.StartOffset > end + 1)
            {
                context.Add(Pause);
            }

            words.Add((CaptureState(), context.Count, increment.PositionIncrement, keyword.IsKeyword));
            context.Add(term.ToString());
        }

        var readings = chooser.Morphology.AnalyzeTokens(context);
        foreach (var word in words)
        {
            skipped += word.Increment;
            foreach (var (text, isLemma) in word.IsKeyword ? [(context[word.Place], false)] : chooser.Terms(context[word.Place], readings[word.Place]))
            {
                ready.Enqueue((word.State, text, isLemma, skipped));
                skipped = 0;
            }
        }
    }
}
