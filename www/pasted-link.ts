// Opens a link that was made by any copy of Backstop, wherever that copy was.

import { button, h } from "./ui/dom";
import { notify } from "./ui/notices";
import { words } from "./words";

/** Mail programs break a long link into lines. */
function fragmentOf(text: string): string | undefined {
  const link = text.trim().replace(/\s*[\r\n]\s*/g, "");
  return /^(?:(?:https?|file):[^#]*)?#((?:\S*&)?(?:v|task|model|debt)=\S*)$/.exec(link)?.[1];
}

/** Watches for a paste anywhere but in a field. Returns a button for those who cannot paste so, as on a phone. */
export function watchForLinks(open: (fragment: string) => void): HTMLElement {
  const onPaste = (event: ClipboardEvent) => {
    const fragment = fragmentOf(event.clipboardData?.getData("text/plain") ?? "");
    if (fragment === undefined || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    open(fragment);
  };
  addEventListener("paste", onPaste, { capture: true });

  const ask = () => {
    const box = h("input", { type: "text", name: "link", "aria-label": words.link, autocomplete: "off" });
    const form = h("form", { class: "actions stack" }, box, h("button", { class: "primary" }, words.openIt));
    box.addEventListener("input", () => box.setCustomValidity(""));
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      const fragment = fragmentOf(box.value);
      box.setCustomValidity(fragment === undefined ? words.notALink : "");
      if (box.reportValidity() && fragment) open(fragment);
    });
    notify(words.pasteLink, [], [form]);
    box.focus();
  };
  return button(words.openLink, ask, { class: "quiet" });
}
