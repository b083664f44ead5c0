// Edits that a closing page leaves in localStorage. IndexedDB may not get to finish then; localStorage is written at once.

import { toDocument } from '../document';
import { randomId } from '../random-id';
import { copyOf, type Workspace } from '../workspace';
import { keysStartingWith, recall, remember } from './local';
import type { Stamp } from './records';
import { isLarge, type SavedWorkspace, type WorkspaceStore } from './workspace-store';

interface Rescue {
  readonly id: string;
  /** The save that the edit started from. */
  readonly base: Stamp | undefined;
  readonly stamp: Stamp;
  readonly document: unknown;
  /**
   * What to recover if `document` names a large file whose save did not finish: the same edit without such files.
   * Where an earlier text of one is stored, that stays.
   */
  readonly fallback?: { readonly document: unknown; readonly lostFiles: readonly string[] };
}

export interface UnsavedEdit {
  readonly id: string;
  readonly workspace: Workspace;
  readonly saved?: SavedWorkspace | undefined;
}

/** Data files of a workspace that the page was closed too early to store. */
export interface Loss {
  readonly workspace: string;
  readonly files: readonly string[];
}

const PREFIX = 'rescue.';
/** Browsers give localStorage about this many characters, so more is not worth trying. */
const MOST_RESCUED = 5_000_000;

/** Returns whether there was room for all of it. If not, and `isLastChance` is set, rescues as much as fits. */
export function rescue(
  store: WorkspaceStore,
  edit: UnsavedEdit,
  stamp: Stamp,
  isLastChance: boolean,
): boolean {
  const { id, workspace, saved } = edit;
  const leave = (content: Pick<Rescue, 'document' | 'fallback'>): boolean =>
    remember(keyOf(id, stamp.writer), { id, base: saved?.stamp, stamp, ...content });
  const unstored = workspace.data.filter(isLarge).filter((file) => !saved?.workspace.data.includes(file));
  if (unstored.length === 0) return leave({ document: store.compact(id, workspace) });

  const mayFit = unstored.reduce((length, { text }) => length + text.length, 0) < MOST_RESCUED;
  if (mayFit && leave({ document: toDocument('workspace', workspace) })) return true;
  if (!isLastChance) return false;

  const lostFiles = unstored.map(({ name }) => name);
  const data = workspace.data.flatMap((file) =>
    lostFiles.includes(file.name)
      ? (saved?.workspace.data.find(({ name }) => name === file.name) ?? [])
      : file,
  );
  leave({
    document: store.compact(id, workspace),
    fallback: { document: store.compact(id, { ...workspace, data }), lostFiles },
  });
  return false;
}

export function discardRescue(id: string, writer: string): void {
  remember(keyOf(id, writer), undefined);
}

/** Saves what pages that have gone left behind. What cannot be saved now stays for the next visit. */
export async function recoverRescues(store: WorkspaceStore): Promise<Loss[]> {
  const losses: Loss[] = [];
  for (const key of keysStartingWith(PREFIX)) {
    try {
      const loss = await recover(store, recall(key) as Rescue);
      if (loss) losses.push(loss);
      remember(key, undefined);
    } catch {
      continue;
    }
  }
  return losses;
}

async function recover(
  store: WorkspaceStore,
  { id, base, stamp, document, fallback }: Rescue,
): Promise<Loss | undefined> {
  const whole = await store.expand(document).catch(() => undefined);
  const workspace = whole ?? (await store.expand(fallback?.document));
  const isSaved = await store.save(id, workspace, base, stamp);
  if (!isSaved) await store.save(randomId(), copyOf(workspace), undefined, stamp);
  return !whole && fallback ? { workspace: workspace.name, files: fallback.lostFiles } : undefined;
}

function keyOf(id: string, writer: string): string {
  return `${PREFIX}${writer}.${id}`;
}
