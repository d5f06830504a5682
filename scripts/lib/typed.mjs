// Writes js/typed.d.mts, the types of what `price` and `fit` take, from the settings table.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "./shell.mjs";
import { moduleFile, packageFolder } from "./wasm.mjs";

/** @typedef {import("../../pkg/api.js").Setting} Setting */

/** `fit` takes these as arrays, and so needs no data of any other kind. */
const ARRAYS = `
  /** The market value of equity on each trading day, oldest first. With \`shares\`, it is the price of one share. */
  equity: ArrayLike<number>;
  /** As \`2008-12-31\`. Without them the values are consecutive trading days, reported as weekdays from 2000-01-03. */
  dates?: readonly string[];
  /** All liabilities, in the unit of equity: one figure, or one for each day. */
  debt: number | ArrayLike<number>;
  /** Yearly, and continuously compounded: one figure, or one for each day. */
  rate: number | ArrayLike<number>;`;
const REPLACED_BY_ARRAYS = ["equity", "debt", "rate", "example", "bank"];

const FROM_EQUITY = ["equity", "equity-volatility"];

/** @param {string[]} texts */
const union = (texts) => texts.map((text) => JSON.stringify(text)).join(" | ");

/**
 * Some of a setting's choices, in every spelling.
 * @param {Setting} setting
 * @param {string[]} keys
 */
const spelled = ({ spellings }, keys) => [
  ...keys,
  ...spellings.flatMap(([other, usual]) => (keys.includes(usual) ? other : [])),
];

/** @param {Setting} setting */
function typeOf(setting) {
  const { kind } = setting;
  if (kind.type === "date") return "string";
  if (kind.type === "text") return "string | readonly string[]";
  if (kind.type !== "choice" && kind.type !== "list") return "number";

  const keys = kind.of.map(([key]) => key);
  if (keys.join() === "no,yes") return "boolean";
  const one = union(spelled(setting, keys));
  return kind.type === "list" ? `readonly (${one})[]` : one;
}

/**
 * @param {Setting[]} settings
 * @param {string[]} required
 */
function members(settings, required = []) {
  const lines = settings
    .filter((setting) => setting.is_listed)
    .map((setting) => {
      const name = setting.name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
      const usual = setting.default ? ` The default is ${setting.default}.` : "";
      const mark = required.includes(setting.name) ? "" : "?";
      return `\n  /** ${setting.words.help}${usual} */\n  ${name}${mark}: ${typeOf(setting)};`;
    });
  return lines.join("");
}

/** @param {import("../../pkg/api.js").Inputs} inputs */
function declarations({ price, fit, models }) {
  const model = /** @type {Setting} */ (price.find(({ name }) => name === "model"));
  const ways = [
    ...models.flatMap(({ name, settings, required }) =>
      required.map((needed) => ({ name, own: ["assets", ...settings], needed: ["assets", ...needed] })),
    ),
    { name: "ronn-verma", own: FROM_EQUITY, needed: FROM_EQUITY },
  ];
  const variants = ways.map(({ name, own, needed }) => {
    const chosen = `model${name === model.default ? "?" : ""}: ${union(spelled(model, [name]))};`;
    const settings = price.filter((setting) => own.includes(setting.name));
    return `{\n  ${chosen}${members(settings, needed)}\n}`;
  });
  const shared = price.filter((setting) => setting !== model && !ways.some(({ own }) => own.includes(setting.name)));

  return `// Generated from the settings table by scripts/lib/typed.mjs.
// Each name is a setting's, in camel case. Rates, volatilities and shares are fractions.

interface PriceTerms {${members(shared, ["debt", "rate"])}
}

export type PriceInputs = PriceTerms & (${variants.join(" | ")});

export interface FitInputs {${ARRAYS}${members(fit.filter(({ name }) => !REPLACED_BY_ARRAYS.includes(name)))}
}
`;
}

/** The api module must have been built. */
export async function writeInputTypes() {
  /** @type {typeof import("../../pkg/api.js")} */
  const api = await import(pathToFileURL(join(packageFolder, "api.js")).href);
  api.initSync({ module: readFileSync(moduleFile("api")) });
  writeFileSync(join(root, "js", "typed.d.mts"), declarations(api.describeInputs()));
}
