// Lets the user name a bank, say that two names are one bank's, or leave a bank out.

import type { BankCorrection } from "#reader";
import { button, type Child, h, lazyFold, select } from "../ui/dom";
import { words } from "../words";
import type { FileLibrary } from "./library";

export class BankNames {
  private isOpen = false;

  constructor(private readonly library: FileLibrary) {}

  render(): Child {
    const { entries = [], preview } = this.library.reading ?? {};
    const [names, made] = [preview?.names ?? [], entries[0]?.corrections.banks ?? []];
    if (names.length < 2 && made.length === 0) return preview?.banks.length === 1 && this.naming(names[0] ?? "");
    // Menus of thousands of banks take much time and memory, so they wait until they are wanted.
    const content = () =>
      h(
        "div",
        { class: "stack" },
        ...made.map((each) => this.made(each, made)),
        names.length > 1 && this.choice(names, made),
      );
    return lazyFold([words.pairOrLeaveOut], content, { open: this.isOpen, "data-testid": "bank-names" }, (isOpen) => {
      this.isOpen = isOpen;
    });
  }

  private naming(name: string): HTMLElement {
    const box = h("input", { type: "text", id: "bank-name", value: name, placeholder: words.forExports });
    box.addEventListener("change", () => this.library.nameBank(box.value.trim()));
    return h("p", { class: "actions" }, h("label", { for: box.id }, words.bankName), box);
  }

  private made(correction: BankCorrection, all: BankCorrection[]): HTMLElement {
    const { name, same_as: other } = correction;
    const undo = () => this.library.correctBanks(all.filter((each) => each !== correction));
    return h(
      "p",
      { class: "actions" },
      other ? words.isSameBank({ name, other }) : words.isLeftOut({ name }),
      button(words.undo, undo, { class: "quiet" }),
    );
  }

  private choice(names: string[], made: BankCorrection[]): HTMLElement {
    const bank = select(
      names.map((name) => [name, name]),
      names[0] ?? "",
      () => {},
      { "aria-label": words.bank },
    );
    const fates = names.map((other) => [other, words.sameAs({ other })] as const);
    const fate = select([["", words.leaveItOut], ...fates], "", () => {}, { "aria-label": words.whatToDo });
    const apply = () =>
      bank.value !== fate.value &&
      this.library.correctBanks([...made, { name: bank.value, same_as: fate.value || undefined }]);
    return h("p", { class: "actions" }, bank, fate, button(words.apply, apply));
  }
}
