/** A bounded piece of graph, ready to lay out and draw. */
export interface Picture {
  readonly nodes: readonly PictureNode[];
  readonly edges: readonly PictureEdge[];
  /** Of the whole relation with its overlays, before any filter. */
  readonly total: { readonly nodes: number; readonly edges: number };
  /** The names of the relations that edges and marks refer to by number. The chosen one is 0. */
  readonly layers: readonly { readonly key: string; readonly name: string; readonly unary: boolean }[];
  /** Why less is shown than the settings select. */
  readonly cut?: string | undefined;
  /** The node around which the picture is drawn. */
  readonly centre?: string | undefined;
  /** Set if the picture is grouped by prefix because the graph is too large, not because the person asked. */
  readonly overview?: boolean;
  readonly metric?: { readonly name: string; readonly least: number; readonly most: number } | undefined;
}

export interface PictureNode {
  readonly name: string;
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
}

/** What is drawn without being asked twice, and what at most. */
export const READABLE = { nodes: 40, edges: 250 };
export const DRAWABLE = 3000;

/** A sparse graph stays readable at a larger size, as stars and trees. */
export function isReadable(nodes: number, edges: number): boolean {
  return (
    (edges <= READABLE.edges && nodes <= 400) ||
    (edges > 0 && edges <= 3000 && nodes <= 3000 && edges <= nodes * 2.5)
  );
}
