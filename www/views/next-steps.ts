// Where a student can go from a price: the same bank from its equity or with GARCH, the textbook, or their own data.

import { openLink } from "#core";
import { button, byId, type Child } from "../ui/dom";
import type { Settings } from "../ui/form-plan";
import { teach } from "../ui/notices";
import { words } from "../words";
import { TEXTBOOK } from "./examples";
import { FIRMS } from "./firms";
import { CLUSTERING, modelIs } from "./plans";
import type { Shell } from "./view";

/** What says how the assets move, as against the terms of the insurance. */
const OF_THE_MODEL = [
  "model",
  "assets",
  "volatility",
  "equity",
  "equity-volatility",
  "sweep",
  "sweep-from",
  "sweep-to",
  "sweep-steps",
];

/** Few enough digits to read, and enough to leave the answer all but the same. */
const short = (text = "") => text.replace(/^[^%]+/, (number) => String(Number(Number(number).toPrecision(6))));

export class NextSteps {
  private settings: Settings = {};
  private equivalents: Settings = {};
  private readonly fromEquity = this.step(words.steps.fromEquity, ({ equity, "equity-volatility": volatility }) => ({
    model: "ronn-verma",
    equity: short(equity),
    "equity-volatility": short(volatility),
  }));
  private readonly varying = this.step(words.steps.varying, ({ assets, volatility }) => ({
    model: "garch",
    assets: short(assets),
    "long-run-volatility": short(volatility),
    ...CLUSTERING,
  }));
  private readonly textbook = button(words.steps.textbook, () =>
    this.shell.go(openLink(TEXTBOOK.link).job, () => teach(TEXTBOOK.title, TEXTBOOK.point)),
  );
  private readonly ownData = button(words.steps.ownData.title, () => this.askForFiles(), { class: "primary" });

  private readonly firms = button(words.steps.firms, () =>
    this.shell.go({ task: "price", settings: FIRMS, data: undefined }),
  );

  constructor(private readonly shell: Shell) {}

  /** `equivalents` give the same bank in the other ways that it can be given. */
  offer(settings: Settings, equivalents: Settings): Child[] {
    [this.settings, this.equivalents] = [settings, equivalents];
    const [isFromAssets, isFromEquity] = [modelIs("black-scholes")(settings), modelIs("ronn-verma")(settings)];
    return [
      this.ownData,
      isFromAssets && this.fromEquity,
      (isFromAssets || isFromEquity) && this.varying,
      this.textbook,
      isFromEquity && this.firms,
    ];
  }

  private askForFiles(): void {
    const { title, point } = words.steps.ownData;
    const choose = button(words.steps.chooseFiles, () => byId("file-input").click(), { class: "primary" });
    this.shell.go("estimate", () => teach(title, point, choose));
  }

  private step(
    { title, point }: { title: string; point: string },
    model: (equivalents: Settings) => Settings,
  ): HTMLElement {
    return button(title, () => {
      const terms = Object.entries(this.settings).filter(([name]) => !OF_THE_MODEL.includes(name));
      const settings = { ...Object.fromEntries(terms), ...model(this.equivalents) };
      this.shell.go({ task: "price", settings, data: undefined }, () => teach(title, point));
    });
  }
}
