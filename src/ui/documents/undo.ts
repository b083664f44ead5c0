// Changes that remove or replace something of the person's. Each can be taken back later, from any workspace.

import { reverted } from '../../workspace/reverting';
import type { Workspace } from '../../workspace/workspace';
import { run } from '../running/runner';
import { watchOpening } from '../state/lifetimes';
import { notify, type NoticeAction } from '../state/notices';
import { useWorkspace } from '../state/workspace';
import { openDraft, openNew, openStored } from './navigation';
import { findWorkspace, useSaving } from './saving';

interface Change {
  /** A later change with the same topic, in the same workspace, takes its notice's place. */
  readonly topic: string;
  readonly text: string;
  /** Takes it back, where putting back whole files would not do. Undefined if it cannot. */
  readonly revert?: (now: Workspace) => Workspace | undefined;
  /** Other ways to go. Each runs once the change has been taken back. */
  readonly alternatives?: readonly NoticeAction[];
}

/** Makes `after` the open workspace's content, and shows a notice that offers Undo. */
export function changeWithUndo(after: Workspace, { topic, text, revert, alternatives = [] }: Change): void {
  const before = useWorkspace.getState();
  useWorkspace.setState(after);
  const comeBack = bookmark();

  async function undo(): Promise<void> {
    const wasAway = await comeBack();
    const now = useWorkspace.getState();
    const restored = revert ? revert(now) : reverted(before, after, now);
    if (!restored) return openBeside(before);
    useWorkspace.setState(restored);
    if (wasAway) void run();
  }

  notify({
    topic: `${topic} in ${useSaving.getState().current?.id}`,
    tone: 'info',
    sticky: true,
    text,
    undo: () => void undo(),
    actions: alternatives.map((other) => ({ ...other, run: () => void undo().then(() => other.run()) })),
  });
}

/**
 * Returns a function that opens the workspace which is open now, and tells whether that was necessary.
 * If it is not stored by then, it opens as it is now.
 */
export function bookmark(): () => Promise<boolean> {
  const isStillOpen = watchOpening();
  const workspace = useWorkspace.getState();
  const { current } = useSaving.getState();
  return async () => {
    if (isStillOpen()) return false;
    const found = current && (await findWorkspace(current.id).catch(() => undefined));
    if (found && found === useSaving.getState().current) return false;
    if (found) openStored(found);
    else openDraft(workspace);
    return true;
  };
}

/** Where taking a change back would cost later edits, both versions are kept. */
function openBeside(earlier: Workspace): void {
  const name = `${earlier.name} (restored)`;
  openNew({ ...earlier, name });
  notify({
    topic: 'restored',
    tone: 'info',
    text: `You have edited it since, so the earlier version is in a workspace of its own, “${name}”.`,
  });
}
