// The tables of a lemma.
import { link } from './address.js';
import { verbOptions } from './analyze.js';
import { post, show } from './api.js';
import { isOn, textBox } from './controls.js';
import { h } from './dom.js';
import { language, native } from './languages.js';
import { lexeme } from './tables.js';

export function inflectView() {
  const result = h('div', {});
  const update = () => show(result, () => tablesOf(box.value.trim()));
  const { box, field } = textBox({ name: 'lemma', label: 'Lemma', example: language().lemma, onchange: update });
  update();
  return [h('div', { class: 'controls' }, field, h('div', { class: 'options' }, verbOptions(update))), result];
}

async function tablesOf(lemma) {
  if (!lemma) {
    return null;
  }

  const lang = language().tag;
  const { tables } = await post('inflect', { lemma, lang, compound: isOn('compound'), causatives: isOn('causatives') });
  return [
    tables.every(table => table.source === 'guess') && await lemmasOf(lemma, lang),
    tables.length > 0 ? h('div', { class: 'sheet' }, tables.map(table => lexeme(table))) : h('p', { class: 'note' }, 'No paradigm fits this lemma.'),
  ];
}

/** Whoever types an inflected form is offered its lemmas. */
async function lemmasOf(word, lang) {
  const tokens = (await post('analyze', { text: word, lang })).sentences.flatMap(sentence => sentence.tokens);
  const known = tokens.length === 1 ? tokens[0].analyses.filter(analysis => analysis.source !== 'guess' && analysis.lemma !== word) : [];
  const links = [...new Set(known.map(analysis => analysis.lemma))].map(lemma => [' ', h('a', { href: link('inflect', { lang, lemma }) }, native(lemma))]);
  return links.length > 0 && h('p', { class: 'hint' }, 'This is a form of', links);
}
