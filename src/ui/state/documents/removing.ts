import type { DataFile } from '../../../workspace/workspace';
import { useWorkspace } from '../stores/workspace';
import { changeWithUndo } from './undo';

/** Removes files of the open workspace, program and data alike. `what` names them in the notice. */
export function removeFiles(files: readonly DataFile[], what = files[0].name): void {
  const workspace = useWorkspace.getState();
  const names = new Set(files.map(({ name }) => name));
  const stays = ({ name }: DataFile): boolean => !names.has(name);
  changeWithUndo(
    { ...workspace, program: workspace.program.filter(stays), data: workspace.data.filter(stays) },
    { topic: `removed ${what}`, text: `Removed ${what}.` },
  );
}
