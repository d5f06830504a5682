// Every table of an answer, saved as one workbook.

import type { Section } from "#core";
import { tableSheets } from "#fitter";
import { loadExtra } from "../extras/load";
import { loadWholeCore } from "../whole-core";
import { words } from "../words";
import { download } from "./download";
import { notify } from "./notices";

const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

export async function saveWorkbook(sections: Section[], about: string): Promise<void> {
  try {
    const [{ workbook }] = await Promise.all([loadExtra("workbook"), loadWholeCore()]);
    const tables = sections.flatMap((section) => section.tables);
    download("backstop-tables.xlsx", await workbook(tableSheets(tables, about)), XLSX);
  } catch {
    notify(words.workbookNotSaved);
    scrollTo(0, 0);
  }
}
