// Changes that remove or replace something of the person's. Each can be taken back later, from any workspace.

import { reverted } from '../../../workspace/reverting';
import type { Workspace } from '../../../workspace/workspace';
import { onOpening, useOpening, watchOpening } from '../../foundations/lifetimes';
import { notify, useNotices, type Notice, type NoticeAction } from '../../foundations/notices';
import { run } from '../running/runner';
import { useWorkspace } from '../stores/workspace';
import { openDraft, openNew, openStored } from './navigation';
import { findWorkspace, useSaving } from './saving';

interface Change {
  /** A later change with the same topic, in the same workspace, hides its notice until that one is undone. */
  readonly topic: string;
  readonly text: string;
  /** Takes it back, where putting back whole files would not do. Undefined if it cannot. */
  readonly revert?: (now: Workspace) => Workspace | undefined;
  /** Other ways to go. Each runs once the change has been taken back. */
  readonly alternatives?: readonly NoticeAction[];
}

/** The changes of one topic that can be taken back, the latest last. Only that one's notice is shown. */
interface Offer {
  readonly workspace: { readonly id: string | undefined; readonly name: string };
  readonly stack: readonly Notice[];
}

/** Each keeps the files that it has replaced in memory. */
const MOST_STACKED = 10;

const offers = new Map<string, Offer>();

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

  const workspace = { id: useSaving.getState().current?.id, name: after.name };
  const ownTopic = `${topic} in ${workspace.id}`;
  forgetDismissed();
  const earlier = offers.get(ownTopic)?.stack ?? [];
  const undoAndOfferEarlier = async (): Promise<void> => {
    await undo();
    const { stack = [] } = offers.get(ownTopic) ?? {};
    show(ownTopic, { workspace, stack: stack.slice(0, -1) });
  };
  const notice: Notice = {
    topic: ownTopic,
    tone: 'info',
    sticky: true,
    text,
    undo: () => void undoAndOfferEarlier(),
    actions: alternatives.map((other) => ({ ...other, run: () => void undo().then(() => other.run()) })),
  };
  show(ownTopic, { workspace, stack: [...earlier, notice].slice(-MOST_STACKED) });
}

function forgetDismissed(): void {
  const shown = new Set(useNotices.getState().notices.map(({ topic }) => topic));
  for (const topic of offers.keys()) if (!shown.has(topic)) offers.delete(topic);
}

function show(topic: string, offer: Offer): void {
  const notice = offer.stack.at(-1);
  if (notice) offers.set(topic, offer);
  else offers.delete(topic);
  if (notice) notify(asSeenFromHere(notice));
}

/** Seen from another workspace, a notice says which one it is about. */
function asSeenFromHere(notice: Notice): Notice {
  const { workspace, stack } = offers.get(notice.topic) ?? {};
  const original = stack?.at(-1);
  if (!workspace || !original) return notice;
  const isAway = workspace.id !== useOpening.getState().origin;
  return isAway && workspace.id
    ? { ...original, text: `In “${workspace.name}”: ${original.text}` }
    : original;
}

onOpening(() => useNotices.setState(({ notices }) => ({ notices: notices.map(asSeenFromHere) })));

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
    text: `It has changed again since, so the earlier version is in a workspace of its own, “${name}”.`,
  });
}
