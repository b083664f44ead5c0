// Every workspace that is opened is an entry in the browser's history: a link or an example by its address, a stored
// workspace by its id, any other draft by its content.

import { digest } from '../../../text/digest';
import { isEmbedded } from '../../../workspace/address';
import { DocumentError, toDocument } from '../../../workspace/document';
import { loadExample, WELCOME } from '../../../workspace/examples';
import { mainTextOf } from '../../../workspace/files';
import type { Link } from '../../../workspace/link';
import { randomId } from '../../../workspace/random-id';
import type { OpenWorkspace } from '../../../workspace/storage/autosaver';
import { StorageBusy } from '../../../workspace/storage/database';
import { recall } from '../../../workspace/storage/local';
import { createWorkspace, type Workspace } from '../../../workspace/workspace';
import { readWorkspace } from '../../../workspace/workspace-document';
import { useOpening } from '../../foundations/lifetimes';
import { dismiss, notifyError, notifyFailure, notifyUnloaded } from '../../foundations/notices';
import { usePanels } from '../stores/panels';
import { finishTyping } from '../stores/typing';
import { ANSWER_PREFIX } from './answer-ids';
import { withViewOfEntry } from './draft-view';
import { reportLosses, STORAGE_STATES } from './save-status';
import { autosaver, present, storageListeners, useSaving } from './saving';

/** The compact view for another site's page. It stores nothing. */
export const EMBEDDED = isEmbedded(location.hash);

/** The origin of the draft that `caiman --serve` gives. */
export const SERVED = 'served';

type Opened = Parameters<typeof present>[0];

export function bareAddress(): string {
  return location.origin + location.pathname + location.search;
}

function openInNewEntry(opened: Opened, state: unknown = null, address = bareAddress()): void {
  finishTyping();
  history.pushState(state, '', address);
  present(opened);
}

export function openStored(open: OpenWorkspace): void {
  openInNewEntry(open);
}

/** Stores `workspace` as a new one, and opens it. */
export function openNew(workspace: Workspace): OpenWorkspace {
  const open = { id: randomId(), workspace };
  void autosaver.keep(open);
  openStored(open);
  return open;
}

/** Opens something to look at, which is stored only once it is changed. */
export function openDraft(draft: Workspace): void {
  openInNewEntry(asDraft(draft), { draft: toDocument('workspace', draft) });
}

export async function openExample(id: string): Promise<void> {
  openInNewEntry(await example(id), null, `#example=${id}`);
}

async function example(id: string): Promise<Opened> {
  return { draft: await loadExample(id), origin: id };
}

function asDraft(draft: Workspace): Opened {
  return { draft, origin: digest(mainTextOf(draft)) };
}

/** Set while the page shows something else in place of stored work that it could not get at. */
let isWaitingForStorage = false;

async function findStored(id: unknown): Promise<OpenWorkspace | undefined> {
  if (typeof id !== 'string' || EMBEDDED) return undefined;
  try {
    return await autosaver.find(id);
  } catch (error) {
    const tell = (text: string): void => notifyError('stored', text);
    if (error instanceof DocumentError)
      tell(
        `Your last workspace cannot be opened. ${error.message} You can export it from the list of workspaces.`,
      );
    if (error instanceof StorageBusy) {
      isWaitingForStorage = true;
      tell(`${STORAGE_STATES.busy}. Your work is safe, and opens then.`);
    }
    return undefined;
  }
}

async function lastOrWelcome(): Promise<Opened> {
  // Without a network, an empty workspace is better than an empty page.
  const welcome = (): Promise<Opened> => example(WELCOME).catch(() => asDraft(createWorkspace('Untitled')));
  return (await findStored(recall('last'))) ?? welcome();
}

async function resolveEntry(): Promise<Opened> {
  const state = (history.state ?? {}) as { id?: string; draft?: unknown };
  const { hash } = location;
  const link: Link =
    hash === '' ? { kind: 'none' } : await (await import('../../../workspace/link')).readLink(hash);
  if (link.kind === 'workspace') return { draft: link.workspace, origin: digest(hash) };
  if (link.kind === 'example') return example(link.id);
  if (link.kind === 'served')
    return { draft: await (await import('./served')).fetchServed(), origin: SERVED };
  if (link.kind === 'sheet') {
    if (EMBEDDED) throw new DocumentError('A sheet needs the whole playground.');
    const { sheetOpener } = await import('./receive-sheet');
    return (await sheetOpener(link.document)()) ?? lastOrWelcome();
  }
  if (state.id?.startsWith(ANSWER_PREFIX)) usePanels.setState({ side: 'learn' });
  return (
    (await findStored(state.id)) ?? (state.draft ? asDraft(readWorkspace(state.draft)) : lastOrWelcome())
  );
}

let visits = 0;

async function visit(): Promise<void> {
  if (isEmbedded(location.hash) !== EMBEDDED) return location.reload();
  const own = ++visits;
  // A draft would be stored by that, and take over the entry that is being visited.
  if (useSaving.getState().current) finishTyping();
  dismiss('link');
  let opened: Opened | undefined;
  try {
    opened = await resolveEntry();
  } catch (error) {
    notifyFailure('link', 'This link cannot be opened.', error);
    if (useOpening.getState().count === 0) opened = await lastOrWelcome();
  }
  if (!opened || own !== visits) return;
  // So that coming back to this entry shows the same again, and not whatever was opened last.
  if ('draft' in opened && location.hash === '' && !history.state && !isWaitingForStorage)
    history.replaceState({ draft: toDocument('workspace', opened.draft) }, '');
  present('draft' in opened ? { ...opened, draft: withViewOfEntry(opened.draft) } : opened);
}

export async function followAddress(): Promise<void> {
  addEventListener('popstate', () => void visit());
  storageListeners.changed = (id) =>
    void import('./other-tabs').then(({ followStored }) => followStored(id), notifyUnloaded);
  storageListeners.available = () => void resume();
  if (!EMBEDDED) reportLosses(await autosaver.recover());
  await visit();
}

/** Does what had to be left out while the storage was busy, unless the person has gone on to something else. */
async function resume(): Promise<void> {
  dismiss('stored');
  reportLosses(await autosaver.recover());
  const isUntouched = !useSaving.getState().current && location.hash === '';
  const shouldOpen = isWaitingForStorage && isUntouched;
  isWaitingForStorage = false;
  if (shouldOpen) await visit();
}
