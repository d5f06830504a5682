// Price, for a table with a row for each firm.

import type { Job } from "#core";
import { FirmTable } from "../data/firm-table";
import { button, byId, h } from "../ui/dom";
import { download } from "../ui/download";
import { Form } from "../ui/form";
import type { GroupPlan, Settings } from "../ui/form-plan";
import { Results } from "../ui/results";
import { words } from "../words";
import { fitterEngine } from "../worker/engine";
import { DEBT_CLASSES, FORBEARANCE } from "./plans";
import { Runner } from "./runner";
import { type Shell, type View, workbench } from "./view";

const TEMPLATE = "firm,equity,equity_volatility,debt,rate\r\nA,3,80%,10,5%\r\nB,8,45%,100,3%\r\n";

/** The textbooks' terms. */
export const FIRMS: Settings = { model: "ronn-verma", "debt-is": "due", forbearance: "100%" };

/** The address never has the table, so its job is known by having no bank of its own. */
export function isOfFirms({ task, settings, data }: Job): boolean {
  if (task !== "price" || settings.assets || settings.equity) return false;
  return data !== undefined || (settings.model === FIRMS.model && !settings["equity-volatility"] && !settings.debt);
}

const plan = (): GroupPlan[] => [
  { title: words.assumptions, fields: ["debt-is", "days", FORBEARANCE] },
  DEBT_CLASSES,
  {
    title: words.conventions,
    usual: words.usualConventions,
    isFolded: true,
    fields: ["rate", "days-per-year", "dividends", "drift"],
  },
];

export class FirmsView implements View {
  readonly element: HTMLElement;
  readonly data: FirmTable;
  private readonly form = new Form("price", plan(), () => this.onChange());
  private readonly results = new Results("price", this.form);
  private readonly runner: Runner;

  constructor(private readonly shell: Shell) {
    const engine = fitterEngine();
    this.data = new FirmTable(shell.recentData);
    this.runner = new Runner(this.form, this.results, {
      start: (onProgress) => engine.call("present", this.job(), onProgress),
      cancel: () => engine.cancel(),
      show: (presentation) => this.results.show(presentation),
    });
    this.results.said = () => [];
    this.results.topics.headings = { banks: words.eachFirm };

    const intro = h(
      "div",
      { class: "group data" },
      h("p", { class: "note" }, words.firmsIntro),
      h(
        "p",
        { class: "examples" },
        button(words.chooseTable, () => byId("file-input").click()),
        button(words.template, () => download("backstop-firms.csv", TEMPLATE, "text/csv")),
        button(words.oneBank, () => shell.go("price")),
      ),
    );
    this.element = workbench(this.results, { inputs: [intro, this.form.element], below: [this.runner.status.element] });
  }

  job(): Job {
    return { task: "price", settings: { ...this.form.values, model: "ronn-verma" }, data: this.data.tidy };
  }

  open(job: Job | undefined): void {
    this.form.open(job?.settings ?? FIRMS);
    if (this.data.tidy !== undefined) this.runner.restart();
    else {
      const choose = button(words.chooseTable, () => byId("file-input").click(), { class: "primary" });
      this.results.showInstead(h("h2", { class: "sentence" }, words.giveTable), h("p", {}, choose));
    }
  }

  private onChange(): void {
    if (this.data.tidy !== undefined) this.runner.request();
    this.shell.changed();
  }
}
