import { randomId } from '../random-id';
import { copyOf, sameContent, type Workspace } from '../workspace';
import { isOutOfRoom, StorageBusy } from './database';
import { describeWorkspace, type Stamp, type WorkspaceSummary } from './records';
import { discardRescue, recoverRescues, rescue, type Loss } from './rescue';
import { WorkspaceStore, type SavedWorkspace } from './workspace-store';

/** A workspace that this tab has open or has changed. The autosaver changes it in place. */
export interface OpenWorkspace {
  id: string;
  workspace: Workspace;
  /** What the store has, as far as this tab knows. Undefined until the first save. */
  saved?: SavedWorkspace | undefined;
  /** The date for its next save, if that only brings back what was stored before. */
  restoredDate?: number | undefined;
}

export type SaveFailure = 'full' | 'blocked' | 'busy';

export interface AutosaverEvents {
  /** An attempt to save has ended. Without a `failure`, the workspace is stored, or gone. */
  attempted(open: OpenWorkspace, failure: SaveFailure | undefined): void;
  /** Another tab changed it too, so it has become a copy with a new id and name. */
  forked(open: OpenWorkspace): void;
  /** Another tab has saved or deleted this workspace. */
  changedElsewhere(id: string): void;
  /** The store was busy, and is not any more. */
  available(): void;
}

/** Saves workspaces as they change, and never over a change that this tab has not seen. */
export class Autosaver {
  readonly store = new WorkspaceStore(() => {
    void this.retry();
    this.events.available();
  });

  private readonly writer = randomId();
  private saveCount = 0;
  /** Changed and not yet saved. If the store fails, they stay here and can still be listed and opened. */
  private readonly unsaved = new Set<OpenWorkspace>();
  /** Those for which no attempt has begun since their last change. */
  private readonly due = new Set<OpenWorkspace>();
  /** Settles when all attempts so far are over. */
  private queue = Promise.resolve();
  private readonly channel = new BroadcastChannel('caiman.workspaces');

  constructor(private readonly events: AutosaverEvents) {
    this.channel.onmessage = ({ data }: MessageEvent<string>) => events.changedElsewhere(data);
  }

  /** Resolves when the attempt to save is over. */
  keep(open: OpenWorkspace): Promise<void> {
    this.unsaved.add(open);
    this.due.add(open);
    this.queue = this.queue.then(() => this.attempt(open));
    return this.queue;
  }

  /** Whether all of its content is stored. */
  isSaved({ workspace, saved }: OpenWorkspace): boolean {
    return saved !== undefined && sameContent(workspace, saved.workspace);
  }

  /** Throws if the store fails, or if its record cannot be read. */
  async find(id: string): Promise<OpenWorkspace | undefined> {
    await this.queue;
    const unsaved = [...this.unsaved].find((open) => open.id === id);
    if (unsaved) return unsaved;
    const saved = await this.store.load(id);
    return saved && { id, workspace: saved.workspace, saved };
  }

  /** The newest first. With a `failure`, the stored ones are missing. */
  async list(): Promise<{ summaries: WorkspaceSummary[]; failure: SaveFailure | undefined }> {
    await this.queue;
    let failure: SaveFailure | undefined;
    const stored = await this.store.list().catch((error: unknown) => {
      failure = failureOf(error);
      return [];
    });
    const unsaved = [...this.unsaved].map(({ id, workspace }) => ({
      id,
      savedAt: Date.now(),
      ...describeWorkspace(workspace),
    }));
    const summaries = [...unsaved, ...stored.filter(({ id }) => !unsaved.some((other) => other.id === id))];
    return { summaries: summaries.sort((a, b) => (b.savedAt ?? 0) - (a.savedAt ?? 0)), failure };
  }

  async remove(id: string): Promise<void> {
    await this.queue;
    const unsaved = [...this.unsaved].filter((open) => open.id === id);
    for (const open of unsaved) {
      this.settle(open);
      this.events.attempted(open, undefined);
    }
    await this.store.remove(id).catch((error: unknown) => {
      if (unsaved.length === 0) throw error;
    });
    this.channel.postMessage(id);
    // There may be room now for what did not fit.
    await this.retry();
  }

  /** For a page that may be about to go. Returns whether it could go without losing anything. */
  rescue(isLastChance: boolean): boolean {
    const outcomes = [...this.unsaved].map(
      (open) => rescue(this.store, open, this.nextStamp(), isLastChance) || this.isSaved(open),
    );
    return !outcomes.includes(false);
  }

  /** Saves what earlier pages rescued. */
  recover(): Promise<Loss[]> {
    return recoverRescues(this.store);
  }

  private async retry(): Promise<void> {
    await Promise.all([...this.unsaved].map((open) => this.keep(open)));
  }

  private async attempt(open: OpenWorkspace): Promise<void> {
    if (!this.due.delete(open)) return;
    const failure = await this.write(open).then(() => undefined, failureOf);
    this.events.attempted(open, failure);
  }

  private async write(open: OpenWorkspace): Promise<void> {
    const { id, workspace, saved } = open;
    if (this.isSaved(open)) {
      const isThere = await this.store.saveView(id, workspace.view);
      if (!isThere) this.events.changedElsewhere(id);
    } else {
      const stamp = this.nextStamp();
      const isWritten = await this.store.save(id, workspace, saved?.stamp, stamp, open.restoredDate);
      if (!isWritten) return this.fork(open);
      open.saved = { workspace, stamp };
      open.restoredDate = undefined;
      this.channel.postMessage(id);
    }
    if (open.workspace === workspace) this.settle(open);
  }

  private fork(open: OpenWorkspace): Promise<void> {
    discardRescue(open.id, this.writer);
    open.id = randomId();
    open.workspace = copyOf(open.workspace);
    open.saved = undefined;
    this.events.forked(open);
    return this.write(open);
  }

  private settle(open: OpenWorkspace): void {
    this.unsaved.delete(open);
    discardRescue(open.id, this.writer);
  }

  private nextStamp(): Stamp {
    this.saveCount++;
    return { writer: this.writer, save: this.saveCount };
  }
}

function failureOf(error: unknown): SaveFailure {
  if (error instanceof StorageBusy) return 'busy';
  return isOutOfRoom(error) ? 'full' : 'blocked';
}
