// What the editor and the Inspect tab tell each other.

import { create } from 'zustand';
import type { Cursor } from '../../language/inspector';
import type { Range } from '../../text/diagnostic';
import { onOpening } from './workspace';

export interface Breakpoint {
  readonly file: string;
  readonly line: number;
}

interface Inspection {
  readonly cursor: Cursor | undefined;
  readonly highlight: { readonly file: string; readonly range: Range } | undefined;
  readonly breakpoints: readonly Breakpoint[];
}

const NOTHING: Inspection = { cursor: undefined, highlight: undefined, breakpoints: [] };

export const useInspection = create<Inspection>(() => NOTHING);

export function toggleBreakpoint(point: Breakpoint): void {
  useInspection.setState(({ breakpoints }) => {
    const others = breakpoints.filter(({ file, line }) => file !== point.file || line !== point.line);
    return { breakpoints: others.length < breakpoints.length ? others : [...others, point] };
  });
}

onOpening(() => useInspection.setState(NOTHING));
