// Calls the JSON routes, and shows their answers.
import { fill, h } from './dom.js';

export async function post(route, fields) {
  const response = await fetch(`api/${route}`, { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(fields) })
    .catch(() => { throw new Error('The workbench has stopped. Run “paradigms serve” again.'); });
  const answer = await response.json();
  if (!response.ok) {
    throw new Error(answer.detail);
  }
  return answer;
}

const newest = new WeakMap();

/** Fills a region with what `render` gives, or with its error. An answer that a later one has overtaken is dropped. */
export async function show(region, render) {
  const turn = Symbol();
  newest.set(region, turn);
  region.setAttribute('aria-busy', 'true');
  const content = await render().catch(error => h('p', { class: 'problem', role: 'alert' }, isolate(error.message)));
  if (newest.get(region) === turn) {
    fill(region, content).removeAttribute('aria-busy');
  }
}

/** Keeps right-to-left words from reordering the English around them. */
export const isolate = sentence => sentence.split(/(\p{scx=Arab}+(?: \p{scx=Arab}+)*)/u).map((part, index) => index % 2 ? h('bdi', { class: 'naskh' }, part) : part);
