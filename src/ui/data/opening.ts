import { decodeText } from '../../formats/decode';
import { formatOf, parseJson, readWorkspace } from '../../workspace/document';
import { withFiles } from '../../workspace/files';
import type { DataFile } from '../../workspace/workspace';
import { openNew } from '../documents/navigation';
import { useSaving } from '../documents/saving';
import { messageOf, notify } from '../state/notices';
import { goTo } from '../state/places';
import { useWorkspace } from '../state/workspace';

/** Opens whatever the person picked or dropped. If one file is bad, nothing changes. */
export async function openFiles(files: readonly File[]): Promise<void> {
  const data: DataFile[] = [];
  const actions: (() => void)[] = [];
  for (const file of files) {
    try {
      const { text, error } = decodeText(file.name, new Uint8Array(await file.arrayBuffer()));
      if (error) throw new Error(`${error.message} ${error.hint ?? ''}`);
      if (formatOf(text)) {
        const workspace = readWorkspace(parseJson(text));
        actions.push(() => openNew(workspace));
      } else if (/\.rml$/i.test(file.name)) {
        actions.push(() => openProgram(file.name, text));
      } else {
        data.push({ name: file.name, text });
      }
    } catch (error) {
      return notify({
        topic: 'open',
        tone: 'error',
        text: `${file.name} was not opened. ${messageOf(error)}`,
      });
    }
  }
  for (const action of actions) action();
  addData(data);
}

/** A program of the person's own is never replaced: the new one gets a workspace with the same data. */
export function openProgram(name: string, program: string): void {
  const workspace = useWorkspace.getState();
  const named = { name: name.replace(/\.rml$/i, ''), program };
  if (useSaving.getState().held && workspace.program.trim() !== '') openNew({ ...workspace, ...named });
  else useWorkspace.setState(named);
}

export function addData(files: readonly DataFile[]): void {
  if (files.length === 0) return;
  const workspace = withFiles(useWorkspace.getState(), files);
  useWorkspace.setState(workspace);
  goTo(workspace.data[workspace.data.length - 1].name);
}
