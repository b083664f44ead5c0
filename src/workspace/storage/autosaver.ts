import { keysStartingWith, recall, remember } from './local';
import { randomId, WorkspaceStore, type Stamp, type Stored, type Summary } from './workspace-store';
import { sameContent, type Workspace } from '../workspace';

/** A workspace that this tab has open or has changed. */
export interface OpenWorkspace {
  id: string;
  workspace: Workspace;
  /** What the store has, as far as this tab knows. Undefined until the first save. */
  saved?: { readonly workspace: Workspace; readonly stamp: Stamp } | undefined;
}

export interface AutosaverEvents {
  /** Saving works, or has stopped working for this reason. */
  status(failure: 'full' | 'blocked' | undefined): void;
  /** Another tab changed it too, so it has become a copy with a new id and name. */
  forked(held: OpenWorkspace): void;
  /** Another tab has saved this workspace. */
  changedElsewhere(id: string): void;
}

interface Rescue extends Pick<Stored, 'id' | 'stamp' | 'document'> {
  readonly base: Stamp | undefined;
}

/** Saves workspaces as they change, and never over a change that this tab has not seen. */
export class Autosaver {
  private readonly store = new WorkspaceStore();
  private readonly writer = randomId();
  private saves = 0;
  /** Changed and not yet saved. If the store fails, they stay here and can still be listed and opened. */
  private readonly waiting = new Set<OpenWorkspace>();
  private flushing = Promise.resolve();
  private readonly channel = new BroadcastChannel('caiman.workspaces');

  constructor(private readonly events: AutosaverEvents) {
    this.channel.onmessage = ({ data }: MessageEvent<string>) => events.changedElsewhere(data);
  }

  get hasUnsaved(): boolean {
    return [...this.waiting].some(
      ({ workspace, saved }) => !saved || !sameContent(workspace, saved.workspace),
    );
  }

  /** Resolves when the attempt to save is over. */
  keep(held: OpenWorkspace): Promise<void> {
    this.waiting.add(held);
    return (this.flushing = this.flushing.then(() => this.flush()));
  }

  async find(id: string): Promise<OpenWorkspace | undefined> {
    await this.flushing;
    const waiting = [...this.waiting].find((held) => held.id === id);
    const saved = waiting ? undefined : await this.store.load(id);
    return waiting ?? (saved && { id, workspace: saved.workspace, saved });
  }

  /** The newest first. */
  async list(): Promise<Summary[]> {
    await this.flushing;
    const stored = await this.store.list().catch(() => []);
    const unsaved = [...this.waiting].map(({ id, workspace }) => ({
      id,
      name: workspace.name,
      savedAt: Date.now(),
      files: workspace.data.map(({ name }) => name),
    }));
    return [...unsaved, ...stored.filter(({ id }) => !unsaved.some((other) => other.id === id))].sort(
      (a, b) => b.savedAt - a.savedAt,
    );
  }

  async remove(id: string): Promise<void> {
    await this.flushing;
    const waiting = [...this.waiting].filter((held) => held.id === id);
    for (const held of waiting) this.waiting.delete(held);
    await this.store.remove(id).catch((error: unknown) => {
      if (waiting.length === 0) throw error;
    });
  }

  /** For a page that is about to go: IndexedDB may not get to finish, but localStorage is written at once. */
  rescue(): void {
    for (const { id, workspace, saved } of this.waiting) {
      const rescue = {
        id,
        base: saved?.stamp,
        stamp: this.nextStamp(),
        document: this.store.compact(id, workspace),
      };
      const allStored = workspace.data.every(
        (file, i) => !('blob' in rescue.document.data[i]) || saved?.workspace.data.includes(file),
      );
      remember(
        this.rescueKey(id),
        allStored ? rescue : { ...rescue, document: { ...rescue.document, data: workspace.data } },
      );
    }
  }

  /** Saves what pages that have gone left in localStorage. */
  async recover(): Promise<void> {
    for (const key of keysStartingWith('rescue.')) {
      try {
        const { id, base, stamp, document } = recall(key) as Rescue;
        const workspace = await this.store.restore({ document });
        if (!(await this.store.save(id, workspace, base, stamp)))
          await this.store.save(randomId(), copyOf(workspace), undefined, stamp);
        remember(key, undefined);
      } catch {
        // It stays for the next visit.
      }
    }
  }

  private async flush(): Promise<void> {
    if (this.waiting.size === 0) return;
    try {
      for (const held of [...this.waiting]) await this.write(held);
      this.events.status(undefined);
    } catch (error) {
      this.events.status(error instanceof Error && error.name === 'QuotaExceededError' ? 'full' : 'blocked');
    }
  }

  private async write(held: OpenWorkspace): Promise<void> {
    const { id, workspace, saved } = held;
    if (saved && sameContent(workspace, saved.workspace)) {
      await this.store.saveView(id, workspace.view);
    } else {
      const stamp = this.nextStamp();
      if (!(await this.store.save(id, workspace, saved?.stamp, stamp))) {
        remember(this.rescueKey(id), undefined);
        Object.assign(held, { id: randomId(), workspace: copyOf(held.workspace), saved: undefined });
        this.events.forked(held);
        return this.write(held);
      }
      held.saved = { workspace, stamp };
      this.channel.postMessage(id);
    }
    if (held.workspace !== workspace) return;
    this.waiting.delete(held);
    remember(this.rescueKey(id), undefined);
  }

  private nextStamp(): Stamp {
    return { writer: this.writer, save: ++this.saves };
  }

  private rescueKey(id: string): string {
    return `rescue.${this.writer}.${id}`;
  }
}

export function copyOf(workspace: Workspace): Workspace {
  return { ...workspace, name: `${workspace.name} (copy)` };
}
