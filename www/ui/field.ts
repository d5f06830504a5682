// One setting's field: its label, control, unit, slider, help and error.

import type { Setting } from "#core";
import { words } from "../words";
import { Box, type Control, controlFor, Menu } from "./controls";
import { disclosure, h, setAttributes, setText } from "./dom";
import { Slider } from "./slider";

const LONGEST_BESIDE_LABEL = 10;

export class Field {
  readonly element: HTMLElement;
  readonly control: Control;
  readonly box: Box | undefined;
  readonly slider: Slider | undefined;
  private readonly error: HTMLElement;
  private readonly unit = h("span", { class: "unit" });
  private message: string | undefined;

  constructor(
    readonly setting: Setting,
    id: string,
    hasSlider: boolean,
    onInput: (text: string) => void,
  ) {
    const { name, unit } = setting;
    const { label, help, typical } = setting.words;
    const report = () => onInput(this.control.text);
    this.control = controlFor(setting, { id, name, "aria-describedby": `${id}-error ${id}-help` });
    this.control.element.addEventListener("input", report);
    this.box = this.control instanceof Box ? this.control : undefined;
    this.slider = this.box && hasSlider ? new Slider(this.box, label, report) : undefined;
    this.error = h("p", { id: `${id}-error`, class: "field-error" });

    setText(this.unit, unit ?? "");

    const explanation = h(
      "p",
      { id: `${id}-help`, class: "help", hidden: true },
      help,
      typical && words.typically({ typical }),
    );
    const toggle = disclosure("?", explanation, { class: "explain", "aria-label": words.explain({ label }) });
    this.element = h(
      "div",
      { class: `field ${this.control.layout}`, "data-field": name },
      h("span", { class: "field-name" }, h("label", { for: id }, label), toggle),
      h("span", { class: "control" }, this.control.element, this.unit),
      this.slider?.element,
      explanation,
      this.error,
    );
  }

  /** A default can depend on other settings. */
  setDefault(standard: string, isGiven: boolean): void {
    if (standard === this.control.standard) return;
    this.control.standard = standard;
    if (!isGiven) this.control.text = "";
    this.box?.suggest();
  }

  setInPercent(isInPercent: boolean): void {
    if (this.box) this.box.isInPercent = isInPercent;
    setText(this.unit, isInPercent ? "%" : "");
  }

  /** Whether it has nothing to say in a printed report: no value, typed or suggested. */
  private get isUnset(): boolean {
    return this.control.text === "" && !this.box?.element.placeholder;
  }

  /** Its label and value, if that is not the default. */
  get gist(): string | undefined {
    const { control, setting } = this;
    if (["", control.standard].includes(control.text)) return undefined;
    const chosen = control instanceof Menu ? control.element.selectedOptions[0]?.text : undefined;
    return words.labelled({ label: setting.words.label, value: chosen ?? control.text });
  }

  /** A long number takes the field's whole width, so that none of its digits is hidden. */
  fit(): void {
    const { value = "", placeholder = "" } = this.box?.element ?? {};
    this.element.classList.toggle("long", (value || placeholder).length > LONGEST_BESIDE_LABEL);
    this.element.classList.toggle("unset", this.isUnset);
  }

  showError(message: string): void {
    if (message === "" && this.message === "") return;
    this.message = message;
    setText(this.error, message);
    setAttributes(this.control.element, { "aria-invalid": String(message !== "") });
    this.element.classList.toggle("invalid", message !== "");
    if (message !== "") this.unfold();
  }

  unfold(): void {
    this.element.closest("details")?.setAttribute("open", "");
  }
}
