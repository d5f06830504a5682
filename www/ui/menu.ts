// A button that drops down a few others. They are made only when it is opened.

import { button, type Child, fill, h } from "./dom";

/** These paint in layers of their own, which would lie over the menu. */
const LAYERS = ".panel-head, .panel, .card, .masthead, .answer";

/** An item closes the menu, unless it has `data-stays`. */
export function menu(label: string, items: () => Child[], kind?: string): HTMLElement {
  const list = h("div", { class: "menu-items", hidden: true });
  const opener = button(label, () => setOpen(Boolean(list.hidden)), { class: kind, "aria-expanded": "false" });
  const element = h("span", { class: "menu" }, opener, list);

  const closeIfOutside = ({ target }: Event) => element.contains(target as Node) || setOpen(false);

  function setOpen(isOpen: boolean): void {
    if (!isOpen && list.contains(document.activeElement)) opener.focus({ preventScroll: true });
    fill(list, ...(isOpen ? items() : []));
    list.hidden = !isOpen;
    opener.setAttribute("aria-expanded", String(isOpen));

    for (let layer = element.parentElement; layer; layer = layer.parentElement) {
      if (layer.matches(LAYERS)) layer.classList.toggle("raised", isOpen);
    }
    for (const type of ["pointerdown", "focusin"]) {
      if (isOpen) document.addEventListener(type, closeIfOutside);
      else document.removeEventListener(type, closeIfOutside);
    }
  }

  element.addEventListener("keydown", ({ key }) => key === "Escape" && setOpen(false));
  list.addEventListener("click", ({ target }) => {
    if (target instanceof HTMLButtonElement && !("stays" in target.dataset)) setOpen(false);
  });
  return element;
}
