// Shows the view that the address names.
import { current, link } from './address.js';
import { analyzeView } from './analyze.js';
import { fill, h } from './dom.js';
import { inflectView } from './inflect.js';
import { setUpKeyboard } from './keyboard.js';
import { language, languages, tagged, use } from './languages.js';
import { paradigmsView } from './paradigms.js';
import { parseView } from './parse.js';
import { transliterateView } from './transliterate.js';

const views = [
  { name: 'analyze', title: 'Analyse', render: analyzeView },
  { name: 'inflect', title: 'Inflect', render: inflectView },
  { name: 'paradigms', title: 'New word', render: paradigmsView },
  { name: 'transliterate', title: 'Transliterate', render: transliterateView },
  { name: 'parse', title: 'Parse', render: parseView },
];

const picker = document.querySelector('#language');
const tabs = views.map(view => h('a', {}, view.title));

function render() {
  const { view: name, fields } = current();
  const shown = views.find(view => view.name === name) ?? views[0];
  use(tagged(fields.lang) ?? language());
  tabs.forEach((tab, index) => tab.setAttribute('aria-current', views[index] === shown ? 'page' : 'false'));
  document.title = `${shown.title} · Paradigms`;
  fill(document.querySelector('main'), shown.render());
}

/** What was typed stays if the new language has the same script; otherwise its example takes over. */
function changeLanguage() {
  const { view, fields: { text, lemma } } = current();
  const chosen = tagged(picker.value);
  location.hash = link(view, { lang: chosen.tag, ...(chosen.script === language().script && { text, lemma }) });
}

/** The language and the text go along to the other views. */
function keepInStep() {
  const { lang, text } = current().fields;
  picker.value = lang;
  tabs.forEach((tab, index) => { tab.href = link(views[index].name, { lang, text }); });
}

fill(document.querySelector('nav'), tabs);
fill(picker, languages.map(({ tag, name }) => h('option', { value: tag }, name))).addEventListener('change', changeLanguage);
setUpKeyboard(document.querySelector('#keyboard'), document.querySelector('#keyboard-switch'));
addEventListener('remembered', keepInStep);
addEventListener('hashchange', render);
render();
