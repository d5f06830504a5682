// The control for each kind of setting. Each turns the core's text into what the user sees, and back.

import { readings, type Setting } from "#core";
import { h, setAttributes } from "./dom";

type Attributes = Record<string, string>;
type Choices = [value: string, label: string][];

export interface Control {
  /** Sends `input` events. */
  readonly element: HTMLElement;
  /** The class of the field around it. */
  readonly layout: string;
  /** The value as the core reads it; empty for the default. */
  text: string;
  /** What it comes to while nothing is given. */
  standard: string;
}

export function controlFor(setting: Setting, attributes: Attributes): Control {
  const { kind, default: standard = "" } = setting;
  if (standard === "no") return new Switch(attributes);
  if (kind.type === "choice") return new Menu(kind.of, standard, attributes);
  if (kind.type === "list") return new Ticks(kind.of, standard, { ...attributes, "aria-label": setting.words.label });
  return new Box(kind.type, standard, { ...attributes, ...keyboardFor(kind) });
}

/** Only iOS has this property, and its number pad has no minus sign. */
const LACKS_MINUS = CSS.supports("-webkit-touch-callout", "none");

function keyboardFor(kind: Setting["kind"]): Attributes {
  if (kind.type !== "number" && kind.type !== "share" && kind.type !== "whole") return {};
  if (LACKS_MINUS && kind.of.low < 0) return {};
  return { inputmode: kind.type === "whole" ? "numeric" : "decimal" };
}

class Switch implements Control {
  readonly element: HTMLInputElement;
  readonly layout = "switch";
  standard = "no";

  constructor(attributes: Attributes) {
    this.element = h("input", { ...attributes, type: "checkbox" });
  }

  get text(): string {
    return this.element.checked ? "yes" : "";
  }

  set text(text: string) {
    this.element.checked = text.toLowerCase() === "yes";
  }
}

export class Menu implements Control {
  readonly element: HTMLSelectElement;
  readonly layout = "choice";
  private offered: boolean[] = [];

  constructor(
    private readonly choices: Choices,
    public standard: string,
    attributes: Attributes,
  ) {
    this.element = h("select", attributes, ...choices.map(([value, label]) => h("option", { value }, label)));
  }

  get text(): string {
    return this.element.value;
  }

  set text(text: string) {
    this.element.value = (text || this.standard).toLowerCase();
  }

  /** Leaves only some of the values on offer. */
  offer(isOffered: (value: string) => boolean): void {
    const offered = this.choices.map(([value]) => isOffered(value));
    for (const [index, isOn] of offered.entries()) {
      const option = isOn === this.offered[index] ? undefined : this.element.options[index];
      if (option) setAttributes(option, { hidden: !isOn, disabled: !isOn });
    }
    this.offered = offered;
  }
}

class Ticks implements Control {
  readonly element: HTMLElement;
  readonly layout = "list";
  private readonly boxes: HTMLInputElement[] = [];

  constructor(
    choices: Choices,
    public standard: string,
    { name, ...attributes }: Attributes,
  ) {
    const ticks = choices.map(([value, label]) => {
      const box = h("input", { type: "checkbox", name, value });
      // None ticked would mean the default, so the last one stays.
      box.addEventListener("click", (event) => this.text === "" && event.preventDefault());
      this.boxes.push(box);
      return h("label", { class: "tick" }, box, label);
    });
    this.element = h("span", { ...attributes, role: "group", tabindex: -1 }, ...ticks);
  }

  get text(): string {
    return this.boxes.flatMap((box) => (box.checked ? [box.value] : [])).join(",");
  }

  set text(text: string) {
    const values = (text || this.standard).toLowerCase().split(/[,; ]/);
    for (const box of this.boxes) box.checked = values.includes(box.value);
  }
}

/** Text, a date or a number. A share is shown in percent. */
export class Box implements Control {
  readonly element: HTMLInputElement;
  private read = { text: "", number: Number.NaN };
  private suggested = "";
  /** For text: whether each number in it is a percentage. */
  isInPercent = false;

  constructor(
    readonly layout: Setting["kind"]["type"],
    public standard: string,
    attributes: Attributes,
  ) {
    const type = layout === "date" ? "date" : "text";
    this.element = h("input", { ...attributes, type, autocomplete: "off", spellcheck: "false" });
    this.suggest();
  }

  get text(): string {
    const typed = this.element.value.trim();
    if (this.isInPercent) return typed.replace(NUMBERS, (_, number) => `${number}%`);
    return this.layout === "share" && typed !== "" && !/[%％]$/.test(typed) ? `${typed}%` : typed;
  }

  set text(text: string) {
    this.element.value = this.shown(text);
  }

  /** The number that it shows, typed or suggested; NaN if there is none. */
  get number(): number {
    const text = this.element.value || this.element.placeholder;
    if (text !== this.read.text) this.read = { text, number: readings(text.replace(/[%％]/, ""))[0] ?? Number.NaN };
    return this.read.number;
  }

  /** Shows faintly what is used while it is empty. */
  suggest(text = this.standard): void {
    if (text !== this.suggested) this.element.placeholder = this.shown(text);
    this.suggested = text;
  }

  private shown(text: string): string {
    if (this.isInPercent) return text.replace(NUMBERS, (number) => inPercent(number));
    return this.layout === "share" ? inPercent(text) : text;
  }
}

/** Each number in a list, with any percent sign. */
const NUMBERS = /(-?\d*\.?\d+(?:e-?\d+)?)[%％]?/g;

function inPercent(share: string): string {
  if (/[%％]$/.test(share)) return share.slice(0, -1);
  const [fraction, other] = readings(share);
  return fraction !== undefined && other === undefined ? String(Number((100 * fraction).toPrecision(15))) : share;
}
