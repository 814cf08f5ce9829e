// The grammarian's words for Universal Dependencies tags.

export const wordClasses = {
  NOUN: 'noun', PROPN: 'name', VERB: 'verb', AUX: 'auxiliary', ADJ: 'adjective', ADV: 'adverb', PRON: 'pronoun', DET: 'determiner', NUM: 'numeral',
  ADP: 'postposition', CCONJ: 'conjunction', SCONJ: 'subordinator', PART: 'particle', INTJ: 'interjection', PUNCT: 'punctuation', SYM: 'symbol', X: 'foreign',
};

// In the order in which they are said: first what kind of word it is, then how it is inflected.
const kinds = {
  PronType: { Prs: 'personal', Dem: 'demonstrative', Int: 'interrogative', Rel: 'relative', Ind: 'indefinite', Tot: 'total' },
  Deixis: { Prox: 'near', Remt: 'distant' },
  Reflex: { Yes: 'reflexive' },
  Poss: { Yes: 'possessive' },
  'Number[psor]': { Sing: 'one owner', Plur: 'several owners' },
  NumType: { Card: 'cardinal', Ord: 'ordinal', Sets: 'collective' },
  Degree: { Pos: 'positive', Cmp: 'comparative', Sup: 'superlative' },
  Polarity: { Neg: 'negative' },
};

const inflections = {
  Person: { 1: '1st person', 2: '2nd person', 3: '3rd person' },
  Polite: { Infm: 'familiar', Form: 'respectful' },
  Gender: { Masc: 'masculine', Fem: 'feminine' },
  Number: { Sing: 'singular', Plur: 'plural' },
  Case: { Nom: 'direct', Acc: 'oblique', Voc: 'vocative', Abl: 'ablative', Loc: 'locative', Dat: 'dative', Erg: 'ergative', Ins: 'instrumental' },
  Emph: { Yes: 'emphatic' },
  Echo: { Ech: 'with echo', Rdp: 'doubled' },
  Izafat: { Yes: 'with izafat' },
};

const nonFinite = { Stem: 'stem', Inf: 'infinitive', Conv: 'conjunctive participle', Part: 'participle' };
const aspects = { Imp: 'imperfective', Perf: 'perfective', Prog: 'progressive' };
const compoundAspects = { Imp: 'habitual', Perf: 'perfect', Prog: 'progressive' };
const tenses = { Pres: 'present', Past: 'past', Fut: 'future' };
const moods = { Sub: 'subjunctive', Imp: 'imperative', Pot: 'presumptive', Cnd: 'counterfactual' };

/** Reads Case=Acc|Number=Plur as an object. */
export const parse = feats => Object.fromEntries(feats === '_' ? [] : feats.split('|').map(pair => pair.split('=')));

export const only = (features, names) => Object.fromEntries(Object.entries(features).filter(([name]) => names.includes(name)));

export const without = (features, names) => Object.fromEntries(Object.entries(features).filter(([name]) => !names.includes(name)));

export const capital = text => text.charAt(0).toUpperCase() + text.slice(1);

/** The features in words, as in "future, 3rd person masculine plural". */
export function describe(features) {
  const say = terms => Object.entries(terms).filter(([name]) => features[name])
    .map(([name, words]) => features[name].split(',').map(value => words[value] ?? value).join(' or '));
  return [verbForm(features), ...say(kinds), say(inflections).join(' ')].filter(Boolean).join(', ');
}

function verbForm({ VerbForm, Aspect, Tense, Mood, Voice }) {
  const words = VerbForm === 'Fin'
    ? [Mood === 'Imp' && Tense ? 'deferred' : tenses[Tense], moods[Mood], compoundAspects[Aspect]]
    : [aspects[Aspect], nonFinite[VerbForm]];
  return [...words, Voice && 'passive'].filter(Boolean).join(' ');
}

/** The features as an interlinear gloss abbreviates them, as in "fut.3.m.pl". */
export function gloss(features) {
  const short = {
    VerbForm: { Stem: 'stem', Inf: 'inf', Conv: 'cvb' },
    Aspect: { Imp: 'ipfv', Perf: 'pfv', Prog: 'prog' },
    Tense: { Pres: 'prs', Past: 'pst', Fut: 'fut' },
    Mood: { Sub: 'sbjv', Imp: 'imp' },
    Poss: { Yes: 'poss' },
    Person: { 1: '1', 2: '2', 3: '3' },
    Gender: { Masc: 'm', Fem: 'f' },
    Number: { Sing: 'sg', Plur: 'pl' },
    Case: { Acc: 'obl', Voc: 'voc', Abl: 'abl', Loc: 'loc', Dat: 'dat', Erg: 'erg', Ins: 'ins' },
  };
  return Object.entries(short).map(([name, labels]) => labels[features[name]]).filter(Boolean).join('.');
}
