// One setting's field: its label, input, unit, slider, help and error.

import type { Setting } from "#core";
import { button, h } from "./dom";

export type Range = readonly [low: number, high: number];

const SLIDER_STEPS = 200;

export class Field {
  readonly element: HTMLElement;
  private readonly input: HTMLInputElement | HTMLSelectElement;
  private readonly slider: HTMLInputElement | undefined;
  private readonly error: HTMLElement;
  private range: Range = [0, 1];

  constructor(
    readonly setting: Setting,
    id: string,
    hasSlider: boolean,
    onInput: (text: string) => void,
  ) {
    const { name, label, kind, unit, help, typical } = setting;
    const attributes = { id, name, "aria-describedby": `${id}-error ${id}-help` };
    this.input =
      setting.default === "no"
        ? h("input", { ...attributes, type: "checkbox" })
        : kind.type === "choice"
          ? h("select", attributes, ...kind.of.map(([value, text]) => h("option", { value }, text)))
          : h("input", {
              ...attributes,
              type: kind.type === "date" ? "date" : "text",
              autocomplete: "off",
              spellcheck: "false",
            });
    this.input.addEventListener("input", () => {
      this.placeSlider();
      onInput(this.text);
    });

    this.slider = hasSlider
      ? h("input", { type: "range", min: 0, max: SLIDER_STEPS, "aria-label": `${label} slider` })
      : undefined;
    this.slider?.addEventListener("input", () => {
      this.input.value = this.valueAt(Number(this.slider?.value));
      this.slider?.setAttribute("aria-valuetext", this.input.value);
      onInput(this.text);
    });

    const explanation = h(
      "p",
      { id: `${id}-help`, class: "help", hidden: true },
      help,
      typical && ` Typically ${typical}.`,
    );
    const toggle = button(
      "?",
      () => {
        explanation.hidden = !explanation.hidden;
        toggle.setAttribute("aria-expanded", String(!explanation.hidden));
      },
      { class: "explain", "aria-label": `Explain ${label}`, "aria-expanded": "false" },
    );
    this.suggest(undefined);
    this.error = h("p", { id: `${id}-error`, class: "field-error" });
    const control = h("span", { class: "control" }, this.input, unit && h("span", { class: "unit" }, unit));
    const heading = h("span", { class: "field-name" }, h("label", { for: id }, label), toggle);
    this.element = h(
      "div",
      { class: `field ${this.checkbox ? "switch" : kind.type}` },
      heading,
      control,
      this.slider,
      explanation,
      this.error,
    );
  }

  /** The field's value as the core reads it. A share's field is in percent. */
  private get text(): string {
    if (this.checkbox) return this.checkbox.checked ? "yes" : "";
    const typed = this.input.value.trim();
    return this.setting.kind.type === "share" && typed !== "" && !typed.endsWith("%") ? `${typed}%` : typed;
  }

  private shown(text: string): string {
    if (this.setting.kind.type !== "share" || text === "") return text;
    if (text.endsWith("%")) return text.slice(0, -1);
    const fraction = Number(text.replace(",", "."));
    return Number.isFinite(fraction) ? String(Number((100 * fraction).toPrecision(15))) : text;
  }

  /** The number in the field, in the unit that it shows; NaN if it is not plain. Only sliders rely on this. */
  get number(): number {
    const typed = this.input.value || (this.input.getAttribute("placeholder") ?? "");
    return typed === "" ? Number.NaN : Number(typed.replace(/[\s%]|,(?=\d{3}\b)/g, "").replace(",", "."));
  }

  private get checkbox(): HTMLInputElement | undefined {
    return this.input instanceof HTMLInputElement && this.input.type === "checkbox" ? this.input : undefined;
  }

  /** Leaves only some of a choice's values on offer. */
  offer(isOffered: (value: string) => boolean): void {
    for (const option of this.input.querySelectorAll("option"))
      option.hidden = option.disabled = !isOffered(option.value);
  }

  show(text: string): void {
    if (this.checkbox) this.checkbox.checked = text.toLowerCase() === "yes";
    this.input.value =
      this.input instanceof HTMLSelectElement ? (text || (this.setting.default ?? "")).toLowerCase() : this.shown(text);
  }

  /** Shows faintly what is used while the field is empty. */
  suggest(text: string | undefined): void {
    const shown = this.shown(text ?? this.setting.default ?? "");
    if (this.input instanceof HTMLInputElement && !this.checkbox && this.input.placeholder !== shown)
      this.input.placeholder = shown;
  }

  setRange(range: Range): void {
    if (range.every(Number.isFinite) && range[1] > range[0]) this.range = range;
    this.placeSlider();
  }

  showError(message: string): void {
    if (this.error.textContent !== message) this.error.textContent = message;
    this.input.setAttribute("aria-invalid", String(message !== ""));
    if (message !== "") this.element.closest("details")?.setAttribute("open", "");
  }

  get isSliding(): boolean {
    return document.activeElement === this.slider;
  }

  focus(): void {
    this.input.focus();
  }

  private placeSlider(): void {
    const [low, high] = this.range;
    if (!this.slider) return;
    this.slider.disabled = !Number.isFinite(this.number);
    if (this.slider.disabled) return;
    this.slider.value = String((SLIDER_STEPS * (this.number - low)) / (high - low));
    this.slider.setAttribute("aria-valuetext", String(this.number));
  }

  /** The value at a slider's step, with no more digits than tell one step from the next. */
  private valueAt(step: number): string {
    const [low, high] = this.range;
    const width = (high - low) / SLIDER_STEPS;
    const grain = Math.max(10 ** Math.floor(Math.log10(width)), this.setting.kind.type === "whole" ? 1 : 0);
    const value = Number((Math.round((low + step * width) / grain) * grain).toPrecision(12));
    return value !== 0 && Math.abs(value) < 1e-3 ? value.toExponential() : String(value);
  }
}
