// Arranges a flat list of cells as a grammar book does. Each feature of a cell goes to its grid, its row or its column, so no cell is lost.
import { capital, describe, only, parse, without } from './terms.js';

const Agreement = ['Gender', 'Number'];

/** Gives the features that all cells share, and grids of { title, part, features, columns, rows }. */
export function arrange(cells) {
  const all = cells.map(cell => ({ ...cell, features: parse(cell.feats) }));
  const shared = sharedFeatures(all);
  const own = all.map(cell => ({ ...cell, features: without(cell.features, Object.keys(shared)) }));
  const grids = groups(own, cell => JSON.stringify(gridOf(cell.features))).map(members => lay(members, own));
  return { shared, grids };
}

function sharedFeatures(cells) {
  const candidates = cells.length > 1 ? without(cells[0].features, ['Number', 'Case', 'VerbForm']) : cells[0].features;
  return Object.fromEntries(Object.entries(candidates).filter(([name, value]) => cells.every(cell => cell.features[name] === value)));
}

/** What sets a cell's grid apart: some of its features, and which kinds of agreement it shows. */
function gridOf(features) {
  const names = features.VerbForm === 'Fin' ? ['VerbForm', 'Voice', 'Aspect', 'Mood', 'Tense'] : ['Voice', 'Poss', 'Number[psor]'];
  return { features: only(features, names), agrees: Agreement.filter(name => features[name]), isNonFinite: 'VerbForm' in features && features.VerbForm !== 'Fin' };
}

function lay(members, all) {
  const grid = gridOf(members[0].features);
  const rowOf = ({ features }) => without(features, [...Object.keys(grid.features), ...Agreement]);
  const columns = groups(members, cell => JSON.stringify(only(cell.features, Agreement))).map(([cell]) => only(cell.features, Agreement));
  columns.sort((a, b) => (a.Gender === 'Fem') - (b.Gender === 'Fem') || (a.Number === 'Plur') - (b.Number === 'Plur'));
  const rows = groups(members, cell => JSON.stringify(rowOf(cell))).map(row => ({
    features: rowOf(row[0]),
    cells: columns.map(column => row.find(({ features }) => features.Gender === column.Gender && features.Number === column.Number)),
  }));
  rows.sort((a, b) => (a.features.Person ?? 0) - (b.features.Person ?? 0) || ('Emph' in a.features) - ('Emph' in b.features));
  return { title: titleOf(grid, all), part: partOf(grid.features), features: grid.features, columns, rows };
}

function titleOf({ features, agrees, isNonFinite }, all) {
  if (isNonFinite) {
    return agrees.length > 0 ? 'Infinitive and participles' : 'Stem and invariable forms';
  }

  // Punjabi has a second future, which shows no gender.
  if (features.Tense === 'Fut' && features.Mood === 'Ind' && !agrees.includes('Gender')) {
    return 'Future in -s-';
  }

  const hasTwoOwners = new Set(all.map(cell => cell.features['Number[psor]']).filter(Boolean)).size > 1;
  return capital(describe(without(features, hasTwoOwners ? ['Voice'] : ['Voice', 'Number[psor]'])));
}

const partOf = ({ Voice, Aspect }) => Voice ? 'Passive' : Aspect ? 'Compound tenses' : '';

export const groups = (items, key) => [...Map.groupBy(items, key).values()];

/** The cell that a reading stands in. Echo and izafat are added by rule, and a reading may list several values of a feature. */
export function cellOf(feats, cells) {
  const wanted = without(parse(feats), ['Echo', 'Izafat']);
  const fits = ([name, value]) => wanted[name] === value || wanted[name]?.split(',').includes(value);
  return cells.filter(cell => Object.entries(parse(cell.feats)).every(fits)).sort((a, b) => b.feats.length - a.feats.length)[0];
}
