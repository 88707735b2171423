/**
 * Strings become text nodes, so nothing that a person or the bot wrote is ever read as markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {...(Node | string)} children
 */
export function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

/**
 * @param {() => void} onClick
 * @param {...(Node | string)} children
 */
export function button(onClick, ...children) {
  return Object.assign(element("button", "", ...children), { type: "button", onclick: onClick });
}

/** @param {string} name */
export function icon(name) {
  const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  svg.appendChild(document.createElementNS(svg.namespaceURI, "use")).setAttribute("href", `/icons.svg#${name}`);
  return svg;
}

/**
 * @template {Element} Found
 * @param {ParentNode} root
 * @param {string} selector
 * @param {new () => Found} type
 */
export function find(root, selector, type) {
  const node = root.querySelector(selector);
  if (!(node instanceof type)) throw new Error(`The page has no ${selector}.`);
  return node;
}

/** @type {WeakMap<Element, string>} */
const drawnFrom = new WeakMap();

/**
 * Redraws only when the data changed, so that focus, selection and open lists survive a refresh.
 * @param {Element} node
 * @param {unknown} data
 * @param {() => (Node | string)[]} draw
 */
export function redraw(node, data, draw) {
  const signature = JSON.stringify(data);
  if (drawnFrom.get(node) === signature) return;
  drawnFrom.set(node, signature);
  node.replaceChildren(...draw());
}
