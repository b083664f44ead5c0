// Workspaces in IndexedDB. A large data file is stored once under a key of its own, not with every keystroke.

import type { ViewSettings } from '../../views/settings';
import { toDocument } from '../document';
import { randomId } from '../random-id';
import type { DataFile, Workspace } from '../workspace';
import { readWorkspace } from '../workspace-document';
import { Connection, type Database } from './database';
import {
  blobKeysOf,
  sameStamp,
  summarize,
  withTexts,
  type Stamp,
  type WorkspaceRecord,
  type WorkspaceSummary,
} from './records';

/** In characters. Source files come by the thousand, so for them it is less. */
const LARGE_TEXT = 50_000;
const LARGE_CODE = 2000;

export interface SavedWorkspace {
  readonly workspace: Workspace;
  readonly stamp: Stamp | undefined;
}

/** A record whole, whether or not this release can read it. */
export interface RawWorkspace {
  readonly id: string;
  readonly document: unknown;
}

export function isLarge(file: DataFile): file is DataFile & { readonly text: string } {
  return 'text' in file && file.text.length >= (file.code ? LARGE_CODE : LARGE_TEXT);
}

export class WorkspaceStore {
  private readonly connection: Connection;
  /** The random part of the key under which a large file's text is stored. */
  private readonly blobNames = new WeakMap<DataFile, string>();

  /** `onAvailable` is called when the store works again after a StorageBusy. */
  constructor(onAvailable: () => void = () => {}) {
    this.connection = new Connection(onAvailable);
  }

  list(): Promise<WorkspaceSummary[]> {
    return this.connection.use(async (database) => {
      const transaction = database.transaction(['workspaces', 'blobs']);
      const records = await transaction.objectStore('workspaces').getAll();
      const blobKeys = new Set(await transaction.objectStore('blobs').getAllKeys());
      return records.map((record) => summarize(record, blobKeys));
    });
  }

  /** Throws a DocumentError if the record cannot be read. */
  async load(id: string): Promise<SavedWorkspace | undefined> {
    const record = await this.recordOf(id);
    return record && { workspace: await this.expand(record.document), stamp: record.stamp };
  }

  async loadRaw(id: string): Promise<RawWorkspace | undefined> {
    const record = await this.recordOf(id);
    return record && { id, document: await this.inlineTexts(record.document ?? record) };
  }

  /** Stores a document as it is, under an id that must be free. */
  async addRaw({ id, document }: RawWorkspace, savedAt = Date.now()): Promise<void> {
    const stamp = { writer: randomId(), save: 1 };
    await this.connection.use((database) => database.add('workspaces', { id, stamp, savedAt, document }));
  }

  /** A workspace as it is stored: small, whatever its data. */
  compact(id: string, workspace: Workspace): object {
    const data = workspace.data.map((file) =>
      isLarge(file) ? { ...file, text: undefined, blob: this.blobKey(id, file) } : file,
    );
    return toDocument('workspace', { ...workspace, data });
  }

  /** The opposite of `compact`. */
  async expand(document: unknown): Promise<Workspace> {
    const workspace = readWorkspace(await this.inlineTexts(document));
    blobKeysOf(document).forEach((key, i) => {
      if (key !== undefined) this.blobNames.set(workspace.data[i], key.slice(key.lastIndexOf('/') + 1));
    });
    return workspace;
  }

  /** Saves, unless another writer has saved since `base` was read. Returns false in that case. */
  save(
    id: string,
    workspace: Workspace,
    base: Stamp | undefined,
    stamp: Stamp,
    savedAt = Date.now(),
  ): Promise<boolean> {
    return this.connection.use((database) => this.saveIn(database, { id, stamp, savedAt }, workspace, base));
  }

  /** Changes the view alone, which never conflicts with another writer. Returns false if the workspace is gone. */
  saveView(id: string, view: ViewSettings): Promise<boolean> {
    return this.connection.use(async (database) => {
      const { store, done } = database.transaction('workspaces', 'readwrite');
      const write = async (): Promise<boolean> => {
        const record = await store.get(id);
        if (record) await store.put({ ...record, document: { ...(record.document as object), view } });
        return record !== undefined;
      };
      const [isThere] = await Promise.all([write(), done]);
      return isThere;
    });
  }

  async remove(id: string): Promise<void> {
    await this.connection.use((database) => {
      const transaction = database.transaction(['workspaces', 'blobs'], 'readwrite');
      return Promise.all([
        transaction.objectStore('workspaces').delete(id),
        transaction.objectStore('blobs').delete(blobsOf(id)),
        transaction.done,
      ]);
    });
  }

  private recordOf(id: string): Promise<WorkspaceRecord | undefined> {
    return this.connection.use((database) => database.get('workspaces', id));
  }

  private async saveIn(
    database: Database,
    { id, stamp, savedAt }: { readonly id: string; readonly stamp: Stamp; readonly savedAt: number },
    workspace: Workspace,
    base: Stamp | undefined,
  ): Promise<boolean> {
    const transaction = database.transaction(['workspaces', 'blobs'], 'readwrite');
    const records = transaction.objectStore('workspaces');
    const blobs = transaction.objectStore('blobs');
    const write = async (): Promise<boolean> => {
      const found = await records.get(id);
      const isOwn = found?.stamp?.writer === stamp.writer;
      if (found && !isOwn && !sameStamp(found.stamp, base)) return false;
      // A rescued edit may be older than what its tab went on to save.
      if (isOwn && found.stamp.save > stamp.save) return true;

      const unused = new Set(await blobs.getAllKeys(blobsOf(id)));
      for (const file of workspace.data.filter(isLarge)) {
        const key = this.blobKey(id, file);
        const isStored = unused.delete(key);
        if (!isStored) await blobs.put(file.text, key);
      }
      for (const key of unused) await blobs.delete(key);
      await records.put({ id, stamp, savedAt, document: this.compact(id, workspace) });
      return true;
    };
    const abort = (error: unknown): never => {
      if (!transaction.error) transaction.abort();
      // A transaction that runs out of room says so itself, while its requests only say that they were aborted.
      throw transaction.error ?? error;
    };
    const [saved] = await Promise.all([write().catch(abort), transaction.done]);
    return saved;
  }

  private blobKey(id: string, file: DataFile): string {
    if (!this.blobNames.has(file)) this.blobNames.set(file, randomId());
    return `${id}/${this.blobNames.get(file)}`;
  }

  private async inlineTexts(document: unknown): Promise<unknown> {
    const textOf = async (key: string | undefined) =>
      key === undefined ? undefined : this.connection.use((database) => database.get('blobs', key));
    return withTexts(document, await Promise.all(blobKeysOf(document).map(textOf)));
  }
}

function blobsOf(id: string): IDBKeyRange {
  return IDBKeyRange.bound(`${id}/`, `${id}/\uffff`);
}
