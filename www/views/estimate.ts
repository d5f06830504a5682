// Estimate: one bank's files in, its fitted process and premium out.

import type { Job, Presentation } from "#core";
import type { FitSoFar } from "#fitter";
import { DataPanel } from "../data/panel";
import { isSameJob } from "../same-job";
import { button, fill } from "../ui/dom";
import { Form } from "../ui/form";
import type { GroupPlan, Settings } from "../ui/form-plan";
import { notify } from "../ui/notices";
import { Results } from "../ui/results";
import { words } from "../words";
import { fitterEngine } from "../worker/engine";
import type { FitStep } from "../worker/fitter-worker";
import type { OnProgress } from "../worker/serve";
import { FitQuestions } from "./fit-questions";
import { Forecasts } from "./forecasts";
import { History } from "./history";
import { noiseRemedy } from "./noise-remedy";
import { FORBEARANCE, METHOD_DETAILS, OWN_DEBT_CLASSES, RATE, withTheRest } from "./plans";
import { CAPITAL, change, FORECASTS, SHOCK, without } from "./questions";
import { Runner } from "./runner";
import { type Shell, type View, workbench } from "./view";

const FIRST_EXAMPLE: Settings = { example: "crisis" };

/** The data's panel chooses the first two, and a button under the chart the last. Only scripts have a use for `equity`. */
const ELSEWHERE = ["example", "bank", "equity", "path"];

const plan = (): GroupPlan[] => [
  {
    title: words.theBank,
    usual: words.fromYourFiles,
    fields: [
      { name: "debt", slider: (number) => [0.5 * number("debt"), 1.5 * number("debt")] },
      "shares",
      RATE,
      FORBEARANCE,
      "from",
      "to",
    ],
  },
  {
    title: words.method,
    usual: words.usualMethod,
    isFolded: true,
    fields: ["model", "method", "compare", "refit", "bootstrap", "vary"],
  },
  {
    title: words.methodDetails,
    isFolded: true,
    fields: [
      ...METHOD_DETAILS,
      "draws",
      "window",
      "whole-up-to",
      "history-covers",
      "default-point",
      "maturity",
      "other-share",
      "rate-risk-price",
      "equity-volatility",
    ],
  },
  OWN_DEBT_CLASSES,
  {
    title: words.treatment,
    isFolded: true,
    fields: ["debt-path", "report-lag", "debt-unit", "leave-out", "keep", "slips", "splits"],
  },
  {
    title: words.conventions,
    isFolded: true,
    fields: ["days", "debt-is", "days-per-year", "dividends-from", "dividends", "seed"],
  },
  change("since"),
  FORECASTS,
  SHOCK,
  CAPITAL,
];

export class EstimateView implements View {
  readonly element: HTMLElement;
  readonly data: DataPanel;
  private readonly form = new Form("fit", withTheRest(plan(), ["fit"], ELSEWHERE), () => this.onChange());
  private readonly results = new Results("fit", this.form);
  private readonly history = new History(this.form, this.results);
  private readonly forecasts = new Forecasts(this.form, this.results, this.history);
  private readonly questions = new FitQuestions(this.form, this.results, () => this.job());
  private readonly runner: Runner;
  private readonly engine = fitterEngine();
  private fit: FitSoFar | undefined;
  /** The fit that was last asked for, and the one that was last begun. */
  private wanted: Job | undefined;
  private begun: Job | undefined;
  /** The first of those, once its answer is on view. */
  private answered: Job | undefined;

  constructor(private readonly shell: Shell) {
    this.runner = new Runner(this.form, this.results, {
      start: (onProgress) => {
        this.begun = this.wanted ??= this.fitJob();
        return this.take("estimate", this.begun, onProgress);
      },
      nextStep: (onProgress) => {
        const step = this.lacking();
        return step && this.begun && this.take(step, this.begun, onProgress);
      },
      cancel: () => this.engine.cancel(),
      show: (presentation) => this.show(presentation),
      withholding: () => this.data.withholding(),
      onFailure: ({ setting }) => {
        this.history.forget();
        if (!setting || setting === "bank") this.data.preview.unfold();
      },
    });
    this.data = new DataPanel(["fit"], this.form, shell.recentData, {
      onNewData: () => {
        this.history.forget();
        this.want(this.fitJob());
        this.runner.restart();
      },
      onNewDataId: () => shell.changed(),
    });
    this.results.opinions.onOpen = () => this.lacking() && this.runner.goOn();
    this.results.said = () => this.data.said;
    this.results.downloads = () => this.history.downloads();
    this.element = workbench(this.results, {
      inputs: [this.data.element, this.form.element],
      above: [this.data.invitation, this.data.refusals, this.data.preview.bankChoice, this.data.preview.remedies],
      below: [this.data.preview.element, this.runner.status.element],
    });
  }

  job(): Job {
    return this.data.job();
  }

  open(job: Job | undefined): void {
    this.data.open(job?.settings ?? FIRST_EXAMPLE);
  }

  /** The job less its questions, which need no new fit. */
  private fitJob(): Job {
    const job = this.job();
    return { ...job, settings: without(job.settings, this.form.questionNames) };
  }

  private async take(step: FitStep, job: Job, onProgress: OnProgress): Promise<Presentation> {
    this.fit = await this.engine.call("fitStep", { job, step }, onProgress);
    return this.fit.presentation;
  }

  /** Plain maximum likelihood is fitted only for a reader who opens the comparison. */
  private lacking(): FitStep | undefined {
    if (this.fit?.lacks_plain_fit && this.results.opinions.isOpen) return "plain-fit";
    return this.fit?.is_finished === false ? "finish" : undefined;
  }

  private want(job: Job): void {
    this.wanted = job;
    this.history.stop();
    this.answered = undefined;
    this.forecasts.follow(undefined);
    this.questions.follow(undefined);
  }

  private onChange(): void {
    const [job, last] = [this.fitJob(), this.wanted];
    if (last && isSameJob(last, job)) {
      this.questions.answer();
      this.forecasts.follow(this.answered);
    } else {
      this.want(job);
      this.runner.request();
    }
    this.data.refresh();
    this.shell.changed();
  }

  private show(presentation: Presentation): void {
    const caution = () => presentation.cards[0]?.is_doubtful && notify(words.doubtfulFit);
    const carry = () =>
      this.shell.go({ task: "price", settings: presentation.next_settings, data: undefined }, caution);
    fill(this.results.remedies, ...noiseRemedy(presentation, this.form));
    this.results.show(this.data.withoutRepeats(presentation), button(words.explore, carry));

    const isCurrent = this.begun === this.wanted;
    this.answered = isCurrent ? this.wanted : undefined;
    this.history.follow(Boolean(this.fit?.has_history), this.answered);
    this.forecasts.follow(this.answered);
    this.questions.follow(isCurrent ? this.fit?.snapshot : undefined);
  }
}
