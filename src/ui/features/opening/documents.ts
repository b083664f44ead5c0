// Opening Caiman's own files: a workspace, a sheet or a backup.

import { formatOf, parseJson } from '../../../workspace/document';
import { readWorkspace } from '../../../workspace/workspace-document';
import { messageOf } from '../../foundations/notices';
import { openNew, openStored } from '../../state/documents/navigation';

/** Throws if the file is bad. Nothing changes until the function that is returned is called. */
export async function documentOpener(name: string, text: string): Promise<() => void> {
  try {
    if (formatOf(text) === 'answers')
      throw new Error('It holds answers to a sheet. To grade them, give it the ending .json.');
    if (formatOf(text) === 'sheet') {
      const open = (await import('../../state/documents/receive-sheet')).sheetOpener(parseJson(text));
      return () => void open().then((answer) => answer && openStored(answer));
    }
    if (formatOf(text) === 'backup') {
      const backup = (await import('../../../workspace/backup')).readBackup(parseJson(text));
      const { importBackup } = await import('../../state/documents/backup');
      return () => void importBackup(backup);
    }
    const workspace = readWorkspace(parseJson(text));
    return () => openNew(workspace);
  } catch (error) {
    throw new Error(`${name}: ${messageOf(error)}`, { cause: error });
  }
}
