// One chart: its canvas, kept sharp at any size, and the values under the pointer or the arrow keys.

import { type Chart, chartTable, type Drawing, drawChart, drawPicture, show } from "#core";
import { chartSvg } from "#fitter";
import { withWholeCore } from "../whole-core";
import { words } from "../words";
import { button, disclosure, fill, h, setAttributes, setText } from "./dom";
import { download } from "./download";
import { isInSight, watchSight } from "./sight";
import { TablePanel } from "./table";
import { isDark, tinted } from "./theme";

/** 2,560 pixels across: over 300 to the inch at the width of a page. */
const PRINT_SCALE = 4;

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
  ) {
    const plot = h("div", { class: "plot" }, this.canvas, this.rule, this.readout);
    const valuesButton = disclosure(words.table, this.values, { class: "quiet" }, () => this.showValues());
    const saveSvg = () => download(`${this.chart.id}.svg`, chartSvg(this.chart, about()), "image/svg+xml");
    const tools = [
      valuesButton,
      button("SVG", () => withWholeCore(saveSvg), { class: "quiet" }),
      button("PNG", () => this.savePng(), { class: "quiet" }),
    ];
    const caption = h("figcaption", { class: "panel-head" }, this.title, h("span", { class: "tools" }, ...tools));
    this.element = h("figure", { class: "panel", "data-chart": chart.id }, caption, plot, this.note, this.values);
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
    this.canvas.addEventListener("pointerleave", (event) => event.pointerType !== "touch" && this.pointAt(undefined));
    this.canvas.addEventListener("blur", () => this.pointAt(undefined));
    this.canvas.addEventListener("keydown", (event) => this.onKey(event));
    this.show(chart);
  }

  get isInSight(): boolean {
    return isInSight(this.canvas);
  }

  get listsValues(): boolean {
    return !this.values.hidden;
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

  draw(keptSurround?: number): void {
    const { width, height } = this.size;
    if (width === 0 || height === 0) return;
    const canvas = { width, height, scale: devicePixelRatio, is_dark: isDark() };
    this.drawing = drawChart(this.canvas, this.chart, canvas, keptSurround);
  }

  dispose(): void {
    this.sizeObserver.disconnect();
  }

  private showValues(): void {
    if (!this.values.hidden) fill(this.values, this.table.show({ ...chartTable(this.chart), is_folded: false }));
  }

  private savePng(): void {
    const canvas = h("canvas");
    drawPicture(canvas, this.chart, this.about(), PRINT_SCALE);
    canvas.toBlob((picture) => picture && download(`${this.chart.id}.png`, picture, "image/png"));
  }

  private across(x: number): number {
    const place = (value = 0) => (this.chart.x.is_log ? Math.log(value) : value);
    const [first, last] = [place(this.chart.xs[0]), place(this.chart.xs.at(-1))];
    const { left = 0, right = 0 } = this.drawing?.frame ?? {};
    return left + (right - left) * (last > first ? (place(x) - first) / (last - first) : 0.5);
  }

  private nearest(pixel: number): number {
    const distances = this.chart.xs.map((x) => Math.abs(this.across(x) - pixel));
    return distances.reduce((best, distance, index) => (distance < (distances[best] ?? 0) ? index : best), 0);
  }

  private onKey(event: KeyboardEvent): void {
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
    const rows = this.chart.lines
      .filter((line) => text(line.values[index]))
      .map((line) => {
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
    fill(this.readout, h("p", { class: "at" }, show(x, this.chart.x.unit)), ...rows);

    const [pixel, { top, bottom }] = [this.across(x), this.drawing.frame];
    Object.assign(this.rule.style, { left: `${pixel}px`, top: `${top}px`, height: `${bottom - top}px` });
    const beside = pixel < this.size.width / 2 ? pixel + 10 : pixel - 10 - this.readout.offsetWidth;
    const left = Math.max(0, Math.min(beside, this.size.width - this.readout.offsetWidth));
    Object.assign(this.readout.style, { left: `${left}px`, top: `${top}px` });
  }
}
