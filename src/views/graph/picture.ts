import type { ValuePlace } from '../../seam/catalog';

/** A bounded piece of graph, ready to lay out and draw. */
export interface Picture {
  readonly nodes: readonly PictureNode[];
  readonly edges: readonly PictureEdge[];
  /** The open groups around the nodes, outer before inner. */
  readonly boxes: readonly PictureBox[];
  readonly grouping: GroupingState;
  /** Of the whole relation with its overlays, before any filter. */
  readonly total: { readonly nodes: number; readonly edges: number };
  /** The names of the relations that edges and marks refer to by number. The chosen one is 0. */
  readonly layers: readonly {
    readonly key: string;
    readonly name: string;
    readonly unary: boolean;
    readonly isEmpty: boolean;
  }[];
  /** Why less is shown than the settings select. */
  readonly cut?: string | undefined;
  /** The node around which the picture is drawn. */
  readonly centre?: string | undefined;
  readonly metric?: { readonly name: string; readonly least: number; readonly most: number } | undefined;
}

/** What the tools for grouping need to know. */
export interface GroupingState {
  /** Undefined if nothing is grouped. */
  readonly open: readonly string[] | undefined;
  /** Grouped by prefix because the graph is too large, not because the person asked. */
  readonly isOverview: boolean;
  readonly hasTypeImports: boolean;
}

export interface PictureBox {
  readonly name: string;
  readonly label: string;
  /** The place of the innermost box around it. */
  readonly box?: number | undefined;
}

export interface PictureNode extends PictureBox {
  /** Where in a source file its value stands. */
  readonly origin?: ValuePlace | undefined;
  /** For a collapsed group: the number of nodes in it. */
  readonly members?: number | undefined;
  /** The unary layers that hold it. */
  readonly marks: readonly number[];
  readonly metric?: number | undefined;
}

export interface PictureEdge {
  readonly source: number;
  readonly target: number;
  /** The last layer that holds it. */
  readonly layer: number;
  /** Between groups: the number of pairs behind it. */
  readonly count?: number | undefined;
  readonly label?: string | undefined;
  /** It is among the edges whose removal breaks the tangle that is shown. */
  readonly breaks?: boolean | undefined;
}

/** The size up to which any graph can be read. A picture of groups is cut to it. */
export const READABLE = { nodes: 40, edges: 250 };
/** With few edges, this many nodes can still be told apart. */
export const MOST_LOOSE_NODES = 400;
/** A graph with up to this many edges for each node falls into stars and trees, and stays readable at any size. */
export const SPARSE_EDGES_PER_NODE = 2.5;
/** The most nodes, and the most edges, that are drawn at all. */
export const DRAWABLE = 3000;

export function isReadable(nodes: number, edges: number): boolean {
  const isSmall = edges <= READABLE.edges && nodes <= MOST_LOOSE_NODES;
  const isSparse = edges > 0 && edges <= nodes * SPARSE_EDGES_PER_NODE;
  return isSmall || (isSparse && edges <= DRAWABLE && nodes <= DRAWABLE);
}
