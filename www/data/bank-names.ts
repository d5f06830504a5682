// Lets the user name a bank, say that two names are one bank's, or leave a bank out.

import type { BankCorrection } from "#reader";
import { button, type Child, h, lazyFold, select } from "../ui/dom";
import { words } from "../words";
import { type Change, correcting, withBanks } from "./corrections";
import { bankCorrections, type Reading } from "./reading";

export class BankNames {
  private isOpen = false;

  constructor(private readonly revise: (change: Change) => void) {}

  render(reading: Reading): Child {
    const [{ names, banks }, made] = [reading.preview, bankCorrections(reading)];
    if (names.length < 2 && made.length === 0) return banks.length === 1 && this.naming(names[0] ?? "");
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
    box.addEventListener("change", () =>
      this.revise(correcting("all", (corrections) => ({ ...corrections, bank_name: box.value.trim() || undefined }))),
    );
    return h("p", { class: "actions" }, h("label", { for: box.id }, words.bankName), box);
  }

  private made(correction: BankCorrection, all: BankCorrection[]): HTMLElement {
    const { name, same_as: other } = correction;
    const undo = () => this.revise(withBanks(all.filter((each) => each !== correction)));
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
      this.revise(withBanks([...made, { name: bank.value, same_as: fate.value || undefined }]));
    return h("p", { class: "actions" }, bank, fate, button(words.apply, apply));
  }
}
