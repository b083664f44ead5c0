// What the person is told about saving.

import { listed } from '../../../text/words';
import type { OpenWorkspace, SaveFailure } from '../../../workspace/storage/autosaver';
import type { Loss } from '../../../workspace/storage/rescue';
import { pageStore } from '../../foundations/lifetimes';
import { dismiss, notify, notifyError } from '../../foundations/notices';
import { downloadWorkspace } from './downloads';

export const STORAGE_STATES: Record<SaveFailure, string> = {
  full: 'The browser’s storage is full',
  blocked: 'The browser’s storage is blocked',
  busy: 'The browser’s storage is held up until the other tabs of Caiman are closed or reloaded',
};

interface SaveStatus {
  /** The workspaces whose last save failed, each with the topic of its notice. */
  readonly failing: ReadonlyMap<OpenWorkspace, string>;
  /** Counts the attempts to save, so that what shows their outcome is drawn again. */
  readonly attempts: number;
}

export const useSaveStatus = pageStore<SaveStatus>(() => ({ failing: new Map(), attempts: 0 }));

export function reportAttempt(open: OpenWorkspace, failure: SaveFailure | undefined): void {
  const { attempts } = useSaveStatus.getState();
  const failing = new Map(useSaveStatus.getState().failing);
  const topic = failing.get(open);
  if (topic !== undefined && !failure) {
    failing.delete(open);
    dismiss(topic);
  } else if (topic === undefined && failure) {
    failing.set(open, `storage ${open.id}`);
    notify({
      topic: `storage ${open.id}`,
      tone: 'error',
      text: `${STORAGE_STATES[failure]}, so “${open.workspace.name}” is not being saved. You can go on working, and download it.`,
      actions: [{ label: 'Download', run: () => downloadWorkspace(open.workspace) }],
    });
  }
  useSaveStatus.setState({ failing, attempts: attempts + 1 });
  if (!failure) askToPersist();
}

export function reportLosses(losses: readonly Loss[]): void {
  for (const { workspace, files } of losses)
    notifyError(
      `loss ${workspace}`,
      `The page was closed before ${listed(files)} could be stored in “${workspace}”. Open ${files.length === 1 ? 'that file' : 'those files'} again.`,
    );
}

let hasAskedToPersist = false;

/** Without this, a browser that is short of room may clear the site's storage. Some ask the person, so it waits for work worth keeping. */
export function askToPersist(): void {
  if (hasAskedToPersist) return;
  hasAskedToPersist = true;
  // It is absent where the page is served without HTTPS.
  navigator.storage?.persist?.().catch(() => {});
}
