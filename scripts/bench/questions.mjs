// Times shocks on the page, each beside the work that it is measured by.

import { timePanelShock, timeShockSlider } from "./page.mjs";

/** @param {number} ratio */
export const times = (ratio) => `${Number(ratio.toPrecision(3))}×`;

/**
 * Each piece of work with its seconds, and its ratio to what it is measured by.
 * @param {import("./build.mjs").Build} build
 * @param {number} rounds
 * @returns {Promise<[work: string, seconds: number, verdict: string][]>}
 */
export async function timeQuestions(build, rounds) {
  const slider = await timeShockSlider(build, rounds);
  const panel = await timePanelShock(build, rounds);
  return [
    [
      "A frame of the slower shock slider in Estimate",
      slider.shock,
      `${times(slider.shock / slider.price)} that of Price's slowest under GARCH (target 1)`,
    ],
    ["Shocks on 171 banks; page", panel.shock, `${times(panel.shock / panel.fit)} their fit (at most 0.2)`],
  ];
}
