// The first view: a text, glossed word by word, with the readings and the table of the chosen word.
import { current, remember } from './address.js';
import { post, show } from './api.js';
import { isOn, textBox, toggle } from './controls.js';
import { fill, h, rove } from './dom.js';
import { language, languageOf, native } from './languages.js';
import { cellOf, groups } from './layout.js';
import { badge, lexeme } from './tables.js';
import { describe, gloss, parse, wordClasses } from './terms.js';

export function analyzeView() {
  const result = h('div', {});
  const { box, field } = textBox({
    name: 'text', label: 'Type or paste a text, then choose a word', example: language().text, lines: 1,
    onchange: () => { remember({ word: null, reading: null }); update(); },
  });
  const update = () => show(result, async () => glossed((await post('analyze', { text: box.value, lang: language().tag })).sentences));
  update();
  return [field, result];
}

function glossed(sentences) {
  const detail = h('div', { class: 'detail' });
  const words = sentences.flatMap(sentence => sentence.tokens).filter(token => token.analyses[0]?.upos !== 'PUNCT');
  const buttons = new Map(words.map((token, index) => [token, wordButton(token, () => { remember({ word: index, reading: null }); choose(token, 0); })]));
  const choose = (token, reading) => {
    press(buttons.values(), buttons.get(token));
    fill(detail, readings(token, reading));
  };

  const { word, reading } = current().fields;
  if (words.length > 0) {
    choose(words[Number(word)] ?? words[0], Number(reading));
  }

  const lines = sentences.map(sentence => h('p', { class: 'sentence', dir: languageOf(sentence.text)?.dir },
    sentence.tokens.map(token => buttons.get(token) ?? h('span', { class: 'sign form', lang: languageOf(sentence.text)?.tag }, token.form))));
  return words.length > 0 && [rove(h('div', { class: 'text', role: 'group', 'aria-label': 'Words' }, lines)), detail];
}

function wordButton({ form, analyses: [best] }, onclick) {
  return h('button', { type: 'button', class: `word ${best?.source ?? 'guess'}`, onclick },
    native(form, 'form'),
    native(best?.lemma ?? '?', 'lemma'),
    h('span', { class: 'class' }, best ? wordClasses[best.upos] : 'unknown'),
    best && h('span', { class: 'gloss', dir: 'ltr' }, gloss(parse(best.feats))),
    best?.source === 'guess' && badge('guess'));
}

function press(buttons, chosen) {
  for (const button of buttons) {
    button.setAttribute('aria-pressed', button === chosen);
  }
}

const lexemeKey = analysis => [analysis.lemma, analysis.upos, analysis.vowelled, analysis.source].join();

function readings(token, first) {
  if (token.analyses.length === 0) {
    return h('p', { class: 'note' }, 'This word has no analysis.');
  }

  const [options, tables] = [h('div', { class: 'options' }), h('div', {})];
  const buttons = new Map(token.analyses.map((analysis, index) => [analysis,
    h('button', { type: 'button', onclick: () => { remember({ reading: index }); choose(analysis); } },
      describe(parse(analysis.feats)) || 'invariable', analysis.feats !== '_' && h('code', {}, analysis.feats.split('|').join(' ')))]));
  const choose = analysis => {
    const update = () => show(tables, () => tablesOf(token, analysis));
    press(buttons.values(), buttons.get(analysis));
    fill(options, analysis.upos === 'VERB' && verbOptions(update));
    update();
  };

  choose(token.analyses[first] ?? token.analyses[0]);
  return [
    rove(h('section', { class: 'readings', 'aria-label': 'Readings' },
      h('h2', {}, token.analyses.length === 1 ? 'One reading' : `${token.analyses.length} readings, best first`),
      groups(token.analyses, lexemeKey).map(group => [
        h('h3', {}, native(group[0].vowelled ?? group[0].lemma), ' ', wordClasses[group[0].upos], ' ', badge(group[0].source)),
        group.map(analysis => buttons.get(analysis)),
      ]))),
    h('section', { class: 'sheet', 'aria-label': 'Table' }, options, tables),
  ];
}

export const verbOptions = update => [toggle('compound', 'Compound tenses', update), toggle('causatives', 'Causatives', update)];

async function tablesOf(token, analysis) {
  const { tables } = await post('inflect', { lemma: analysis.lemma, form: token.form, lang: language().tag, compound: isOn('compound'), causatives: isOn('causatives') });
  const candidates = tables.filter(table => table.lemma === analysis.lemma && table.upos === analysis.upos && table.vowelled === analysis.vowelled);
  const table = candidates.find(candidate => cellOf(analysis.feats, candidate.cells)) ?? candidates[0];
  if (!table) {
    return h('p', { class: 'note' }, 'This word has no table.');
  }

  const mark = (reading, name) => [cellOf(reading.feats, table.cells)?.feats, name];
  const alike = token.analyses.filter(other => lexemeKey(other) === lexemeKey(analysis)).map(other => mark(other, 'alike'));
  const following = tables.slice(tables.indexOf(table) + 1);
  const end = following.findIndex(other => other.base !== table.lemma);
  return [lexeme(table, new Map([...alike, mark(analysis, 'current')])), following.slice(0, end < 0 ? undefined : end).map(causative => lexeme(causative))];
}
