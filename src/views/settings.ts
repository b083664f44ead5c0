// How the person wants a relation shown. These are stored in workspaces and links, so no field may change its meaning.

import type { InspectMode } from '../seam/info';

export interface TableSettings {
  readonly sortBy?: number | undefined;
  readonly descending?: boolean | undefined;
  /** For each column, a text that its values must contain; `=text` must match whole. */
  readonly filters?: readonly string[] | undefined;
}

/** What the graph and the matrix share. */
export interface GroupSettings {
  /** The key of a relation from containers to their members, 'prefix' or 'none'. If absent, it depends on the size. */
  readonly groupBy?: string | undefined;
  /** The groups that are expanded. If absent, they are chosen by their sizes. */
  readonly open?: readonly string[] | undefined;
  /** Many nodes that lie beside groups form a group too. This is so unasked while `open` is absent. */
  readonly foldLoose?: boolean | undefined;
  /** Each node goes into its innermost group, and no group lies in another. */
  readonly packagesAlone?: boolean | undefined;
  /** Leave out the pairs of the data's relation TypeImport. */
  readonly withoutTypes?: boolean | undefined;
}

/** The `depth` that has no limit. */
export const ANY_DEPTH = 0;
export const MOST_DEPTH = 9999;

export interface GraphSettings extends GroupSettings {
  /** Chosen by the graph's size if absent. */
  readonly layout?: 'layered' | 'force' | undefined;
  /** Source, target and label. The label may be -1. */
  readonly columns?: readonly number[] | undefined;
  /** Keys of further relations: binary ones add edges, and unary ones mark nodes. */
  readonly overlays?: readonly string[] | undefined;
  /** The key of a relation that pairs nodes with numbers. */
  readonly metric?: string | undefined;
  readonly metricAs?: 'size' | 'colour' | undefined;
  /** A node, or a group. */
  readonly focus?: string | undefined;
  readonly depth?: number | undefined;
  readonly direction?: 'out' | 'in' | 'both' | undefined;
  /** Nodes whose neighbours are shown too. */
  readonly expanded?: readonly string[] | undefined;
  readonly cyclesOnly?: boolean | undefined;
  readonly hideImplied?: boolean | undefined;
  /** Show just a shortest path from `focus` to this node. */
  readonly pathTo?: string | undefined;
  /** Show the list of cycles beside the picture. */
  readonly cycleList?: boolean | undefined;
  /** Show just the tangle that has this member, whatever the other filters say. */
  readonly tangle?: string | undefined;
  /** And of that tangle, just a shortest cycle. */
  readonly shortestCycle?: boolean | undefined;
  /** Draw as much as can be drawn, readable or not. */
  readonly whole?: boolean | undefined;
}

export interface MatrixSettings {
  readonly order?: 'name' | 'layers' | undefined;
}

export const TABS = ['text', 'table', 'graph', 'matrix', 'inspect', 'simulate'] as const;
export type Tab = (typeof TABS)[number];

/** Where everything in a graph stood after a node was last dragged. It holds for this relation with these settings. */
export interface Arrangement {
  readonly relation: string;
  readonly graph: GraphSettings;
  readonly zoom: number;
  /** Name, x and y. */
  readonly nodes: readonly (readonly [string, number, number])[];
  /** For each edge that is not straight: its source, its target, and x and y of each bend. */
  readonly bends: readonly (readonly [string, string, readonly (readonly [number, number])[]])[];
}

/** The simulator's moves from the start. */
export interface PlayedPath {
  readonly moves: readonly string[];
  /** What each move was when it was played. Links of earlier releases lack them. */
  readonly descriptions?: readonly string[] | undefined;
  /** How many of the moves lead to the state on show. */
  readonly step: number;
}

export interface ViewSettings {
  readonly tab: Tab;
  /** The key of the chosen relation. Without one, or if no relation has it, the page chooses. */
  readonly relation?: string | undefined;
  readonly table?: TableSettings | undefined;
  readonly graph?: GraphSettings | undefined;
  readonly matrix?: MatrixSettings | undefined;
  readonly inspect?: InspectMode | undefined;
  readonly arrangement?: Arrangement | undefined;
  readonly path?: PlayedPath | undefined;
}

/** The view of another relation. Settings that name columns or values belong to the one that they were made for. */
export function viewOf(view: ViewSettings, relation: string | undefined): ViewSettings {
  const graph = {
    ...view.graph,
    columns: undefined,
    expanded: undefined,
    pathTo: undefined,
    tangle: undefined,
    whole: undefined,
  };
  return { ...view, relation, table: undefined, graph };
}
