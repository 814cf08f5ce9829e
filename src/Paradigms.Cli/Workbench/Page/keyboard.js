// The on-screen keyboard. It types into the text box that last had the focus.
import { post, show } from './api.js';
import { fill, h, rove } from './dom.js';
import { keyNames, keys, typed } from './keys.js';
import { language, native } from './languages.js';

const UnfinishedCode = /[({][^)}]*$/;

let lastBox;

export function setUpKeyboard(panel, button) {
  const open = isOpen => {
    panel.hidden = !isOpen;
    button.setAttribute('aria-expanded', isOpen);
  };
  button.addEventListener('click', () => {
    open(panel.hidden);
    panel.querySelector('input').focus({ preventScroll: true });
  });
  panel.addEventListener('keydown', event => {
    if (event.key === 'Escape') {
      open(false);
      (target() ?? button).focus();
    }
  });
  addEventListener('focusin', event => { lastBox = event.target.matches('.script') ? event.target : lastBox; });
  addEventListener('language', () => fill(panel, asciiBox(language()), board(language())));
}

/** Shows what the strict scheme spells as it is typed, and puts it in the text on Enter. */
function asciiBox({ tag }) {
  const spell = async ascii => (await post('transliterate', { text: ascii, from: 'strict', to: tag })).text;
  const preview = h('output', {});
  const insert = async () => {
    const [ascii, spelling] = [box.value, await spell(box.value)];
    box.value = box.value.startsWith(ascii) ? box.value.slice(ascii.length) : box.value;
    type(spelling);
  };
  const box = h('input', {
    id: 'ascii', placeholder: 'k(i)tab, then Enter', spellcheck: 'false', autocomplete: 'off', autocapitalize: 'off',
    oninput: () => show(preview, async () => native(await spell(box.value.replace(UnfinishedCode, '')))),
    onkeydown: event => event.key === 'Enter' && show(preview, insert),
  });
  return h('div', { class: 'ascii' }, h('label', { for: 'ascii', class: 'note' }, 'Type in ASCII'), box, preview);
}

/** Each Perso-Arabic key shows its code in the strict scheme. The keys work without them. */
async function addCodes(buttons, tag) {
  const { text } = await post('transliterate', { text: buttons.map(button => typed(button.textContent)).join(' '), from: tag, to: 'strict' }).catch(() => ({}));
  text?.split(' ').forEach((code, index) => { buttons[index].dataset.code = code; });
}

function board({ tag, dir }) {
  const key = (label, onclick, className) => h('button', { type: 'button', class: className, title: keyNames[label], onclick }, label);
  const rows = keys[tag].map(row => row.split(' ').map(label => key(label, () => type(typed(label)))));
  if (dir === 'rtl') {
    addCodes(rows.flat(), tag);
  }
  rows.at(-1).push(key('Space', () => type(' '), 'wide'), key('Delete', erase, 'wide'));

  // A click must leave the caret where it is.
  return rove(h('div', { class: 'keys', lang: tag, dir, onmousedown: event => event.preventDefault() }, rows.map(row => h('div', {}, row))));
}

const target = () => lastBox?.isConnected ? lastBox : document.querySelector('main .script');

function type(text, charactersBack = 0) {
  const box = target();
  box?.setRangeText(text, box.selectionStart - charactersBack, box.selectionEnd, 'end');
  box?.dispatchEvent(new Event('input'));
}

function erase() {
  const box = target();
  const before = box?.selectionStart === box?.selectionEnd ? [...box?.value.slice(0, box.selectionStart) ?? ''].at(-1) : '';
  type('', before?.length);
}
