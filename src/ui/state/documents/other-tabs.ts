// Following what other tabs do to the open workspace.

import { toDocument } from '../../../workspace/document';
import type { OpenWorkspace } from '../../../workspace/storage/autosaver';
import { sameStamp } from '../../../workspace/storage/records';
import { notify } from '../../foundations/notices';
import { adopt, autosaver, showUnedited, useSaving } from './saving';

/** If the workspace with this id is shown, shows what is stored for it now, unless changes here would be lost. */
export async function followStored(id: string): Promise<void> {
  const { current } = useSaving.getState();
  if (current?.id !== id) return;
  const known = current.saved;
  const found = await autosaver.find(id).catch(() => current);
  const { current: shown, isDeleted } = useSaving.getState();
  const isAtRest = shown === current && current.saved === known && (isDeleted || autosaver.isSaved(current));
  if (!isAtRest || found === current || sameStamp(found?.saved?.stamp, known?.stamp)) return;
  if (!found) return holdDeleted(current);
  current.saved = found.saved;
  current.workspace = { ...found.workspace, view: current.workspace.view };
  if (isDeleted) adopt(current);
  else showUnedited(current.workspace);
}

/** The tab's entry in the history holds it from now on, so that a reload does not lose it. */
function holdDeleted(open: OpenWorkspace): void {
  if (useSaving.getState().isDeleted) return;
  open.saved = undefined;
  const storeAgain = (): void => {
    adopt(open);
    void autosaver.keep(open);
  };
  try {
    history.replaceState({ id: open.id, draft: toDocument('workspace', open.workspace) }, '');
  } catch {
    // It is too large for the history.
    return storeAgain();
  }
  useSaving.setState({ isDeleted: true });
  notify({
    topic: 'deleted',
    ofWorkspace: true,
    tone: 'info',
    sticky: true,
    text: `“${open.workspace.name}” was deleted in another tab. It lasts only as long as this tab, unless you keep or change it.`,
    actions: [{ label: 'Keep it', run: storeAgain }],
  });
}
