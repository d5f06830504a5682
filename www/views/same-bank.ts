// One bank under another model: the same assets, and the same volatility over the term.

import { mainFigures, presentPrice, readings } from "#core";
import { asProblem } from "../problem";
import type { Settings } from "../ui/form-plan";
import { CLUSTERING } from "./plans";
import { without } from "./questions";

/** Few enough digits to read, and enough to leave the answer all but the same. */
const short = (value: number) => String(Number(value.toPrecision(6)));
const inPercent = (share: number) => `${short(100 * share)}%`;

/** As far as those digits can tell. */
const isSame = (one: number, other: number) => Math.abs(one / other - 1) < 2e-5;

const numberOf = (text = "") => (readings(text.replace("%", ""))[0] ?? Number.NaN) / (text.includes("%") ? 100 : 1);

/** A field that has an error is passed over, so that the rest of the bank still counts. */
function despiteErrors<T>(settings: Settings, work: (settings: Settings) => T): T | undefined {
  try {
    return work(settings);
  } catch (error) {
    const { setting } = asProblem(error);
    return setting && setting in settings ? despiteErrors(without(settings, [setting]), work) : undefined;
  }
}

const price = (settings: Settings) => ({ task: "price", settings, data: undefined }) as const;

const volatilityOf = (settings: Settings) =>
  despiteErrors(settings, (sound) => mainFigures(price(sound)).asset_volatility) ?? 0;

/** A bank in the other ways that it can be given. */
const equivalentsOf = (settings: Settings): Settings =>
  despiteErrors(settings, (sound) => presentPrice(price(sound), false).next_settings) ?? {};

const NO_PROCESS = Object.fromEntries(
  ["omega", "alpha", "gamma", "beta", "next-variance", "volatility-now"].map((name) => [name, ""]),
);

/** Rates take at most half of the variance, and credit risk has the rest. */
function withRateRisk(settings: Settings, volatility: number): Settings {
  const fromRates = volatilityOf({ ...settings, "credit-risk": "0" });
  const scale = Math.min(1, volatility / Math.SQRT2 / fromRates);
  return {
    "rate-volatility": inPercent(scale * numberOf(settings["rate-volatility"])),
    "credit-risk": inPercent(Math.sqrt(volatility ** 2 - (scale * fromRates) ** 2)),
  };
}

/** A price of risk makes the volatility over the term differ from the long-run one. */
function longRunFor(settings: Settings, volatility: number): number {
  let longRun = volatility;
  for (let step = 0; step < 30; step++) {
    const found = volatilityOf({ ...settings, "long-run-volatility": String(longRun) });
    if (found === 0 || Math.abs(found / volatility - 1) < 1e-7) break;
    longRun *= volatility / found;
  }
  return longRun;
}

/**
 * The changes that give the bank of the `last` settings under a newly chosen model.
 * @param settings Those in force, with whatever that model's fields held when it was last used.
 * @param typed What each field last held. A figure that comes out the same is given as it was typed.
 */
export function sameBank(settings: Settings, last: Settings, typed: Settings): Settings {
  const equivalents = equivalentsOf(last);
  if (!equivalents.volatility) return {};
  const written = (name: string, value: number, write: (value: number) => string) => {
    const text = typed[name];
    return text && isSame(numberOf(text), value) ? text : write(value);
  };
  const volatility = numberOf(equivalents.volatility);
  const assets = written("assets", numberOf(equivalents.assets), short);
  const asMerton = { assets, volatility: written("volatility", volatility, inPercent) };
  const { model = "garch" } = settings;
  if (model === "black-scholes") return asMerton;

  if (model === "ronn-verma") {
    const terms = without(settings, ["equity", "equity-volatility"]);
    const found = equivalentsOf({ ...terms, ...asMerton, model: "black-scholes" });
    if (!found.equity) return {};
    return {
      equity: written("equity", numberOf(found.equity), short),
      "equity-volatility": written("equity-volatility", numberOf(found["equity-volatility"]), inPercent),
    };
  }

  // Black-Scholes beside it is left to match.
  const shared = { assets, volatility: "", "asset-ratio": "" };
  if (isSame(volatilityOf({ ...settings, ...shared }), volatility)) return shared;
  if (model === "rate-risk") return { ...shared, ...withRateRisk({ ...settings, ...shared }, volatility) };
  if (model !== "garch") return shared;

  const process = { ...shared, ...NO_PROCESS, ...(settings.persistence ? {} : CLUSTERING) };
  const longRun = longRunFor({ ...settings, ...process }, volatility);
  return { ...process, "long-run-volatility": written("volatility", longRun, inPercent) };
}
