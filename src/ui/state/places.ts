// Which file each editor pane shows, and where in it to go.

import { create } from 'zustand';
import { LIBRARY_FILE, PROGRAM_FILE } from '../../session/names';
import type { Range } from '../../text/diagnostic';

interface Places {
  readonly programFile: string;
  readonly dataFile: string | undefined;
  /** An editor that shows this file selects the range and clears the request. */
  readonly request: { readonly file: string; readonly range: Range } | undefined;
}

export const usePlaces = create<Places>(() => ({
  programFile: PROGRAM_FILE,
  dataFile: undefined,
  request: undefined,
}));

export function goTo(file: string, range?: Range): void {
  const shown = file === PROGRAM_FILE || file === LIBRARY_FILE ? { programFile: file } : { dataFile: file };
  usePlaces.setState({ ...shown, request: range && { file, range } });
}
