// One bank's data at a glance: the choice of bank and year, its chart, its leverage, and its odd days.

import { show } from "#core";
import type { FlagGroup, Outline, PossibleSplit } from "#fitter";
import { button, type Child, h, select } from "../ui/dom";
import { Figure } from "../ui/figure";
import type { Form } from "../ui/form";
import { notify } from "../ui/notices";
import { onAppearanceChange } from "../ui/theme";
import { VERSION } from "../version";
import { words } from "../words";
import { withDays } from "./left-out";

const MOST_DAYS_LISTED = 60;

export function debtRemedy(factor: number, apply: () => void): HTMLElement {
  const label = factor > 1 ? words.multiplyDebt({ factor }) : words.divideDebt({ factor: Math.round(1 / factor) });
  return button(label, apply, { class: "primary" });
}

export class BankOutline {
  private figure: Figure | undefined;
  private about = "";

  constructor(
    private readonly form: Form,
    private readonly onBank: (bank: string, shown: string) => void,
  ) {
    onAppearanceChange(() => this.figure?.draw());
  }

  chart({ chart, banks }: Outline): Child {
    if (!chart) return undefined;
    this.figure?.update(chart);
    const [from = "", to = ""] = [chart.xs[0], chart.xs.at(-1)].map((day) => show(day ?? 0, "date"));
    this.about = words.dataShown({ bank: this.form.values.bank ?? banks[0] ?? "", from, to });
    this.figure ??= new Figure(chart, () => `${this.about} ${words.madeBy({ version: VERSION })}`);
    return this.figure.element;
  }

  bankChoice(banks: string[]): Child {
    const { bank = "" } = this.form.values;
    const menu = select(
      banks.map((name) => [name, name]),
      bank,
      (chosen) => this.onBank(chosen, bank),
      { name: "bank", id: "outline-bank" },
    );
    return banks.length > 1 && h("label", { class: "tick" }, words.bank, menu);
  }

  yearChoice({ windows: periods }: Outline): Child {
    const { from = "", to = "" } = this.form.values;
    const chosen = periods.findIndex((period) => period.from === from && period.to === to);
    const choices = periods.map(({ label }, index) => [String(index), label] as const);
    const onPeriod = (index: string) => {
      const { label = "", from = "", to = "" } = periods[Number(index)] ?? {};
      if (this.form.values.debt) notify(words.checkDebt({ period: label }));
      this.form.update({ from, to });
    };
    const yearChoice = select(chosen < 0 ? [["-1", words.asInForm], ...choices] : choices, String(chosen), onPeriod, {
      name: "period",
      id: "outline-period",
    });
    return periods.length > 1 && h("label", { class: "tick" }, words.year, yearChoice);
  }

  remedies(outline: Outline): Child[] {
    return [
      this.unitRemedy(outline.likely_debt_units),
      ...outline.possible_splits.map((split) => this.splitRemedy(split)),
    ];
  }

  findings(outline: Outline): Child[] {
    return [
      h("p", { "data-testid": "leverage" }, h("b", {}, words.leverage), " ", outline.leverage ?? words.noLeverage),
      ...outline.flags.map((group) => this.flags(group)),
    ];
  }

  private unitRemedy(units: number[]): Child {
    const name = this.form.values.debt ? "debt" : "debt-unit";
    const remedy = (unit: number) => {
      const apply = () => this.form.update({ [name]: String(Number((this.form.number(name) * unit).toPrecision(14))) });
      return debtRemedy(unit, apply);
    };
    return (
      units.length > 0 &&
      h("p", { class: "actions" }, words.implausible({ remedies: units.length }), ...units.map(remedy))
    );
  }

  private splitRemedy({ date, terms: [newShares, oldShares], setting }: PossibleSplit): HTMLElement {
    const add = (item: string) => () =>
      this.form.update({ splits: [this.form.values.splits, item].filter(Boolean).join(",") });
    return h(
      "p",
      { class: "actions", "data-split": date },
      h("span", {}, h("b", {}, words.possibleSplit({ date, newShares, oldShares }))),
      button(words.undoSplit, add(setting), { class: "primary" }),
      button(words.noSplit, add(`${date}=1`)),
    );
  }

  private flags(group: FlagGroup): HTMLElement {
    const { kind, description, days } = group;
    const tick = (item: string, label: string, isLeftOut: boolean) => {
      const box = h("input", { type: "checkbox", id: `leave-out-${kind}-${item}`, checked: isLeftOut });
      box.addEventListener("change", () => this.form.update(withDays(this.form.values, group, item, box.checked)));
      return h("label", { class: "tick" }, box, label);
    };
    const singly = days
      .slice(0, MOST_DAYS_LISTED)
      .map(({ date, change, is_left_out }) =>
        tick(date, kind === "repeats" ? date : words.oddDay({ date, change }), is_left_out),
      );
    const all = tick(
      kind,
      words.all,
      days.every(({ is_left_out }) => is_left_out),
    );
    return h(
      "div",
      { "data-flag": kind },
      h("p", {}, h("b", {}, words.oddDays({ count: days.length })), " ", words.oddity({ description })),
      h("p", { class: "actions listing" }, words.leaveOut, days.length > 1 && all, ...singly),
    );
  }
}
