// Draws a lexeme: its heading and its grids.
import { link } from './address.js';
import { h } from './dom.js';
import { language, languageOf, native } from './languages.js';
import { arrange, groups } from './layout.js';
import { capital, describe, without, wordClasses } from './terms.js';

const sources = { guess: 'guess', user: 'your entry', rule: 'by rule' };

const notes = {
  'Compound tenses': 'In the perfect tenses a transitive verb agrees with its object, not its subject.',
  Passive: 'The perfective participle with “to go”. The lexicon does not record which verbs take it.',
};

export const badge = source => sources[source] && h('span', { class: `badge ${source}` }, sources[source]);

/** `marks` maps the feats of a cell to "current", or to "alike" where the same word could stand there too. */
export function lexeme(table, marks = new Map()) {
  const { shared, grids } = arrange(table.cells);
  const owner = languageOf(table.lemma) ?? language();

  // The grid with the current cell comes first, where it is seen without scrolling.
  const isCurrent = grid => grid.rows.some(row => row.cells.some(cell => marks.get(cell?.feats) === 'current'));
  grids.sort((a, b) => isCurrent(b) - isCurrent(a));
  return h('article', { class: 'lexeme' },
    h('header', {},
      h('h2', {}, native(table.vowelled ?? table.lemma)),
      h('p', {}, facts(table, shared, owner).flatMap((fact, index) => [index > 0 && ' · ', fact]), ' ', badge(table.source))),
    table.source === 'guess' && h('p', { class: 'note' }, 'The lexicon lacks this word. Its class is guessed from its ending.'),
    groups(grids, grid => grid.part).map(part => [
      part[0].part && [h('h3', {}, part[0].part), h('p', { class: 'note' }, notes[part[0].part])],
      h('div', { class: 'grids' }, part.map(grid => draw(grid, owner, marks))),
    ]));
}

const facts = (table, shared, owner) => [
  wordClasses[table.upos],
  describe(shared),
  table.base && [`${table.causative} causative of `, h('a', { href: link('inflect', { lang: owner.tag, lemma: table.base, causatives: true }) }, native(table.base))],
  table.paradigm && ['paradigm ', h('a', { href: link('paradigms', { lang: owner.tag, paradigm: table.paradigm }) }, table.paradigm)],
].filter(Boolean);

function draw(grid, owner, marks) {
  const hasLabels = grid.rows.some(row => Object.keys(row.features).length > 0);
  return h('div', { class: 'grid' }, h('table', {},
    grid.title && h('caption', {}, grid.title),
    head(grid.columns, hasLabels),
    h('tbody', {}, grid.rows.map(row => h('tr', {},
      hasLabels && h('th', { scope: 'row' }, rowLabel(row.features, grid, owner)),
      row.cells.map(cell => forms(cell, marks.get(cell?.feats))))))));
}

function head(columns, hasLabels) {
  const line = (feature, spans) => columns[0][feature] && h('tr', {},
    hasLabels && h('td', {}),
    spans.map(span => h('th', { scope: 'col', colspan: span.length }, describe({ [feature]: span[0][feature] }))));
  const lines = [line('Gender', groups(columns, column => column.Gender)), line('Number', columns.map(column => [column]))];
  return lines.some(Boolean) && h('thead', {}, lines);
}

function rowLabel(features, grid, owner) {
  if (grid.features.VerbForm === 'Fin' && features.Person) {
    const isRespectful = features.Polite === 'Form';
    const pronouns = owner.subjects[isRespectful ? 'respectful' : features.Person].split(' ').map((pronoun, index) => [index > 0 && ' · ', native(pronoun)]);
    return [isRespectful ? 'Respectful' : describe({ Person: features.Person }), h('span', { class: 'subject' }, pronouns)];
  }

  const isPlainInfinitive = features.VerbForm === 'Inf' && features.Case === 'Nom';
  return capital(describe(isPlainInfinitive ? without(features, ['Case']) : features));
}

function forms(cell, mark) {
  if (!cell) {
    return h('td', {});
  }

  const [standard, ...variants] = cell.forms;
  return h('td', { class: mark, 'aria-current': mark === 'current' && 'true', title: cell.feats },
    standard ? native(standard, 'form') : h('span', { class: 'none', role: 'img', 'aria-label': 'no form' }, '—'),
    variants.map(variant => native(variant, 'variant')));
}
