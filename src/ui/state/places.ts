// Which file each editor pane shows, and where in it to go.

import { create } from 'zustand';
import type { Range } from '../../text/diagnostic';
import { isProgramFile } from '../../workspace/files';
import { useWorkspace } from './workspace';

interface Places {
  /** A pane shows its first file if it has none of this name. */
  readonly programFile: string | undefined;
  readonly dataFile: string | undefined;
  /** An editor that shows this file selects the range and clears the request. */
  readonly request: { readonly file: string; readonly range: Range } | undefined;
}

export const NO_PLACES: Places = { programFile: undefined, dataFile: undefined, request: undefined };

export const usePlaces = create<Places>(() => NO_PLACES);

export function goTo(file: string, range?: Range): void {
  const shown = isProgramFile(useWorkspace.getState(), file) ? { programFile: file } : { dataFile: file };
  usePlaces.setState({ ...shown, request: range && { file, range } });
}
