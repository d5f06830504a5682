// One bank's data at a glance: the choice of bank and year, its chart, its leverage, and its odd days.

import type { FlagGroup, Outline } from "#core";
import { button, type Child, h, select } from "../ui/dom";
import { Figure } from "../ui/figure";
import type { Form } from "../ui/form";
import { notify } from "../ui/notices";
import { onAppearanceChange } from "../ui/theme";

const MOST_DAYS_LISTED = 60;

export class BankOutline {
  private figure: Figure | undefined;

  constructor(
    private readonly form: Form,
    private readonly onBank: (bank: string) => void,
  ) {
    onAppearanceChange(() => this.figure?.draw());
  }

  chart({ chart }: Outline): Child {
    if (!chart) return undefined;
    this.figure?.update(chart);
    this.figure ??= new Figure(chart);
    return this.figure.element;
  }

  controls(outline: Outline, banks: string[]): Child[] {
    const { bank = "", from = "", to = "" } = this.form.values;
    const { periods } = outline;
    const chosen = periods.findIndex((period) => period.from === from && period.to === to);
    const choices = periods.map(({ label }, index) => [String(index), label] as const);
    const onPeriod = (index: string) => {
      const { label = "", from = "", to = "" } = periods[Number(index)] ?? {};
      if (this.form.values.debt) notify(`Check the debt: what you typed is now used for other dates (${label}).`);
      this.form.update({ from, to });
    };
    const bankChoice = select(
      banks.map((name) => [name, name]),
      bank,
      this.onBank,
      { name: "bank", id: "outline-bank" },
    );
    const yearChoice = select(chosen < 0 ? [["-1", "As in the form"], ...choices] : choices, String(chosen), onPeriod, {
      name: "period",
      id: "outline-period",
    });
    return [
      (banks.length > 1 || periods.length > 1) &&
        h(
          "p",
          { class: "actions" },
          banks.length > 1 && h("label", { class: "tick" }, "Bank", bankChoice),
          periods.length > 1 && h("label", { class: "tick" }, "Year", yearChoice),
        ),
      h(
        "p",
        { "data-testid": "leverage" },
        h("b", {}, "Leverage. "),
        outline.leverage ?? "It will show once equity and debt are both known.",
      ),
      this.unitRemedy(outline.likely_debt_units),
      ...outline.flags.map((group) => this.flags(group)),
    ];
  }

  private unitRemedy(units: number[]): Child {
    const name = this.form.values.debt ? "debt" : "debt-unit";
    const remedy = (unit: number) => {
      const apply = () => this.form.update({ [name]: String(Number((this.form.number(name) * unit).toPrecision(14))) });
      const [verb, factor] = unit > 1 ? ["Multiply", unit] : ["Divide", Math.round(1 / unit)];
      return button(`${verb} debt by ${factor.toLocaleString("en")}`, apply, { class: "primary" });
    };
    const advice = units.length > 1 ? " Either of these could be right, so check the files' units." : "";
    return (
      units.length > 0 && h("p", { class: "actions" }, `That is implausible for a bank.${advice}`, ...units.map(remedy))
    );
  }

  private flags({ kind, description, days }: FlagGroup): HTMLElement {
    const leftOut = (this.form.values["leave-out"] ?? "").split(/[,;\s]+/).filter(Boolean);
    const tick = (item: string, label: string) => {
      const box = h("input", {
        type: "checkbox",
        id: `leave-out-${kind}-${item}`,
        checked: leftOut.includes(item) || leftOut.includes(kind),
        disabled: item !== kind && leftOut.includes(kind),
      });
      box.addEventListener("change", () => {
        this.form.update({
          "leave-out": (box.checked ? [...leftOut, item] : leftOut.filter((other) => other !== item)).join(","),
        });
      });
      return h("label", { class: "tick" }, box, label);
    };
    const singly = days
      .slice(0, MOST_DAYS_LISTED)
      .map(([date, change]) => tick(date, kind === "repeats" ? date : `${date} (${change})`));
    return h(
      "div",
      { "data-flag": kind },
      h("p", {}, h("b", {}, days.length === 1 ? "1 day. " : `${days.length} days. `), `${description}.`),
      h("p", { class: "actions listing" }, "Leave out:", days.length > 1 && tick(kind, "all"), ...singly),
    );
  }
}
