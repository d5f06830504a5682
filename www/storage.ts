// What the page keeps in the browser so that a reload loses nothing, and the button that forgets it.
//
// The format is promised to users: a later release must read version 1 or migrate it.

import type { KeptData } from "./data/panel";
import type { Mark } from "./data/sources";
import { button, byId, fill, h } from "./ui/dom";

const VERSION = 1;
const DATABASE = "backstop";
const STORE = "work";
/** Copying more than this at every change would be felt. */
const MOST_BYTES = 100e6;

export interface KeptViews {
  /** The fragment of the view that was showing. */
  address: string;
  /** Each view's fragment, as in a link. */
  views: Record<string, string>;
  /** The data that each view's fragment is for. */
  marks?: Record<string, Mark>;
}

interface Records {
  views: KeptViews;
  estimate: KeptData;
  banks: KeptData;
}

function promised<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

export class Storage {
  private database: Promise<IDBDatabase> | undefined;
  /** Set once the user has asked to forget, or a newer release's work is found, which must not be overwritten. */
  private isOff = false;

  constructor() {
    const forget = button("Forget it", () => void this.forget(), { class: "quiet" });
    this.say("So that a reload loses nothing, this browser keeps your settings and a copy of your files.", forget);
  }

  /** Undefined if there is nothing, or storage is blocked. */
  async load<K extends keyof Records>(key: K): Promise<Records[K] | undefined> {
    const record = await this.use("readonly", (store) => store.get(key)).catch(() => undefined);
    if (record === undefined || record.version === VERSION) return record;
    this.isOff = true;
    return undefined;
  }

  saveViews(views: KeptViews): void {
    this.save("views", views);
  }

  saveData(view: "estimate" | "banks", data: KeptData): void {
    const bytes = (data.entries ?? []).reduce((sum, { file }) => sum + file.size, data.tidy?.length ?? 0);
    if (bytes > MOST_BYTES && !this.isOff)
      this.say(
        "Your settings are kept in this browser, but these files are too large to keep.",
        byId("storage").querySelector("button"),
      );
    this.save(view, bytes > MOST_BYTES ? {} : data);
  }

  private save<K extends keyof Records>(key: K, record: Records[K]): void {
    if (this.isOff) return;
    this.use("readwrite", (store) => store.put({ version: VERSION, ...record }, key)).catch(() => {
      this.say("This browser will not keep your files, so a reload would lose them. Save makes a file of your work.");
    });
  }

  private async forget(): Promise<void> {
    this.isOff = true;
    await this.use("readwrite", (store) => store.clear()).catch(() => {});
    this.say("Forgotten. Nothing more is kept during this visit.");
  }

  private async use<T>(mode: IDBTransactionMode, work: (store: IDBObjectStore) => IDBRequest<T>): Promise<T> {
    if (!this.database) {
      const opening = indexedDB.open(DATABASE);
      opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
      this.database = promised(opening);
    }
    return promised(work((await this.database).transaction(STORE, mode).objectStore(STORE)));
  }

  private say(message: string, control?: HTMLElement | null): void {
    fill(byId("storage"), h("span", { role: "status" }, message), control ?? undefined);
  }
}
