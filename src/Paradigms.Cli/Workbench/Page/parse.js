// The syntax trees of a sentence, each said again in Urdu and in Hindi.
import { isolate, post, show } from './api.js';
import { textBox } from './controls.js';
import { h } from './dom.js';
import { language, native, tagged, use } from './languages.js';
import { drawTree } from './tree.js';

const examples = { ur: 'اس کو کتابیں لینی ہیں', hi: 'अच्छे लड़के किताबें पढ़ते हैं' };

export function parseView() {
  // The fragment has no Punjabi.
  use(tagged({ 'pa-Arab': 'ur', 'pa-Guru': 'hi' }[language().tag]) ?? language());
  const result = h('div', {});
  const update = () => show(result, async () => box.value.trim() && trees(await post('parse', { text: box.value })));
  const { box, field } = textBox({ name: 'text', label: 'A sentence in Urdu or Hindi', example: examples[language().tag], onchange: update });
  update();
  return [field, result];
}

function trees({ problem, cut, trees }) {
  if (problem) {
    return h('p', { class: 'problem', role: 'status' }, 'No parse: ', isolate(problem));
  }

  return [
    trees.map((tree, index) => h('article', { class: 'sheet parse' },
      trees.length > 1 && h('h2', { class: 'note' }, `Tree ${index + 1} of ${trees.length}${index === 0 ? ', the likeliest' : ''}`),
      h('div', { class: 'drawing', dir: language().dir }, drawTree(tree, language())),
      h('dl', {},
        h('dt', {}, 'Tree'), h('dd', {}, h('code', {}, isolate(tree.printed))),
        tree.sentences.map(({ lang, text, problem }) => [
          h('dt', {}, tagged(lang).name),
          h('dd', {}, text ? native(text, 'form') : h('span', { class: 'note' }, isolate(problem))),
        ])))),
    cut && h('p', { class: 'hint' }, 'There may be more trees; these are the likeliest.'),
  ];
}
