// Which file each editor pane shows, and where in it to go.

import type { Place } from '../../../seam/service';
import type { Range } from '../../../text/diagnostic';
import { isProgramFile } from '../../../workspace/files';
import { workspaceStore } from '../../foundations/lifetimes';
import { revealPane } from './panels';
import { useWorkspace } from './workspace';

export type DataMode = 'text' | 'grid' | 'schema';

interface Places {
  /** A pane shows its first file if it has none of this name. */
  readonly programFile: string | undefined;
  readonly dataFile: string | undefined;
  readonly dataMode: DataMode;
  /** An editor that shows this file selects the range and clears the request. */
  readonly request: Place | undefined;
}

export const usePlaces = workspaceStore<Places>(() => ({
  programFile: undefined,
  dataFile: undefined,
  dataMode: 'text',
  request: undefined,
}));

export function goTo(file: string, range?: Range): void {
  const isProgram = isProgramFile(useWorkspace.getState(), file);
  if (range) revealPane(isProgram ? 'program' : 'data');
  const shown = isProgram ? { programFile: file } : { dataFile: file };
  if (range && !isProgram) usePlaces.setState({ dataMode: 'text' });
  usePlaces.setState({ ...shown, request: range && { file, range } });
}

export function goToLine(file: string, line: number, column = 1): void {
  goTo(file, { line, column, endLine: line, endColumn: column });
}
