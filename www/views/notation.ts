// GARCH can be given in plain terms or in Greek letters. A form shows the fields of one, or of both if a link mixes them.

import type { Settings } from "../ui/form-plan";

const PLAIN = ["long-run-volatility", "persistence", "asymmetry", "reaction-share", "volatility-now"];
const GREEK = ["omega", "alpha", "gamma", "beta", "next-variance"];
const TODAY = ["volatility-now", "next-variance"];

export class Notation {
  private hidden = GREEK;

  get isPlain(): boolean {
    return this.hidden === GREEK;
  }

  shows(name: string): boolean {
    return !this.hidden.includes(name);
  }

  follow(settings: Settings): void {
    const [hasPlain, hasGreek] = [PLAIN, GREEK].map((names) => names.some((name) => settings[name]));
    if (hasPlain) this.hidden = hasGreek ? [] : GREEK;
    // Given GARCH with neither, the core asks for the Greek letters.
    else this.hidden = hasGreek || (settings.model ?? "garch") === "garch" ? PLAIN : GREEK;
  }

  /** Changes to the other, and returns its settings for the same process, as far as `equivalents` has them. */
  flip(settings: Settings, equivalents: Settings): Settings {
    const shown = this.isPlain ? GREEK : PLAIN;
    this.hidden = this.isPlain ? PLAIN : GREEK;
    const startsAtLongRun = !TODAY.some((name) => settings[name]);
    const known = shown.filter((name) => name in equivalents);
    return Object.fromEntries(
      known.map((name) => [name, startsAtLongRun && TODAY.includes(name) ? "" : (equivalents[name] ?? "")]),
    );
  }
}
