// What the page keeps in the browser so that a reload loses nothing, and the button that forgets it.
//
// The format is promised to users: a later release must read every earlier version.

import { upgradedFrom } from "#core";
import type { DataContent, DataId } from "./data/content";
import { forgetLanguage } from "./language";
import { button, byId, fill, h } from "./ui/dom";
import type { Settings } from "./ui/form-plan";
import { notify } from "./ui/notices";
import { forgetOpenTopics } from "./ui/open-topics";
import { words } from "./words";

const VERSION = 4;
const DATABASE = "backstop";
const STORE = "work";
/** Copying more than this at every change would be felt. */
export const MOST_BYTES = 100e6;
const MOST_BYTES_IN_ALL = 250e6;
const MOST_DATA_RECORDS = 20;

export interface KeptViews {
  /** The fragment of the view that was showing. */
  address: string;
  /** Each view's fragment, as in a link. */
  views: Record<string, string>;
  /** The data that each fragment is for. Version 1 had none. */
  marks?: Record<string, DataId>;
  /** Whether the tab of Price last showed a table of firms. */
  showsFirms?: boolean;
}

/** A view's own files or its opened data, and the settings that they last had. */
export interface KeptSource {
  mark: DataId;
  settings: Settings | undefined;
  /** What was said of its other banks, since version 4. */
  others?: Record<string, Settings>;
}

interface Records {
  views: KeptViews;
  /** In version 1 these held the data itself. */
  estimate: KeptSource | DataContent;
  banks: KeptSource | DataContent;
  "estimate opened": KeptSource;
  "banks opened": KeptSource;
  /** The data records, the newest first. */
  shelf: { listed: { mark: DataId; bytes: number }[] };
  [key: `data ${DataId}`]: DataContent;
}

function promised<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

const put = <K extends keyof Records>(store: IDBObjectStore, key: K, record: Records[K]) =>
  promised(store.put({ ...record, version: VERSION }, key));

/** A link has a version of its own, so only the settings that stand bare in a record need this. */
function upgraded<T extends { version: number; settings?: Settings }>(key: string, record: T): T {
  if (!record.settings) return record;
  const task = key.startsWith("estimate") ? "fit" : "panel";
  const { settings } = upgradedFrom({ task, settings: record.settings, data: undefined }, record.version);
  return { ...record, settings };
}

export class Storage {
  private readonly forgetButton = button(words.forget, () => void this.forget(), { class: "quiet" });
  private database: Promise<IDBDatabase> | undefined;
  /** Set once the user has asked to forget, or a newer release's work is found, which must not be overwritten. */
  private isOff = false;
  private isKnownFull = false;
  private hasLeftOut = false;
  private lastWrite: Promise<unknown> | undefined;

  constructor() {
    this.say(words.kept);
  }

  /** Undefined if there is nothing, or storage is blocked. */
  async load<K extends keyof Records>(key: K): Promise<Records[K] | undefined> {
    const record = await this.use("readonly", (store) => promised(store.get(key))).catch(() => undefined);
    if (record === undefined) return undefined;
    if (record.version <= VERSION) return upgraded(key, record);
    this.isOff = true;
    return undefined;
  }

  save<K extends Exclude<keyof Records, "shelf" | `data ${DataId}`>>(key: K, record: Records[K]): void {
    this.write((store) => put(store, key, record));
  }

  /** Waits for what is being written, and says whether a reload would find everything. */
  async hasKeptAll(): Promise<boolean> {
    await this.lastWrite;
    return !(this.isOff || this.hasLeftOut);
  }

  /** The oldest data makes room. */
  saveData(mark: DataId, content: DataContent, bytes: number): void {
    if (bytes > MOST_BYTES) {
      this.hasLeftOut = true;
      if (!this.isOff) this.say(words.tooLarge);
      return;
    }
    this.write(async (store) => {
      const shelf: Records["shelf"] | undefined = await promised(store.get("shelf"));
      const others = (shelf?.listed ?? []).filter((item) => item.mark !== mark);
      if (others.length === (shelf?.listed.length ?? 0)) await put(store, `data ${mark}`, content);
      const listed = [{ mark, bytes }, ...others];
      while (listed.length > MOST_DATA_RECORDS || listed.reduce((sum, item) => sum + item.bytes, 0) > MOST_BYTES_IN_ALL)
        store.delete(`data ${listed.pop()?.mark}`);
      await put(store, "shelf", { listed });
    });
  }

  private write(work: (store: IDBObjectStore) => Promise<unknown>): void {
    if (this.isOff) return;
    this.lastWrite = this.use("readwrite", work).catch((error) => {
      this.hasLeftOut = true;
      this.say(words.notKept);
      // Storage that is blocked is the user's own choice, and the footer is enough for it.
      if (error?.name === "QuotaExceededError" && !this.isKnownFull) notify(words.storageFull, [words.notKept]);
      this.isKnownFull ||= error?.name === "QuotaExceededError";
    });
  }

  private async forget(): Promise<void> {
    this.isOff = true;
    forgetLanguage();
    forgetOpenTopics();
    await this.use("readwrite", (store) => promised(store.clear())).catch(() => {});
    this.say(words.forgotten);
  }

  private async use<T>(mode: IDBTransactionMode, work: (store: IDBObjectStore) => Promise<T>): Promise<T> {
    if (!this.database) {
      const opening = indexedDB.open(DATABASE);
      opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
      this.database = promised(opening);
    }
    const transaction = (await this.database).transaction(STORE, mode);
    // A write that finds no room fails only here, after its request has succeeded.
    const committed = new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    });
    return (await Promise.all([work(transaction.objectStore(STORE)), committed]))[0];
  }

  private say(message: string): void {
    fill(byId("storage"), h("span", { role: "status" }, message), !this.isOff && this.forgetButton);
  }
}
