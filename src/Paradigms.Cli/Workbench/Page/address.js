// The page's state lives in its address, as #/view?name=value, so that every view can be bookmarked.

export function current() {
  const [, view, query] = location.hash.match(/^(?:#\/?)?([^?]*)\??(.*)$/);
  return { view: view || 'analyze', fields: Object.fromEntries(new URLSearchParams(query)) };
}

export function link(view, fields) {
  const query = new URLSearchParams(Object.entries(fields).filter(([, value]) => value != null && value !== false));
  return `#/${view}?${query}`;
}

/** Records changes without adding a step to the browser's history. A field that is null or false is removed. */
export function remember(changes) {
  const { view, fields } = current();
  history.replaceState(null, '', link(view, { ...fields, ...changes }));
  dispatchEvent(new Event('remembered'));
}
