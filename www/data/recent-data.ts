// The data that was lately on view, found by its id.

import type { Storage } from "../storage";
import { bytesOf, type DataContent, type DataId, idOf, NO_DATA } from "./content";

const MOST_IN_MEMORY = 20;

export class RecentData {
  /** The oldest first. It serves when the browser's storage cannot. */
  private readonly inMemory = new Map<DataId, DataContent>();

  constructor(private readonly storage: Storage) {}

  put(content: DataContent): DataId {
    const id = idOf(content);
    if (id === NO_DATA) return id;
    this.inMemory.delete(id);
    this.inMemory.set(id, content);
    for (const old of [...this.inMemory.keys()].slice(0, -MOST_IN_MEMORY)) this.inMemory.delete(old);
    this.storage.saveData(id, content, bytesOf(content));
    return id;
  }

  async get(id: DataId): Promise<DataContent | undefined> {
    // The stored files are copies, where those in memory fail once they change on disk.
    return (await this.storage.load(`data ${id}`)) ?? this.inMemory.get(id);
  }
}
