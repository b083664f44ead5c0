// A small drawing whose nodes hold lines of text: a graph, a rule or an automaton.

/** What a rule does with a part. `nesting` ties a node to its quantifier. */
export type FigureRole = 'deleted' | 'created' | 'forbidden' | 'forbidden and created' | 'nesting';

export interface FigureLine {
  readonly text: string;
  readonly role?: FigureRole | undefined;
}

export interface FigureNode {
  readonly id: string;
  /** The first is its title. */
  readonly lines: readonly FigureLine[];
  readonly role?: FigureRole | undefined;
  /** A `round` node is no node of a graph: a value, a quantifier or a place in a program. A `final` one is round too. */
  readonly shape?: 'round' | 'final' | undefined;
}

export interface FigureEdge extends FigureLine {
  readonly from: string;
  readonly to: string;
}

export interface Figure {
  readonly title: string;
  readonly nodes: readonly FigureNode[];
  readonly edges: readonly FigureEdge[];
  /** Says what is left out, or why there is nothing. */
  readonly remark?: string | undefined;
}

/** Parts of a figure: the ids of nodes, and `edgeKey` of edges. */
export type Marked = readonly string[];

export function edgeKey({ from, to, text }: FigureEdge): string {
  return JSON.stringify([from, text, to]);
}
