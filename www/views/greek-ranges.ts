// The ranges of the sliders for α, β and γ. Each keeps the persistence, β + αγ², below 1 while the others stay.

import type { Range } from "../ui/slider";

type Numbers = (name: string) => number;

/** A slider rounds, so it stops this share of the way to the limit. */
const MARGIN = 0.99;

/** Prices need the same of the risk-neutral asymmetry, which is γ plus this. */
const shift = (number: Numbers) => (number("lambda") || 0) + 0.5;

const largerSquare = (number: Numbers) => Math.max(number("gamma") ** 2, (number("gamma") + shift(number)) ** 2);

function alpha(number: Numbers): Range {
  const limit = (1 - number("beta")) / largerSquare(number);
  const usual = Math.max(1e-5, 2 * number("alpha"));
  return [0, Math.max(Math.min(MARGIN * limit, usual), Math.min(number("alpha"), limit))];
}

function beta(number: Numbers): Range {
  const limit = 1 - number("alpha") * largerSquare(number);
  return [0, Math.max(MARGIN * limit, Math.min(number("beta"), limit))];
}

function gamma(number: Numbers): Range {
  const [own, limit] = [number("gamma"), Math.sqrt((1 - number("beta")) / number("alpha"))];
  const usual = Math.max(150, 1.5 * Math.abs(own));
  const end = (room: number, reached: number) => Math.max(Math.min(MARGIN * room, usual), Math.min(reached, room));
  return [-end(limit + Math.min(0, shift(number)), -own), end(limit - Math.max(0, shift(number)), own)];
}

export const GREEK_RANGES = { alpha, beta, gamma };
