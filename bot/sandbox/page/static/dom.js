// Builds elements. A string always becomes a text node, so nothing that a person typed is read as HTML.

export const byId = (id) => document.getElementById(id);

export function h(selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== undefined && value !== null && value !== false) element.setAttribute(name, value);
  }
  if (classes.length) element.classList.add(...classes.filter(Boolean));
  element.append(...children.flat(Infinity).filter(Boolean));
  return element;
}

const drawnFrom = new WeakMap();

// Draws one child for each item. Children whose item is unchanged stay put, so that polling never takes away
// focus, an open menu or half-typed text. Returns the children that are new.
export function redraw(parent, items, draw) {
  const spare = [...parent.children];
  const fresh = [];
  const children = items.map((item) => {
    const source = JSON.stringify(item);
    const index = spare.findIndex((child) => drawnFrom.get(child) === source);
    if (index >= 0) return spare.splice(index, 1)[0];
    const child = draw(item);
    drawnFrom.set(child, source);
    fresh.push(child);
    return child;
  });
  spare.forEach((child) => child.remove());
  children.forEach((child, index) => {
    if (parent.children[index] !== child) parent.insertBefore(child, parent.children[index] ?? null);
  });
  return fresh;
}
