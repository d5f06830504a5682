// One bank under another model: the same assets, and the same volatility over the term.

import { type MainFigures, mainFigures, presentPrice } from "#core";
import type { Settings } from "../ui/form-plan";
import { CLUSTERING } from "./plans";

/** Few enough digits to read, and enough to leave the answer all but the same. */
const short = (value: number) => String(Number(value.toPrecision(6)));
const inPercent = (share: number) => `${short(100 * share)}%`;

const numberOf = (text = "") => (text.endsWith("%") ? Number.parseFloat(text) / 100 : Number(text));

const price = (settings: Settings) => ({ task: "price", settings, data: undefined }) as const;

function figuresOf(settings: Settings): MainFigures | undefined {
  try {
    return mainFigures(price(settings));
  } catch {
    return undefined;
  }
}

const NO_PROCESS = Object.fromEntries(
  ["omega", "alpha", "gamma", "beta", "next-variance", "volatility-now"].map((name) => [name, ""]),
);

/** Rates take at most half of the variance, and credit risk has the rest. */
function withRateRisk(settings: Settings, volatility: number): Settings {
  const fromRates = figuresOf({ ...settings, "credit-risk": "0" })?.asset_volatility ?? 0;
  const scale = Math.min(1, volatility / Math.SQRT2 / fromRates);
  return {
    "rate-volatility": inPercent(scale * numberOf(settings["rate-volatility"])),
    "credit-risk": inPercent(Math.sqrt(volatility ** 2 - (scale * fromRates) ** 2)),
  };
}

/**
 * The changes that give the bank of the last answer under a newly chosen model.
 * @param settings Those in force, with whatever that model's fields held when it was last used.
 * @param equivalents The last answer's bank, in the ways that it can be given.
 */
export function sameBank(settings: Settings, equivalents: Settings): Settings {
  if (!equivalents.volatility) return {};
  const [assets, volatility] = [short(numberOf(equivalents.assets)), numberOf(equivalents.volatility)];
  const asMerton = { assets, volatility: inPercent(volatility) };
  const { model = "garch" } = settings;
  if (model === "black-scholes") return asMerton;

  if (model === "ronn-verma") {
    const { equity: _, "equity-volatility": __, ...terms } = settings;
    const merton = { ...terms, ...asMerton, model: "black-scholes" };
    if (!figuresOf(merton)) return {};
    const found = presentPrice(price(merton), false).next_settings;
    return {
      equity: short(numberOf(found.equity)),
      "equity-volatility": inPercent(numberOf(found["equity-volatility"])),
    };
  }

  // Black-Scholes beside it is left to match.
  const shared = { assets, volatility: "", "asset-ratio": "" };
  const asItWas = figuresOf({ ...settings, ...shared })?.asset_volatility ?? 0;
  if (Math.abs(asItWas / volatility - 1) < 1e-3) return shared;
  if (model === "rate-risk") return { ...shared, ...withRateRisk({ ...settings, ...shared }, volatility) };
  if (model !== "garch") return shared;

  const shape = settings.persistence ? {} : CLUSTERING;
  return { ...shared, ...NO_PROCESS, ...shape, "long-run-volatility": inPercent(volatility) };
}
