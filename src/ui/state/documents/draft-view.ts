// A draft is not stored, so its entry in the history keeps what is on show: the tab, the filters, the moves played.

import type { Workspace } from '../../../workspace/workspace';
import { readView } from '../../../workspace/workspace-document';
import { onOpening } from '../../foundations/lifetimes';
import { useWorkspace } from '../stores/workspace';

/** Safari refuses more than a hundred changes of the history in ten seconds. */
const PAUSE_MS = 150;

let pause: ReturnType<typeof setTimeout> | undefined;
let isDue = false;

export function keepViewInHistory(): void {
  isDue = true;
  if (pause) return;
  writeIfDue();
  pause = setTimeout(() => {
    pause = undefined;
    if (isDue) keepViewInHistory();
  }, PAUSE_MS);
}

export function withViewOfEntry(draft: Workspace): Workspace {
  const { view } = (history.state ?? {}) as { view?: unknown };
  return view ? { ...draft, view: readView(view) } : draft;
}

function writeIfDue(): void {
  if (isDue) history.replaceState({ ...history.state, view: useWorkspace.getState().view }, '');
  isDue = false;
}

addEventListener('beforeunload', writeIfDue);
onOpening(() => {
  isDue = false;
});
