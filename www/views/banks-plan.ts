// The fields of the Banks view, for each of its three tasks.

import type { FieldPlan, GroupPlan, Settings } from "../ui/form-plan";
import { words } from "../words";
import { DEBT_CLASSES, estimatorFields, FORBEARANCE, isPenalised, TYPED_DIVIDENDS, withTheRest } from "./plans";
import { CAPITAL, change, SHOCK } from "./questions";

export type BanksTask = "panel" | "sector" | "fund";

const isSimulated = (settings: Settings) => Boolean(settings.example);

export function banksPlan(task: () => BanksTask): GroupPlan[] {
  const [isPanel, isSector, isFund] = [() => task() === "panel", () => task() === "sector", () => task() === "fund"];
  const isFitted = () => !isSector();
  const only = (when: FieldPlan["when"] & object, ...names: string[]) => names.map((name) => ({ name, when }));
  const inPercent = (name: string) => ({ name, when: isPanel, isInPercent: () => true });
  const groups: GroupPlan[] = [
    { title: words.theFund, when: isFund, fields: ["confidence", "correlation", "fund-size"] },
    {
      title: words.theFits,
      when: isFitted,
      fields: [
        "model",
        "estimator",
        ...only(isPanel, "every"),
        "window",
        FORBEARANCE,
        inPercent("more-forbearance"),
        ...only(isPanel, "flat-premium"),
        ...only(
          (settings) => isPanel() && Boolean(settings["flat-premium"] || settings["implied-forbearance"]),
          "implied-forbearance",
        ),
      ],
    },
    { title: words.theSector, when: isSector, fields: ["volatility-from", "periods"] },
    { title: words.otherMeasures, isFolded: true, when: isSector, fields: ["market", "price-index", "means-of"] },
    { title: words.banksAndDates, fields: ["bank", ...only(() => !isFund(), "from"), "to"] },
    {
      title: words.simulation,
      isFolded: true,
      when: (settings) => isSimulated(settings) || isFund() || (isPanel() && Boolean(settings.draws)),
      fields: [...only(isSimulated, "example-banks", "example-years"), "seed", ...only(isFund, "effort")],
    },
    { ...DEBT_CLASSES, when: isFitted, fields: [...DEBT_CLASSES.fields, inPercent("more-classes")] },
    {
      title: words.treatment,
      isFolded: true,
      fields: [
        "debt-unit",
        "report-lag",
        "rate",
        ...only(isPanel, "debt", "shares"),
        ...only(isFitted, "debt-path", "leave-out"),
      ],
    },
    {
      title: words.method,
      isFolded: true,
      when: isFitted,
      fields: [
        ...estimatorFields(() => isFitted),
        ...only((settings) => isPanel() && isPenalised(settings), "draws"),
        ...only(isPanel, "vary"),
      ],
    },
    {
      title: words.conventions,
      isFolded: true,
      fields: [
        ...only(isPanel, "list"),
        "days-per-year",
        ...only(isPanel, "days", "more-days"),
        ...only(isFitted, "debt-is", "default-point", "dividends-from"),
        ...only((settings) => isPanel() && TYPED_DIVIDENDS.when(settings), "dividends"),
        ...only(isFitted, "maturity"),
        // The page has a menu of every table, so this matters only when a link has chosen the first.
        ...only((settings) => isPanel() && Boolean(settings.show), "show"),
      ],
    },
    { ...change(), when: isPanel },
    { ...SHOCK, when: isFitted },
    { ...CAPITAL, when: isPanel },
  ];
  return withTheRest(groups, ["panel", "sector", "fund"], ["example"], task);
}
