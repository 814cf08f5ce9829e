// The form controls that the views share. Each keeps its value in the address.
import { current, remember } from './address.js';
import { h } from './dom.js';
import { language, languageOf, use } from './languages.js';

const PauseMilliseconds = 150;

/** A box for text in the language in use. With `detects`, text in another script changes the language. */
export function textBox({ name, label, example = '', lines = 0, detects = true, onchange }) {
  const box = h(lines ? 'textarea' : 'input', { id: name, rows: lines || null, class: 'script', spellcheck: 'false', autocomplete: 'off', autocapitalize: 'off' });
  box.value = current().fields[name] ?? example;
  const dress = () => {
    const found = languageOf(box.value);
    if (detects && found && found !== language()) {
      use(found);
    }
    Object.assign(box, found || !box.value ? { lang: language().tag, dir: language().dir } : { lang: 'en', dir: 'ltr' });
  };

  let timer;
  box.addEventListener('input', () => {
    dress();
    clearTimeout(timer);
    timer = setTimeout(() => {
      if (box.isConnected) {
        remember({ [name]: box.value });
        onchange();
      }
    }, PauseMilliseconds);
  });
  dress();
  return { box, field: labelled(label, box) };
}

export const labelled = (label, control) => h('div', { class: 'field' }, h('label', { for: control.id }, label), control);

export const isOn = name => current().fields[name] === 'true';

export function toggle(name, label, onchange) {
  const box = h('input', { type: 'checkbox', checked: isOn(name), onchange: () => { remember({ [name]: box.checked }); onchange(); } });
  return h('label', { class: 'toggle' }, box, label);
}

export function copyButton(label, text) {
  const copy = async () => {
    button.textContent = await navigator.clipboard.writeText(text).then(() => 'Copied', () => 'Select the text to copy it');
    setTimeout(() => { button.textContent = label; }, 1500);
  };
  const button = h('button', { type: 'button', 'aria-live': 'polite', onclick: copy }, label);
  return button;
}
