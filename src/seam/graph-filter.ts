import type { Entry } from './catalog';

/** What the graph view keeps of some relations. The fields mean what they do in GraphSettings. */
export interface GraphFilter {
  /** The chosen relation, then those laid over it. A unary one has its nodes in `source`, and a `target` of -1. */
  readonly layers: readonly { readonly entry: Entry; readonly source: number; readonly target: number }[];
  /** A binary relation whose pairs are left out. */
  readonly without?: Entry | undefined;
  readonly tangle?: string | undefined;
  /** If given, the edges of one cycle, which alone are kept. */
  readonly hops?: readonly (readonly string[])[] | undefined;
  readonly cyclesOnly?: boolean | undefined;
  readonly hideImplied?: boolean | undefined;
  readonly focus?: string | undefined;
  /** May be Infinity. */
  readonly depth?: number | undefined;
  readonly direction?: 'out' | 'in' | 'both' | undefined;
  readonly expanded?: readonly string[] | undefined;
  readonly pathTo?: string | undefined;
}
