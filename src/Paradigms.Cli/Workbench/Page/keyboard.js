// The on-screen keyboard. It types into the text box that last had the focus.
import { fill, h, rove } from './dom.js';
import { keyNames, keys, typed } from './keys.js';
import { language } from './languages.js';

let lastBox;

export function setUpKeyboard(panel, button) {
  const open = isOpen => {
    panel.hidden = !isOpen;
    button.setAttribute('aria-expanded', isOpen);
  };
  button.addEventListener('click', () => {
    open(panel.hidden);
    panel.querySelector('button').focus();
  });
  panel.addEventListener('keydown', event => {
    if (event.key === 'Escape') {
      open(false);
      (target() ?? button).focus();
    }
  });
  addEventListener('focusin', event => { lastBox = event.target.matches('.script') ? event.target : lastBox; });
  addEventListener('language', () => fill(panel, board(language())));
}

function board({ tag, dir }) {
  const key = (label, onclick, className) => h('button', { type: 'button', class: className, title: keyNames[label], onclick }, label);
  const rows = keys[tag].map(row => row.split(' ').map(label => key(label, () => type(typed(label)))));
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
