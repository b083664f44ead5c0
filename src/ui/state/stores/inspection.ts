// What the editor and the Inspect tab tell each other.

import type { Cursor } from '../../../seam/inspector';
import type { Place } from '../../../seam/service';
import { workspaceStore } from '../../foundations/lifetimes';

export interface Breakpoint {
  readonly file: string;
  readonly line: number;
}

interface Inspection {
  readonly cursor: Cursor | undefined;
  readonly highlight: Place | undefined;
  readonly breakpoints: readonly Breakpoint[];
}

export const useInspection = workspaceStore<Inspection>(() => ({
  cursor: undefined,
  highlight: undefined,
  breakpoints: [],
}));

export function toggleBreakpoint(point: Breakpoint): void {
  useInspection.setState(({ breakpoints }) => {
    const others = breakpoints.filter(({ file, line }) => file !== point.file || line !== point.line);
    return { breakpoints: others.length < breakpoints.length ? others : [...others, point] };
  });
}
