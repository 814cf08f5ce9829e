// Builds elements. A string only ever becomes a text node or an attribute's value, never markup.

export const h = (tag, attributes, ...children) => build(document.createElement(tag), attributes, children);

export const svg = (tag, attributes, ...children) => build(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

/** Replaces an element's children. Arrays are flattened, and whatever is falsy is left out. */
export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(Boolean));
  return element;
}

function build(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') {
      element.addEventListener(name.replace(/^on/, ''), value);
    } else if (value !== false && value != null) {
      element.setAttribute(name, value === true ? '' : value);
    }
  }
  return fill(element, children);
}

/** Makes the buttons in a container one tab stop, with the arrow keys to move among them. */
export function rove(container) {
  const buttons = [...container.querySelectorAll('button')];
  const rest = chosen => buttons.forEach(button => { button.tabIndex = button === chosen ? 0 : -1; });
  rest(buttons[0]);
  container.addEventListener('focusin', event => rest(event.target));
  container.addEventListener('keydown', event => {
    const index = buttons.indexOf(event.target);
    const right = event.target.parentElement.matches(':dir(rtl)') ? -1 : 1;
    const next = {
      ArrowRight: () => buttons[index + right],
      ArrowLeft: () => buttons[index - right],
      ArrowDown: () => nearest(event.target, buttons.slice(index)),
      ArrowUp: () => nearest(event.target, buttons.slice(0, index)),
      Home: () => buttons[0],
      End: () => buttons.at(-1),
    }[event.key];
    if (next && !event.altKey) {
      event.preventDefault();
      next()?.focus();
    }
  });
  return container;
}

/** The closest of the candidates that stand on another line. */
function nearest(button, candidates) {
  const from = button.getBoundingClientRect();
  return candidates
    .map(candidate => ({ candidate, box: candidate.getBoundingClientRect() }))
    .filter(({ box }) => box.top >= from.bottom || box.bottom <= from.top)
    .sort((a, b) => Math.abs(a.box.top - from.top) - Math.abs(b.box.top - from.top) || Math.abs(a.box.x - from.x) - Math.abs(b.box.x - from.x))[0]?.candidate;
}
