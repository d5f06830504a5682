// One chart: its canvas, kept sharp at any size, and the values under the pointer or the arrow keys.

import { type Chart, chartTable, type Drawing, drawChart, show } from "#core";
import { words } from "../words";
import { chartDownloads } from "./chart-files";
import { disclosure, fill, h, setAttributes, setText } from "./dom";
import { menu } from "./menu";
import { isInSight, watchSight } from "./sight";
import { TablePanel } from "./table";
import { isDark, isPrinting, tinted } from "./theme";

/** In CSS pixels: a chart's width on a portrait page, if it has the row to itself. */
const PAPER = { width: 660, height: 270 };
/** A crowd's lines are too many to list, so only the highest are read out. */
const MOST_READINGS = 8;
const MS_A_DAY = 86_400_000;

/** What choosing a point on a chart does. */
export interface Picker {
  hint: string;
  pick(x: number, isByTouch: boolean): void;
}

/** For plain data whose two sides have the same fields. */
function isSame(one: unknown, other: unknown): boolean {
  if (!(one instanceof Object && other instanceof Object)) return Object.is(one, other);
  const [ours, theirs] = [Object.values(one), Object.values(other)];
  return ours.length === theirs.length && ours.every((value, k) => isSame(value, theirs[k]));
}

export class Figure {
  readonly element: HTMLElement;
  private readonly title = h("h4");
  private readonly note = h("p", { class: "note" });
  private readonly canvas = h("canvas", { role: "img", tabindex: 0 });
  private readonly rule = h("div", { class: "rule", hidden: true });
  private readonly readout = h("div", { class: "readout", role: "status", hidden: true });
  private readonly values = h("div", { class: "values", hidden: true });
  private readonly day = h("input", { type: "date" });
  private readonly dayField = h("label", { class: "tick", hidden: true }, words.readDay, this.day);
  private readonly foot = h("p", { class: "actions chart-foot", hidden: true }, this.dayField);
  private readonly table = new TablePanel("price", () => this.about());
  private readonly sizeObserver: ResizeObserver;
  private size = { width: 0, height: 0 };
  private drawing: Drawing | undefined;
  private isDraft = false;
  private index: number | undefined;

  /** `about` is what a saved copy says of itself. */
  constructor(
    private chart: Chart,
    private readonly about: () => string,
    private readonly picker?: Picker,
  ) {
    const plot = h("div", { class: "plot" }, this.canvas, this.rule, this.readout);
    const valuesButton = disclosure(words.table, this.values, { class: "quiet" }, () => {
      this.showValues();
      this.offerDay();
    });
    const tools = [valuesButton, menu(words.download, () => chartDownloads(() => this.chart, about), "quiet")];
    const caption = h("figcaption", { class: "panel-head" }, this.title, h("span", { class: "tools" }, ...tools));
    this.element = h(
      "figure",
      { class: "panel", "data-chart": chart.id },
      caption,
      plot,
      this.foot,
      this.note,
      this.values,
    );
    this.sizeObserver = new ResizeObserver(([entry]) => {
      this.size = {
        width: Math.floor(entry?.contentRect.width ?? 0),
        height: Math.floor(entry?.contentRect.height ?? 0),
      };
      this.canvas.style.width = `${this.size.width}px`;
      this.draw();
    });
    this.sizeObserver.observe(plot);
    watchSight(this.canvas);
    for (const type of ["pointermove", "pointerdown"] as const) {
      this.canvas.addEventListener(type, (event) => this.pointAt(this.nearest(event.offsetX)));
    }
    // A finger leaves as soon as it lifts, and its reading should stay until the next tap elsewhere.
    this.canvas.addEventListener("pointerleave", (event) => event.pointerType !== "touch" && this.readTypedDay());
    this.canvas.addEventListener(
      "pointerup",
      ({ pointerType, button }) => button === 0 && this.pick(pointerType === "touch"),
    );
    this.canvas.addEventListener("blur", () => this.readTypedDay());
    this.canvas.addEventListener("focus", () => this.offerDay());
    this.day.addEventListener("input", () => this.readTypedDay());
    this.canvas.addEventListener("keydown", (event) => this.onKey(event));
    this.show(chart);
  }

  get isInSight(): boolean {
    return isInSight(this.canvas);
  }

  get listsValues(): boolean {
    return !this.values.hidden;
  }

  /** The menu that puts another chart in this one's place. */
  holdSwitch(control: HTMLElement): void {
    if (control.parentElement !== this.foot) this.foot.prepend(control);
    this.foot.hidden = false;
  }

  update(chart: Chart): void {
    if (this.isDraft || !isSame(chart, this.chart)) this.show(chart);
  }

  /** Quicker than `update`, since it may leave the legend and the labels as they are. */
  updateDraft(chart: Chart): void {
    if (!isSame(chart, this.chart)) this.show(chart, true);
  }

  private show(chart: Chart, isDraft = false): void {
    [this.chart, this.isDraft] = [chart, isDraft];
    setText(this.title, chart.title);
    setText(this.note, chart.note);
    setAttributes(this.canvas, { "aria-label": words.chart({ title: chart.title }) });
    if (this.index !== undefined) this.pointAt(undefined);
    this.showValues();
    this.draw(isDraft ? this.drawing?.surround : undefined);
  }

  /** Only once the reader has turned to a chart of days, so that the first screen stays calm. */
  private offerDay(): void {
    if (this.chart.x.unit !== "date") return;
    const [min, max] = [this.chart.xs[0], this.chart.xs.at(-1)].map((day) => show(day ?? 0, "date"));
    setAttributes(this.day, { min, max });
    this.dayField.hidden = this.foot.hidden = false;
  }

  /** A day on which the market was shut has the figures of the last on which it was open. */
  private readTypedDay(): void {
    const day = this.day.valueAsNumber / MS_A_DAY;
    const isShown = day >= (this.chart.xs[0] ?? 0) && day <= (this.chart.xs.at(-1) ?? 0);
    this.pointAt(isShown ? this.chart.xs.filter((x) => x <= day).length - 1 : undefined);
  }

  draw(keptSurround?: number): void {
    const isAcrossPaper = isPrinting && this.element.parentElement?.childElementCount === 1;
    const { width, height } = isAcrossPaper ? PAPER : this.size;
    if (width === 0 || height === 0) return;
    const canvas = { width, height, scale: isPrinting ? 2 : devicePixelRatio, is_dark: isDark() };
    this.drawing = drawChart(this.canvas, this.chart, canvas, keptSurround);
    if (this.day.value) this.readTypedDay();
  }

  dispose(): void {
    this.sizeObserver.disconnect();
  }

  private showValues(): void {
    if (!this.values.hidden) fill(this.values, this.table.show({ ...chartTable(this.chart), is_folded: false }));
  }

  private across(x: number): number {
    const place = (value = 0) => (this.chart.x.is_log ? Math.log(value) : value);
    const [first, last] = [place(this.drawing?.domain[0]), place(this.drawing?.domain[1])];
    const { left = 0, right = 0 } = this.drawing?.frame ?? {};
    return left + (right - left) * (last > first ? (place(x) - first) / (last - first) : 0.5);
  }

  private nearest(pixel: number): number {
    const distances = this.chart.xs.map((x) => Math.abs(this.across(x) - pixel));
    return distances.reduce((best, distance, index) => (distance < (distances[best] ?? 0) ? index : best), 0);
  }

  private pick(isByTouch: boolean): void {
    const x = this.index === undefined ? undefined : this.chart.xs[this.index];
    if (x !== undefined) this.picker?.pick(x, isByTouch);
  }

  private onKey(event: KeyboardEvent): void {
    if (event.key === "Enter") this.pick(false);
    const last = this.chart.xs.length - 1;
    const here = this.index ?? last + 1;
    const target = { ArrowLeft: here - 1, ArrowRight: here + 1, Home: 0, End: last }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    this.pointAt(Math.min(last, Math.max(0, target)));
  }

  private pointAt(index: number | undefined): void {
    const x = index === undefined ? undefined : this.chart.xs[index];
    this.index = index;
    for (const element of [this.rule, this.readout]) setAttributes(element, { hidden: x === undefined });
    if (index === undefined || x === undefined || !this.drawing) return;

    const { unit } = this.chart.y;
    const text = (value: number | undefined) =>
      value !== undefined && Number.isFinite(value) ? show(value, unit) : "";
    const lines = this.chart.lines.filter((line) => text(line.values[index]));
    if (lines.length > MOST_READINGS) lines.sort((one, other) => (other.values[index] ?? 0) - (one.values[index] ?? 0));
    const rows = lines.slice(0, MOST_READINGS).map((line) => {
      const [low, high] = [text(line.lows[index]), text(line.highs[index])];
      const amount = text(line.values[index]);
      const value = h(
        "b",
        {},
        unit === "basis-points" || unit === "contribution" ? words.basisPoints({ amount }) : amount,
      );
      return tinted(
        h(
          "p",
          {},
          h("span", { class: "swatch" }, line.label),
          value,
          low && h("small", {}, words.range({ low, high })),
        ),
        line.tone,
      );
    });
    const isDoubtful = this.chart.doubtful.some(([first, last]) => x >= first && x <= last);
    const badge = isDoubtful && h("span", { class: "badge" }, words.doubtfulInBrief);
    const at = h("p", { class: "at" }, this.chart.x.names[index] ?? show(x, this.chart.x.unit), badge);
    fill(this.readout, at, ...rows, this.picker && h("p", { class: "at" }, this.picker.hint));

    const [pixel, { top, bottom }] = [this.across(x), this.drawing.frame];
    Object.assign(this.rule.style, { left: `${pixel}px`, top: `${top}px`, height: `${bottom - top}px` });
    const beside = pixel < this.size.width / 2 ? pixel + 10 : pixel - 10 - this.readout.offsetWidth;
    const left = Math.max(0, Math.min(beside, this.size.width - this.readout.offsetWidth));
    Object.assign(this.readout.style, { left: `${left}px`, top: `${top}px` });
  }
}
