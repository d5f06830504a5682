// Builds elements. Text only ever becomes text nodes, so nothing a user supplies can become markup.

export type Child = Node | string | false | undefined;
type Attributes = Record<string, string | number | boolean | undefined>;

export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  setAttributes(element, attributes);
  fill(element, ...children);
  return element;
}

/** False and undefined remove one. Those that stay the same are not touched, since even that can cost a restyling. */
export function setAttributes(element: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    const text = value === true ? "" : String(value);
    if (value === undefined || value === false) element.removeAttribute(name);
    else if (element.getAttribute(name) !== text) element.setAttribute(name, text);
  }
}

/** Replaces an element's children. Those that stay the same are left alone, and so keep their focus. */
export function fill(element: Element, ...children: Child[]): void {
  const present = children.filter((child): child is Node | string => Boolean(child));
  const isSame =
    present.length === element.childNodes.length && present.every((child, k) => child === element.childNodes[k]);
  if (!isSame) element.replaceChildren(...present);
}

/** Leaves the same text alone, and keeps the node of other text, which saves the browser styling it again. */
export function setText(element: Element, text: string): void {
  const { firstChild: node } = element;
  if (!(node instanceof Text) || node.nextSibling || text === "") element.textContent = text;
  else if (node.data !== text) node.data = text;
}

/** Rebuilds part of the page, and gives the focus back to the new element with the same id. */
export function keepingFocus(rebuild: () => void): void {
  const id = document.activeElement?.id;
  rebuild();
  if (id && document.activeElement?.id !== id) document.getElementById(id)?.focus({ preventScroll: true });
}

export function button(label: string, onClick: () => void, attributes: Attributes = {}): HTMLButtonElement {
  const element = h("button", { type: "button", ...attributes }, label);
  element.addEventListener("click", onClick);
  return element;
}

/** A button that shows and hides `content`. */
export function disclosure(
  label: string,
  content: HTMLElement,
  attributes: Attributes,
  onToggle?: () => void,
): HTMLButtonElement {
  const toggle = () => {
    content.hidden = !content.hidden;
    element.setAttribute("aria-expanded", String(!content.hidden));
    onToggle?.();
  };
  const element = button(label, toggle, { ...attributes, "aria-expanded": "false" });
  return element;
}

/** A fold whose content is built only when it is first opened. */
export function lazyFold(
  summary: Child[],
  content: () => Child,
  attributes: Attributes,
  onToggle: (isOpen: boolean) => void,
): HTMLDetailsElement {
  const details = h("details", attributes, h("summary", {}, ...summary));
  const fillIn = () => details.open && details.childElementCount === 1 && details.append(content() || "");
  details.addEventListener("toggle", () => {
    onToggle(details.open);
    fillIn();
  });
  fillIn();
  return details;
}

export function select(
  options: readonly (readonly [value: string, label: string])[],
  chosen: string,
  onChange: (value: string) => void,
  attributes: Attributes = {},
): HTMLSelectElement {
  const element = h("select", attributes, ...options.map(([value, label]) => h("option", { value }, label)));
  element.value = chosen;
  element.addEventListener("change", () => onChange(element.value));
  return element;
}

/** A box in which wide content scrolls, by keyboard too. */
export function scrollable(label: string, content?: HTMLElement): HTMLElement {
  return h("div", { class: "scroll", tabindex: 0, role: "group", "aria-label": label }, content);
}

export function byId(id: string): HTMLElement {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}.`);
  return element;
}
