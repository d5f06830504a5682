// Figures printed by papers and other programs, beside what Backstop works out for them now.

import { type Cell, type MainFigures, mainFigures, show } from "#core";
import { TablePanel } from "../ui/table";
import { VERSION } from "../version";
import { words } from "../words";
import { english } from "../words/english";

const YUAN = "debt-is=due&forbearance=1&days=250&days-per-year=250";
const CCB = `${YUAN}&lambda=7.46&omega=2.73e-8&alpha=2.82e-6&gamma=26.52&beta=0.904376&next-variance=2.03e-5&assets=7433.56&debt=6844.1&rate=0.039358`;
const PING_AN = `${YUAN}&lambda=17.52&omega=4.29e-10&alpha=3.64e-6&gamma=26.8&beta=0.862497&next-variance=1.06e-5&assets=431.19&debt=423.08&rate=0.039295`;
const CITICORP = "model=rate-risk&payout=any-shortfall";
const MERTON = "debt-is=due&rate=0.05&forbearance=1";

const premium = (answer: MainFigures) => answer.premium_bp;

const CASES: [what: string, printed: string, settings: string, ours: (answer: MainFigures) => number][] = [
  [words.replications.ccb, "36.39", CCB, premium],
  [words.replications.ccbSenior, "40.43", `${CCB}&senior=0.1`, premium],
  [words.replications.ccbBoth, "10.46", `${CCB}&senior=0.05&subordinated=0.05`, premium],
  [words.replications.ccbDefault, "8.85", CCB, (answer) => 100 * answer.default_probability],
  [words.replications.pingAn, "122.85", PING_AN, premium],
  [words.replications.pingAnSenior, "153.56", `${PING_AN}&senior=0.2`, premium],
  [
    words.replications.citicorp1981,
    "2589",
    `${CITICORP}&assets=82991&debt=108359&elasticity=-0.936&credit-risk=0.29&rate-speed=0.1035&rate-volatility=0.036`,
    premium,
  ],
  [
    words.replications.citicorp1989,
    "397",
    `${CITICORP}&assets=216381&debt=218788&elasticity=1.11&credit-risk=0.069&rate-speed=0.5314&rate-volatility=0.0319`,
    premium,
  ],
  [
    words.replications.fOptions,
    "4.115042",
    `${MERTON}&omega=2.3e-6&alpha=2.9e-6&gamma=184.25&beta=0.85&assets=100&debt=100`,
    (answer) => answer.premium_money,
  ],
  [
    words.replications.matlab,
    "30.10",
    `${MERTON}&model=ronn-verma&equity=26406000&equity-volatility=0.7103&debt=40000000`,
    (answer) => 100 * answer.asset_volatility,
  ],
];

export function publishedTable(): HTMLElement {
  const cell = (text: string, value?: number): Cell => ({
    text,
    value,
    plain: undefined,
    short: undefined,
    shade: undefined,
    is_doubtful: false,
    remark: undefined,
    link: undefined,
  });
  const rows = CASES.map(([what, printed, query, ours]) => {
    const settings = Object.fromEntries(new URLSearchParams(query));
    const value = ours(mainFigures({ task: "price", settings, data: undefined }));
    const decimals = printed.split(".")[1]?.length ?? 0;
    return [
      cell(what),
      cell(printed, Number(printed)),
      cell(value.toFixed(decimals), value),
      cell(show(value / Number(printed) - 1, "percent"), value / Number(printed) - 1),
    ];
  });
  return new TablePanel("price", () => words.madeBy({ version: VERSION })).show({
    id: "published",
    title: words.replicationsTitle,
    note: words.replicationsNote,
    columns: Object.values(words.replicationColumns),
    column_names: Object.values(english.replicationColumns),
    rows,
    key: [],
    is_wide: true,
    is_folded: false,
    summary_rows: 0,
  });
}
