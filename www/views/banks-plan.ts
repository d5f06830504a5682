// The fields of the Banks view. Those of the task that is on view are shown.

import type { GroupPlan } from "../ui/form-plan";
import { words } from "../words";
import { FORBEARANCE, METHOD_DETAILS, OWN_DEBT_CLASSES, withTheRest } from "./plans";
import { CAPITAL, change, FORECASTS, SHOCK } from "./questions";

export const BANKS_TASKS = ["panel", "sector", "fund"] as const;
export type BanksTask = (typeof BANKS_TASKS)[number];

const inPercent = (name: string) => ({ name, isInPercent: () => true });

export function banksPlan(): GroupPlan[] {
  const groups: GroupPlan[] = [
    { title: words.theFund, fields: ["confidence", "correlation", "fund-size"] },
    {
      title: words.theFits,
      fields: [
        "model",
        "method",
        "every",
        "window",
        FORBEARANCE,
        inPercent("more-forbearance"),
        "flat-premium",
        {
          name: "implied-forbearance",
          when: (given) => Boolean(given["flat-premium"] || given["implied-forbearance"]),
        },
      ],
    },
    { title: words.theSector, fields: ["volatility-from", "periods"] },
    { title: words.otherMeasures, isFolded: true, fields: ["market", "price-index", "means-of"] },
    { title: words.banksAndDates, fields: ["bank", "from", "to"] },
    { title: words.simulation, isFolded: true, fields: ["example-banks", "example-years", "seed", "effort"] },
    { ...OWN_DEBT_CLASSES, fields: [...OWN_DEBT_CLASSES.fields, inPercent("more-classes")] },
    {
      title: words.treatment,
      isFolded: true,
      fields: ["debt-unit", "report-lag", "rate", "debt", "shares", "debt-path", "leave-out", "keep", "slips"],
    },
    {
      title: words.methodDetails,
      isFolded: true,
      fields: [...METHOD_DETAILS, "other-share", "rate-risk-price", "draws", "vary"],
    },
    {
      title: words.conventions,
      isFolded: true,
      fields: [
        "list",
        "days-per-year",
        "days",
        "more-days",
        "debt-is",
        "default-point",
        "dividends-from",
        "dividends",
        "maturity",
        // The page has a menu of every table, so this matters only when a link has chosen the first.
        { name: "show", when: ({ show }) => Boolean(show) },
      ],
    },
    change(),
    FORECASTS,
    SHOCK,
    CAPITAL,
  ];
  return withTheRest(groups, [...BANKS_TASKS], ["example", "period"]);
}
