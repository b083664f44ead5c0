// The connection to IndexedDB.
//
// It asks for no version, and so never needs an upgrade. A tab of the first release does not let go of the database,
// so an upgrade would wait for as long as such a tab is open. Documents carry their own versions, and a new kind of
// record belongs in a database of its own.

import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import type { WorkspaceRecord } from './records';

interface Schema extends DBSchema {
  workspaces: { key: string; value: WorkspaceRecord };
  /** Keyed by the workspace's id, a slash and a random part. */
  blobs: { key: string; value: string };
}

export type Database = IDBPDatabase<Schema>;

/** The database has not opened yet, as happens while another tab waits to upgrade it. */
export class StorageBusy extends Error {
  constructor() {
    super('The browser’s storage is held up, most likely by another tab of Caiman.');
  }
}

export function isOutOfRoom(error: unknown): boolean {
  return error instanceof Error && error.name === 'QuotaExceededError';
}

const OPEN_PATIENCE_MS = 3000;

export class Connection {
  private opening: Promise<Database> | undefined;

  /** `onLateOpen` is called when the database opens after all, once callers have been told that it is busy. */
  constructor(private readonly onLateOpen: () => void) {}

  /**
   * Rejects with StorageBusy in place of waiting for long. Safari drops connections without telling the page, so
   * `work` that fails is done once more, on a new one.
   */
  async use<Result>(work: (database: Database) => Promise<Result>): Promise<Result> {
    const opening = this.open();
    const database = await opening;
    try {
      return await work(database);
    } catch (error) {
      if (isOutOfRoom(error)) throw error;
      database.close();
      if (this.opening === opening) this.opening = undefined;
      return work(await this.open());
    }
  }

  private open(): Promise<Database> {
    this.opening ??= this.connect();
    return this.opening;
  }

  private async connect(): Promise<Database> {
    const forget = (): void => {
      this.opening = undefined;
    };
    const request = Promise.resolve().then(() =>
      openDB<Schema>('caiman', undefined, {
        upgrade(database) {
          database.createObjectStore('workspaces', { keyPath: 'id' });
          database.createObjectStore('blobs');
        },
        // Another tab wants to upgrade or delete the database. The next use opens it again.
        blocking(_current, _wanted, event) {
          (event.target as IDBDatabase).close();
          forget();
        },
        terminated: forget,
      }),
    );
    request.catch(forget);

    let timer: ReturnType<typeof setTimeout> | undefined;
    const impatience = new Promise<undefined>((resolve) => {
      timer = setTimeout(() => resolve(undefined), OPEN_PATIENCE_MS);
    });
    const database = await Promise.race([request, impatience]).finally(() => clearTimeout(timer));
    if (database) return database;

    const openedLate = (): void => {
      this.opening = request;
      this.onLateOpen();
    };
    request.then(openedLate, forget);
    throw new StorageBusy();
  }
}
