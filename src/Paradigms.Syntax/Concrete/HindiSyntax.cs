using Paradigms.Hindi;

namespace Paradigms.Syntax;

/// <summary>Where Hindi differs from Urdu. The lists are model-labelled.</summary>
internal static class HindiSyntax
{
    public static ConcreteSyntax Instance { get; } = new()
    {
        Language = HindiMorphology.Language,
        Ergative = "ने",
        Dative = "को",
        Genitive = "का",
        Simple = "से में पर तक पे समेत सहित",
        AfterKe = """
            अंतर्गत अंदर अतिरिक्त अनुसार अन्दर अलावा आगे आसपास इर्द-गिर्द ऊपर क़रीब कारण ख़िलाफ़ गिर्द ज़रिए ज़रिये तहत दरमियान दौरान द्वारा नज़दीक निकट नीचे
            पहले पार पास पीछे प्रति बग़ैर बजाए बजाय बदले बरअक्स बराबर बाद बावजूद बाहर बिना बीच भीतर मुताबिक़ यहाँ लिए लिये वास्ते विरुद्ध सहारे साथ सामने सिवा
            बाइस मुताल्लिक़ सबब हमराह
            """,
        AfterKi = "अपेक्षा ओर ख़ातिर जानिब तरफ़ तरह निस्बत बदौलत बाबत भाँति मानिंद",
        Stay = "रहना",
        SingularNumerals = "एक इक पाव पौन सवा डेढ़ तिहाई चौथाई",
        Places = """
            घर स्कूल विद्यालय कॉलेज यूनिवर्सिटी दफ़्तर बाज़ार शहर गाँव मस्जिद मंदिर हस्पताल अस्पताल स्टेशन
            पाकिस्तान भारत हिंदुस्तान लाहौर कराची देहली दिल्ली मुंबई लंदन
            """,
        Valencies =
        [
            (Valency.Linking, "होना बनना रहना लगना निकलना दिखना कहलाना"),
            (Valency.Motion, "आना जाना पहुँचना लौटना चलना भागना"),
            (Valency.NeverErgative, "लाना भूलना बोलना लड़ना"),
            (Valency.Intransitive, """
                उबलना उतरना उठना उछलना उड़ना उगना बजना बचना बरसना बढ़ना बिकना बिगड़ना बहना बीतना बैठना पड़ना पकना फिरना फटना फँसना फैलना थकना तैरना टूटना
                ठहरना टहलना जागना जलना झुकना जीना चमकना छिपना छपना चीख़ना चिल्लाना दौड़ना डरना डूबना रुकना रोना सोना सूखना काँपना कटना कूदना खुलना खिलना
                गिरना गुज़रना घबराना घुसना घूमना लेटना मरना मुड़ना मुस्कुराना मिलना नाचना हटना हिलना हँसना
                """),
            (Valency.Transitive, """
                बताना भेजना पाना पढ़ना पुकारना पकड़ना पूछना पहचानना पहनना फेंकना पीना जानना चाहना चुनना छूना ख़रीदना देखना देना डालना ढूँढना रखना सुनना
                सोचना सीखना करना कमाना खाना कहना खेलना गाना गिनना लिखना लेना मानना माँगना बुनना लूटना
                """),
        ],
        Borrow = (lemma, model) => model switch
        {
            Noun { Upos: Upos.ProperNoun } name => HindiNouns.MkPN(lemma, name.Gender),
            Noun noun => HindiNouns.MkN(lemma, noun.Gender),
            Adjective adjective => adjective.IsMarked ? HindiAdjectives.MkA(lemma) : HindiAdjectives.AdjLal(lemma),
            Verb { Complement: null } => HindiVerbs.MkVerb(lemma),
            _ => null,
        },
    };
}
