// Workspaces in IndexedDB. A large data file is stored once under a key of its own, not with every keystroke.

import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { readWorkspace, toDocument } from '../document';
import type { DataFile, ViewState, Workspace } from '../workspace';

const LARGE_TEXT = 50_000;

type StoredFile = DataFile | (Omit<DataFile, 'text'> & { readonly blob: string });

/** Who wrote a workspace last, and which of that writer's saves it was. */
export interface Stamp {
  readonly writer: string;
  readonly save: number;
}

export interface Stored {
  readonly id: string;
  readonly stamp: Stamp;
  readonly savedAt: number;
  readonly document: Omit<Workspace, 'data'> & { readonly data: readonly StoredFile[] };
}

export interface Summary {
  readonly id: string;
  readonly name: string;
  readonly savedAt: number;
  readonly files: readonly string[];
}

interface Schema extends DBSchema {
  workspaces: { key: string; value: Stored };
  /** Keyed by the workspace's id, a slash and a random part. */
  blobs: { key: string; value: string };
}

export function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join('');
}

export class WorkspaceStore {
  private database: Promise<IDBPDatabase<Schema>> | undefined;
  private readonly blobNames = new WeakMap<DataFile, string>();

  async list(): Promise<Summary[]> {
    const all = await (await this.open()).getAll('workspaces');
    return all.map(({ id, savedAt, document }) => ({
      id,
      savedAt,
      name: document.name,
      files: document.data.map(({ name }) => name),
    }));
  }

  async load(id: string): Promise<{ workspace: Workspace; stamp: Stamp } | undefined> {
    const stored = await (await this.open()).get('workspaces', id);
    return stored && { workspace: await this.restore(stored), stamp: stored.stamp };
  }

  /** The workspace in a record, with the texts of its large files. */
  async restore({ document }: Pick<Stored, 'document'>): Promise<Workspace> {
    const database = await this.open();
    const withText = async (file: StoredFile) =>
      'blob' in file ? { ...file, text: await database.get('blobs', file.blob) } : file;
    const workspace = readWorkspace({ ...document, data: await Promise.all(document.data.map(withText)) });
    document.data.forEach(
      (file, i) =>
        'blob' in file &&
        this.blobNames.set(workspace.data[i], file.blob.slice(file.blob.lastIndexOf('/') + 1)),
    );
    return workspace;
  }

  /** A workspace as it is stored: small, whatever its data. */
  compact(id: string, workspace: Workspace): Stored['document'] {
    const data = workspace.data.map((file): StoredFile => {
      if (!('text' in file) || file.text.length < LARGE_TEXT) return file;
      if (!this.blobNames.has(file)) this.blobNames.set(file, randomId());
      return {
        name: file.name,
        header: file.header,
        sample: file.sample,
        blob: `${id}/${this.blobNames.get(file)}`,
      };
    });
    return toDocument('workspace', { ...workspace, data });
  }

  /** Saves, unless someone else has saved since `base` was read. Returns whether it did. */
  async save(id: string, workspace: Workspace, base: Stamp | undefined, stamp: Stamp): Promise<boolean> {
    const document = this.compact(id, workspace);
    const transaction = (await this.open()).transaction(['workspaces', 'blobs'], 'readwrite');
    const [records, blobs] = [transaction.objectStore('workspaces'), transaction.objectStore('blobs')];
    const write = async (): Promise<boolean> => {
      const found = (await records.get(id))?.stamp;
      if (
        found &&
        found.writer !== stamp.writer &&
        (found.writer !== base?.writer || found.save !== base.save)
      )
        return false;
      const unused = new Set(await blobs.getAllKeys(blobsOf(id)));
      for (const [i, file] of document.data.entries()) {
        const original = workspace.data[i];
        if ('blob' in file && 'text' in original && !unused.delete(file.blob))
          await blobs.put(original.text, file.blob);
      }
      for (const key of unused) await blobs.delete(key);
      await records.put({ id, stamp, savedAt: Date.now(), document });
      return true;
    };
    const abort = (error: unknown): never => {
      if (!transaction.error) transaction.abort();
      throw error;
    };
    const [saved] = await Promise.all([write().catch(abort), transaction.done]);
    return saved;
  }

  /** Changes the view alone, which never conflicts with another writer. */
  async saveView(id: string, view: ViewState): Promise<void> {
    const { store, done } = (await this.open()).transaction('workspaces', 'readwrite');
    const write = async (): Promise<unknown> => {
      const stored = await store.get(id);
      return stored && store.put({ ...stored, document: { ...stored.document, view } });
    };
    await Promise.all([write(), done]);
  }

  async remove(id: string): Promise<void> {
    const transaction = (await this.open()).transaction(['workspaces', 'blobs'], 'readwrite');
    await Promise.all([
      transaction.objectStore('workspaces').delete(id),
      transaction.objectStore('blobs').delete(blobsOf(id)),
      transaction.done,
    ]);
  }

  private async open(): Promise<IDBPDatabase<Schema>> {
    const forget = (): void => void (this.database = undefined);
    this.database ??= openDB<Schema>('caiman', 1, {
      upgrade(database) {
        database.createObjectStore('workspaces', { keyPath: 'id' });
        database.createObjectStore('blobs');
      },
      terminated: forget,
    });
    this.database.catch(forget);
    return this.database;
  }
}

function blobsOf(id: string): IDBKeyRange {
  return IDBKeyRange.bound(`${id}/`, `${id}/\uffff`);
}
