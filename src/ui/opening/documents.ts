// Opening Caiman's own files: a workspace, a sheet or a backup.

import { formatOf, parseJson } from '../../workspace/document';
import { readWorkspace } from '../../workspace/workspace-document';
import { openNew, openStored } from '../documents/navigation';
import { messageOf } from '../state/notices';

/** Throws if the file is bad. Nothing changes until the function that is returned is called. */
export async function documentOpener(name: string, text: string): Promise<() => void> {
  try {
    if (formatOf(text) === 'answers')
      throw new Error('It holds answers to a sheet. To grade them, give it the ending .json.');
    if (formatOf(text) === 'sheet') {
      const open = (await import('../learn/receive')).sheetOpener(parseJson(text));
      return () => void open().then((answer) => answer && openStored(answer));
    }
    if (formatOf(text) === 'backup') {
      const backup = (await import('../../workspace/backup')).readBackup(parseJson(text));
      const { importBackup } = await import('../documents/backup');
      return () => void importBackup(backup);
    }
    const workspace = readWorkspace(parseJson(text));
    return () => openNew(workspace);
  } catch (error) {
    throw new Error(`${name}: ${messageOf(error)}`, { cause: error });
  }
}
