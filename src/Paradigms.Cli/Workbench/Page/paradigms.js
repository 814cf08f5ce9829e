// Tries a paradigm on any lemma, and gives the row for a lexicon file.
import { current, remember } from './address.js';
import { isolate, post, show } from './api.js';
import { copyButton, isOn, labelled, textBox, toggle } from './controls.js';
import { fill, h } from './dom.js';
import { language, native } from './languages.js';
import { groups } from './layout.js';
import { lexeme } from './tables.js';
import { capital, wordClasses } from './terms.js';

export function paradigmsView() {
  const view = h('div', {});
  show(view, async () => chooser((await post('paradigms', { lang: language().tag })).paradigms));
  return view;
}

function chooser(paradigms) {
  const [entry, result] = [h('div', { class: 'entry' }), h('div', {})];
  const named = name => paradigms.find(paradigm => [paradigm.name, ...paradigm.aliases].includes(name)) ?? paradigms[0];
  const open = () => fill(entry, entryFields(named(list.value), result));
  const list = h('select', { id: 'paradigm', onchange: () => { remember({ paradigm: list.value, forms: null }); open(); } },
    groups(paradigms, paradigm => paradigm.upos).map(group => h('optgroup', { label: capital(wordClasses[group[0].upos]) },
      group.map(({ name, models }) => h('option', { value: name }, `${name} · ${models[0].lemma}`)))));
  list.value = named(current().fields.paradigm).name;
  open();
  return h('div', { class: 'detail' }, h('div', { class: 'entry' }, labelled('Try a paradigm', list), entry), result);
}

/** The model word stands in until the user types a lemma, which then stays as they try other paradigms. */
function entryFields(paradigm, result) {
  const [model] = paradigm.models;
  const update = () => show(result, () => defined({
    paradigm: paradigm.name, lemma: lemma.box.value, gender: paradigm.needsGender ? gender.value : null, forms: forms.box.value, compound: isOn('compound'),
  }));
  const lemma = textBox({ name: 'lemma', label: 'Lemma', example: model.lemma, detects: false, onchange: update });
  const forms = textBox({ name: 'forms', label: 'Irregular forms', example: 'lemma' in current().fields ? '' : model.forms, detects: false, onchange: update });
  const gender = h('select', { id: 'gender', onchange: () => { remember({ gender: gender.value }); update(); } },
    h('option', { value: 'm' }, 'masculine'), h('option', { value: 'f' }, 'feminine'));
  gender.value = (current().fields.gender ?? model.gender) === 'f' ? 'f' : 'm';
  forms.field.classList.add('parts');
  update();
  return [
    h('p', { class: 'note' }, isolate(paradigm.description), ' Like ', paradigm.models.map((like, index) => [index > 0 && ', ', native(like.lemma)]), '.'),
    lemma.field,
    paradigm.needsGender && labelled('Gender', gender),
    paradigm.parts.length > 0 && [forms.field, h('p', { class: 'note' }, 'Write name=form, with | between them. The names: ', paradigm.parts.join(', '), '.')],
    paradigm.upos === 'VERB' && toggle('compound', 'Compound tenses', update),
  ];
}

async function defined(fields) {
  if (!fields.lemma.trim()) {
    return null;
  }

  const { csv, inflection } = await post('define', { ...fields, lang: language().tag });
  const [header, row] = csv.split('\n');
  return [
    h('div', { class: 'row' },
      h('pre', { 'aria-label': 'Lexicon row' }, h('span', {}, header), '\n', isolate(row)),
      copyButton('Copy row', `${row}\n`), copyButton('Copy with header', csv)),
    h('div', { class: 'sheet' }, inflection.tables.map(table => lexeme({ ...table, source: null }))),
  ];
}
