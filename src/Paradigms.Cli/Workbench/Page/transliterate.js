// A text beside its spelling in the sister script, with the romanisations below.
import { post, show } from './api.js';
import { copyButton, textBox } from './controls.js';
import { h } from './dom.js';
import { language, native, tagged } from './languages.js';

const romanisations = [
  { code: 'roman', name: 'For readers (ISO 15919)' },
  { code: 'strict', name: 'Strict ASCII' },
  { code: 'glassman', name: 'Glassman', only: ['ur', 'hi'] },
];

export function transliterateView() {
  const [beside, below] = [h('div', {}), h('div', {})];
  const update = () => {
    const { tag, sister } = language();
    const into = to => post('transliterate', { text: box.value, from: tag, to });
    show(beside, async () => sisterText(await into(sister), tagged(sister)));
    show(below, async () => {
      const offered = romanisations.filter(({ only }) => only?.includes(tag) ?? true);
      const rows = await Promise.all(offered.map(async ({ code, name }) => [h('dt', {}, name), h('dd', { class: code }, marked(await into(code)))]));
      return box.value.trim() && h('dl', { class: 'sheet' }, rows);
    });
  };
  const { box, field } = textBox({ name: 'text', label: 'Text in any of the four scripts', example: language().text, lines: 3, onchange: update });
  update();
  return [h('div', { class: 'sides' }, field, beside), below];
}

const marked = ({ segments }) => segments.map(({ text, guess }) => guess ? h('span', { class: 'guessed', title: 'guess' }, text) : text);

function sisterText(result, { name, tag, dir }) {
  const doubtful = new Map(result.segments.filter(segment => segment.alternatives.length > 0).map(segment => [segment.source, segment]));
  return h('div', { class: 'field' },
    h('label', { for: 'sister' }, name),
    h('output', { id: 'sister', lang: tag, dir }, marked(result)),
    h('div', { class: 'row' },
      h('p', { class: 'note' }, result.segments.some(segment => segment.guess) && 'Underlined words are not in the lexicons; their spelling is a guess.'),
      copyButton('Copy', result.text)),
    doubtful.size > 0 && h('details', {},
      h('summary', { class: 'note' }, 'Other possible spellings'),
      h('dl', {}, [...doubtful.values()].map(({ source, text, alternatives }) => [
        h('dt', {}, native(source, 'form')),
        h('dd', {}, [text, ...alternatives].map((spelling, index) => [index > 0 && ' · ', native(spelling, 'form')])),
      ]))));
}
