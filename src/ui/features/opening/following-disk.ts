// A workspace from `caiman --serve` follows the files on disk, also once it has been edited here.

import { shorten } from '../../../text/source';
import { listed } from '../../../text/words';
import { SERVED_SOURCE } from '../../../workspace/address';
import { digestsOf, withDiskChanges, withEditsBack, type Digests } from '../../../workspace/disk-changes';
import { parseJson } from '../../../workspace/document';
import { reverted } from '../../../workspace/reverting';
import { recall, remember } from '../../../workspace/storage/local';
import type { Workspace } from '../../../workspace/workspace';
import { readWorkspace } from '../../../workspace/workspace-document';
import { dismiss, notify } from '../../foundations/notices';
import { showUnedited, useSaving } from '../../state/documents/saving';
import { askServer, lastFetched, type Taken } from '../../state/documents/served';
import { changeWithUndo } from '../../state/documents/undo';
import { useWorkspace } from '../../state/stores/workspace';

const POLL_MS = 1000;
const POLL_WHILE_AWAY_MS = 5000;

/** What the disk has given last. */
let fromDisk: Digests = [];

/** Follows the disk for as long as the open workspace, which came from the server, stays open. */
export async function followDisk(isStillOpen: () => boolean): Promise<void> {
  let taken = useSaving.getState().current ? (recall('served') as Taken | undefined) : lastFetched();
  const rememberIfStored = (): void => {
    const id = useSaving.getState().current?.id;
    if (id && isStillOpen()) remember('served', { ...taken, id });
  };
  const unsubscribe = useSaving.subscribe(rememberIfStored);
  let version: string | undefined;
  let wasAnswered = false;
  while (taken && isStillOpen()) {
    const response = document.hidden ? null : await askServer(version);
    const isOwn = response?.headers.get(SERVED_SOURCE) === taken.source;
    const text = response && isOwn && response.status !== 304 ? await response.text().catch(() => '') : '';
    if (!isStillOpen()) break;
    if (response && text) {
      version = response.headers.get('etag') ?? undefined;
      dismiss('served');
      if (response.ok)
        taken = { ...taken, digests: takeChanges(readWorkspace(parseJson(text)), taken.digests) };
      else tell('error', `The page shows the files as they were. ${text}`);
      rememberIfStored();
    }
    if (response !== null) {
      if (wasAnswered && !isOwn)
        tell('info', 'caiman --serve has ended, so changes on disk no longer show here.');
      wasAnswered = isOwn;
    }
    await new Promise((resolve) => setTimeout(resolve, wasAnswered ? POLL_MS : POLL_WHILE_AWAY_MS));
  }
  unsubscribe();
}

function takeChanges(served: Workspace, known: Digests): Digests {
  const before = useWorkspace.getState();
  const { workspace, changed, overwritten } = withDiskChanges(before, served, known);
  if (overwritten.length > 0) {
    const text = `A change on disk has replaced your edits to ${namesOf(overwritten)}.`;
    const revert = (now: Workspace): Workspace | undefined =>
      withEditsBack(before, now, overwritten, fromDisk) ?? reverted(before, workspace, now);
    changeWithUndo(workspace, { topic: 'disk', text, revert });
  } else if (changed.length > 0) {
    if (useSaving.getState().current) useWorkspace.setState(workspace);
    else showUnedited(workspace);
    tell('info', `Read ${namesOf(changed)} again, after a change on disk.`);
  }
  fromDisk = digestsOf(served);
  return fromDisk;
}

function tell(tone: 'info' | 'error', text: string): void {
  notify({ topic: 'served', tone, text, ofWorkspace: true });
}

function namesOf(names: readonly string[]): string {
  const main = useWorkspace.getState().program[0].name;
  return shorten(listed(names.map((name) => (name === main ? 'the program' : name))), 120);
}
