// The files that a chart can be saved as.

import { type Chart, chartTable, drawPicture } from "#core";
import { chartCaption, chartSvg, journalSvg, tableCsv } from "#fitter";
import { withWholeCore } from "../whole-core";
import { words } from "../words";
import { button, h } from "./dom";
import { download } from "./download";
import { saveCsv } from "./table";

/** 2,560 pixels across: over 300 to the inch at the width of a page. */
const PRINT_SCALE = 4;
const SVG = "image/svg+xml";

function savePng(chart: Chart, about: string): void {
  const canvas = h("canvas");
  drawPicture(canvas, chart, about, PRINT_SCALE);
  canvas.toBlob((picture) => picture && download(`${chart.id}.png`, picture, "image/png"));
}

export function chartDownloads(current: () => Chart, about: () => string): HTMLElement[] {
  const item = (label: string, save: (chart: Chart) => void) =>
    button(label, () => withWholeCore(() => save(current())));
  return [
    item("SVG", (chart) => download(`${chart.id}.svg`, chartSvg(chart, about()), SVG)),
    button("PNG", () => savePng(current(), about())),
    item("CSV", (chart) => saveCsv(chart.id, tableCsv(chartTable(chart), about()))),
    item(words.forJournal, (chart) => download(`${chart.id}-journal.svg`, journalSvg(chart), SVG)),
    item(words.itsCaption, (chart) => download(`${chart.id}-caption.txt`, chartCaption(chart, about()), "text/plain")),
  ];
}
