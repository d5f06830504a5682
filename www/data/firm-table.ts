// The one table of firms that Price has, and the reading of a file to see whether it is one.

import type { Job } from "#core";
import type { FilePreview } from "#reader";
import { readerEngine } from "../worker/engine";
import { type DataId, NO_DATA } from "./content";
import type { RecentData } from "./recent-data";

/** A larger file is a bank's history, which should not be read twice. */
const MOST_BYTES = 5e6;

export interface TableRead {
  file: FilePreview;
  /** Undefined if the file has a problem. */
  tidy: string | undefined;
}

/** Undefined unless it has a column of equity's volatility. */
export async function readTableOfFirms(file: File): Promise<TableRead | undefined> {
  if (file.size > MOST_BYTES) return undefined;
  const engine = readerEngine();
  try {
    const [read] = (await engine.call("read", [{ id: 0, file, corrections: {} }])).files;
    const columns = read?.sheets.flatMap((sheet) => sheet.columns) ?? [];
    if (!read || !columns.some(({ role }) => role === "equity_volatility")) return undefined;
    return { file: read, tidy: read.problem ? undefined : await engine.call("tidy", undefined) };
  } catch {
    // Estimate will read it too, and say what is wrong.
    return undefined;
  } finally {
    engine.stop();
  }
}

export class FirmTable {
  dataId: DataId = NO_DATA;
  tidy: string | undefined;

  constructor(private readonly recentData: RecentData) {}

  /** Fetches a job's own data, or that which `id` names. */
  async prepare({ data }: Job, id = this.dataId): Promise<void> {
    const kept = data === undefined ? await this.recentData.get(id) : { tidy: data };
    this.tidy = kept?.tidy;
    this.dataId = this.tidy === undefined ? NO_DATA : this.recentData.put({ tidy: this.tidy });
  }
}
