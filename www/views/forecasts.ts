// Which model forecast better, for one bank. It takes the months that the history has already fitted.

import type { Job } from "#core";
import { asProblem, withLabels } from "../problem";
import { button, fill, h } from "../ui/dom";
import type { Form } from "../ui/form";
import type { Results } from "../ui/results";
import { Status } from "../ui/status";
import { words } from "../words";
import { Cancelled } from "../worker/engine";
import { Pool } from "../worker/pool";
import type { History } from "./history";

export class Forecasts {
  private readonly pool = new Pool();
  private readonly status = new Status(() => this.stop(words.cancelled));
  /** The fit whose test is on view or on its way. */
  private job: Job | undefined;

  constructor(
    private readonly form: Form,
    private readonly results: Results,
    private readonly history: History,
  ) {}

  /** `fit` is undefined while the form has moved on from the answer. */
  follow(fit: Job | undefined): void {
    const job = this.form.isAsked("forecasts") ? fit : undefined;
    if (job === this.job) return;
    this.stop();
    this.job = job;
    if (job) void this.run(job);
  }

  private stop(reason?: string): void {
    const { job } = this;
    this.job = undefined;
    this.pool.cancel();
    this.status.hide();
    this.results.add("forecasts", []);
    const goOn = button(words.goOn, () => this.follow(job));
    fill(this.results.topics.aside("forecasts"), reason && h("p", { class: "actions note" }, reason, goOn));
  }

  private async run(job: Job): Promise<void> {
    const aside = this.results.topics.aside("forecasts");
    const show = (fraction: number) => this.job === job && this.status.show(fraction, words.testingForecasts);
    fill(aside, this.status.element);
    show(0);
    try {
      const donor = this.form.effective("model") === "garch" ? await this.history.whenDone() : undefined;
      if (this.job !== job) return;
      const asked = { ...job, settings: { ...job.settings, "forecast-test": "yes" } };
      const { sections } = await this.pool.start(asked, show, undefined, donor);
      if (this.job === job) this.results.add("forecasts", sections);
    } catch (error) {
      if (this.job !== job || error instanceof Cancelled) return;
      fill(aside, h("p", { class: "finding", role: "status" }, withLabels(asProblem(error).message, "fit")));
    }
    if (this.job === job) this.status.hide();
  }
}
