// Banks: many banks and years, as a panel of fits, as one sector, or as the banks of one fund.

import type { Job, Presentation } from "#core";
import { debtRemedy } from "../data/bank-outline";
import { DataPanel } from "../data/panel";
import { asProblem } from "../problem";
import { button, type Child, fill, h, keepingFocus, select } from "../ui/dom";
import { Form } from "../ui/form";
import type { Settings } from "../ui/form-plan";
import { notify } from "../ui/notices";
import { Results } from "../ui/results";
import { saveCsv } from "../ui/table";
import { words } from "../words";
import { Cancelled } from "../worker/engine";
import { Pool } from "../worker/pool";
import { BANKS_TASKS, type BanksTask, banksPlan } from "./banks-plan";
import { noiseRemedy } from "./noise-remedy";
import { without, withSoundQuestions } from "./questions";
import { Runner } from "./runner";
import { type Shell, type View, workbench } from "./view";

export class BanksView implements View {
  readonly element: HTMLElement;
  readonly data: DataPanel;
  private task: BanksTask = "panel";
  private readonly form: Form;
  private readonly results: Results;
  private readonly pool = new Pool();
  private readonly runner: Runner;
  private readonly purpose = h("p", { class: "note" });
  private readonly switches = BANKS_TASKS.map((task) => button(words.tasks[task].label, () => this.switchTo(task)));
  /** The settings that every cell's fit shares. */
  private shared: Settings = {};

  constructor(private readonly shell: Shell) {
    this.form = new Form("panel", banksPlan(), () => this.onChange(), ["fund", "sector"]);
    this.results = new Results("panel", this.form, (link) => this.openCell(link));
    this.results.said = () => this.data.said;
    this.results.downloads = () => this.downloads();
    this.runner = new Runner(this.form, this.results, {
      start: (onProgress) =>
        this.pool.start(withSoundQuestions(this.job(), this.form), onProgress, (partial) => this.show(partial)),
      cancel: () => this.pool.cancel(),
      finishEarly: () => this.pool.finishEarly(),
      show: (presentation) => this.show(presentation),
      withholding: () => this.data.withholding(),
      // A fault that no field explains may lie in how the files were read.
      onFailure: ({ setting }) => setting ?? this.data.preview.unfold(),
    });
    this.data = new DataPanel(BANKS_TASKS, this.form, shell.recentData, {
      onNewData: () => this.runner.restart(),
      onNewDataId: () => shell.changed(),
    });
    this.element = workbench(this.results, {
      inputs: [this.data.element, this.form.element],
      above: [
        this.data.invitation,
        this.data.refusals,
        h("div", { class: "actions tasks" }, ...this.switches, this.purpose),
      ],
      below: [this.data.preview.element, this.runner.status.element],
    });
  }

  job(): Job {
    const job = this.data.job();
    // The field ticks several models, and a fund has one.
    const model = this.task === "fund" && job.settings.model?.split(",")[0];
    return { ...job, settings: { ...job.settings, ...(model && { model }) }, task: this.task };
  }

  open(job: Job | undefined): void {
    this.showTask(BANKS_TASKS.find((task) => task === job?.task) ?? "panel");
    this.data.open(job?.settings ?? { example: "sector" });
  }

  private showTask(task: BanksTask): void {
    this.task = task;
    this.form.task = task;
    this.results.topics.headings = words.topicsOf[task];
    fill(this.results.topics.aside("banks"), task === "panel" && h("p", { class: "note" }, words.chooseCell));
    for (const [index, name] of BANKS_TASKS.entries())
      this.switches[index]?.setAttribute("aria-pressed", String(name === task));
    this.purpose.textContent = words.tasks[task].purpose;
  }

  private switchTo(task: BanksTask): void {
    this.showTask(task);
    this.form.update({});
    this.runner.restart();
  }

  private onChange(): void {
    this.runner.request();
    this.data.refresh();
    this.shell.changed();
  }

  private show(presentation: Presentation): void {
    this.shared = presentation.next_settings;
    const remedies = [...this.unitRemedies(presentation), ...noiseRemedy(presentation, this.form)];
    if (presentation.warnings.some(({ code }) => code === "calm-date"))
      remedies.push(button(words.chooseDate, () => this.form.focus("to"), { class: "primary" }));
    fill(this.results.remedies, ...remedies);
    keepingFocus(() => this.results.show(this.data.withoutRepeats(presentation), this.periodMenu(presentation)));
  }

  private periodMenu({ periods, implied }: Presentation): Child {
    const options = periods.map((period) => [period, period] as const);
    const menu = select(options, implied.period ?? "", (period) => this.form.update({ period }), { id: "period" });
    return periods.length > 1 && h("label", { class: "tick" }, words.period, menu);
  }

  private downloads(): HTMLElement[] {
    const save = () => this.pool.csv().then((csv) => csv && saveCsv(this.task, csv), report);
    const saveTidy = (name: string, place: number) => () =>
      this.pool.tidy().then((files) => files?.[place] && saveCsv(name, files[place]), report);
    const tidy = [
      button(words.longForm, saveTidy("tidy", 0)),
      button(words.dictionary, saveTidy("tidy-dictionary", 1)),
    ];
    return [button(words.everyRow, save), ...(this.task === "panel" ? tidy : [])];
  }

  /** A button for each multiplier of debt that a warning offers. */
  private unitRemedies({ warnings }: Presentation): HTMLElement[] {
    const units = warnings.find(({ code }) => code === "implausible-leverage")?.fields.units;
    return (Array.isArray(units) ? units.map(Number) : []).map((unit) =>
      debtRemedy(unit / this.form.number("debt-unit"), () => this.form.update({ "debt-unit": String(unit) })),
    );
  }

  private openCell(link: string): void {
    const shared = without(this.shared, this.form.questionNames);
    const settings: Settings = { ...shared, ...Object.fromEntries(new URLSearchParams(link)) };
    this.pool.bankData(settings.bank ?? "").then((data) => this.shell.go({ task: "fit", settings, data }), report);
  }
}

function report(error: unknown): void {
  if (!(error instanceof Cancelled)) notify(asProblem(error).message);
}
