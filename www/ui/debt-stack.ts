// The three classes of debt side by side, in the order that they are repaid.

import { words } from "../words";
import { h, setText } from "./dom";
import type { Illustration } from "./form-plan";
import { tinted } from "./theme";

/** The tones are those of the chart of losses. */
const CLASSES = [
  ["senior", 5],
  ["deposits", 2],
  ["subordinated", 3],
] as const;

export function debtStack(): Illustration {
  const classes = CLASSES.map(([name, tone]) => ({
    name,
    part: tinted(h("span"), tone),
    label: tinted(h("span", { class: "swatch" }), tone),
  }));
  return {
    element: h(
      "div",
      { class: "debt-stack" },
      h("p", { class: "bar" }, ...classes.map(({ part }) => part)),
      h("p", { class: "actions note" }, ...classes.map(({ label }) => label)),
    ),
    show(number) {
      const [senior, subordinated] = [number("senior") || 0, number("subordinated") || 0];
      const shares = { senior, deposits: Math.max(0, 100 - senior - subordinated), subordinated };
      for (const { name, part, label } of classes) {
        // A negative value would be ignored, and leave the last width in place.
        part.style.flexGrow = String(Math.max(0, shares[name]));
        setText(label, words.debtShare({ name: words.debtClasses[name], percent: Number(shares[name].toFixed(2)) }));
      }
    },
  };
}
