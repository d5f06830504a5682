// A slider that moves the number in a box.

import { words } from "../words";
import type { Box } from "./controls";
import { h, setAttributes } from "./dom";
import { noteMove, rest } from "./drag";

export type Range = readonly [low: number, high: number];

const STEPS = 200;

export class Slider {
  readonly element: HTMLInputElement;
  private range: Range = [0, 1];
  /** The number and the range that it was last placed for. */
  private placed = "";

  constructor(
    private readonly box: Box,
    label: string,
    onInput: () => void,
  ) {
    this.element = h("input", { type: "range", min: 0, max: STEPS, "aria-label": words.slider({ label }) });
    this.element.addEventListener("input", () => {
      box.element.value = this.valueAt(Number(this.element.value));
      this.element.setAttribute("aria-valuetext", box.element.value);
      this.placed = "";
      noteMove();
      const { top } = this.element.getBoundingClientRect();
      onInput();
      // On a phone the answer lies above, and a change in its height would move the slider from under the finger.
      const shift = this.element.getBoundingClientRect().top - top;
      if (shift !== 0) scrollBy(0, shift);
    });
    this.element.addEventListener("change", rest);
  }

  /** Follows the box. A slider that is being moved keeps its range, or it would run from the pointer. */
  place(range: Range): void {
    if (document.activeElement === this.element) return;
    const { number } = this.box;
    if (range.every(Number.isFinite) && range[1] > range[0]) this.range = range;
    const [low, high] = this.range;
    const placed = `${number} ${low} ${high}`;
    if (placed === this.placed) return;
    this.placed = placed;
    setAttributes(this.element, { disabled: !Number.isFinite(number) });
    if (this.element.disabled) return;
    const step = String(Math.min(STEPS, Math.max(0, Math.round((STEPS * (number - low)) / (high - low)))));
    // Even the same value would have the browser lay the slider out again.
    if (this.element.value !== step) this.element.value = step;
    setAttributes(this.element, { "aria-valuetext": String(number) });
  }

  /** The value at a step, with no more digits than tell one step from the next. */
  private valueAt(step: number): string {
    const [low, high] = this.range;
    const width = (high - low) / STEPS;
    const grain = Math.max(10 ** Math.floor(Math.log10(width)), this.box.layout === "whole" ? 1 : 0);
    const value = Number((Math.round((low + step * width) / grain) * grain).toPrecision(12));
    return value !== 0 && Math.abs(value) < 1e-3 ? value.toExponential() : String(value);
  }
}
