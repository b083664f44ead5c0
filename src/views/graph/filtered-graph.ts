import { ordered } from '../../relation/arrange';
import {
  between,
  neighbours,
  nodesOf,
  onCycles,
  rings,
  shortestPath,
  unite,
  withoutImplied,
} from '../../relation/graph';
import { subtract } from '../../relation/join/join';
import { plain, Relation } from '../../relation/relation';
import { RowBuffer } from '../../relation/rows';
import { setOf } from '../../relation/set';
import type { Space } from '../../relation/space';
import { NO_CODE, type Code } from '../../relation/universe';
import type { Catalog, Entry, RelationInfo } from '../../seam/catalog';
import type { GraphFilter } from '../../seam/graph-filter';
import { ANY_DEPTH, type GraphSettings } from '../settings';
import { Cycles, type NamedEdge } from './cycles';
import type { Grouping } from './grouping';
import { Groups } from './groups';
import { isReadable, type GroupingState } from './picture';

type Part = [edges: Relation, nodes: Relation];

export interface Layer {
  readonly entry: Entry;
  /** The entry's columns that are drawn: the only one, or source and target. */
  readonly ends: readonly number[];
  /** Unary, or from source to target. */
  readonly relation: Relation;
}

/** Source, target and label of a relation with `arity` columns, two or more. */
export function columnsFor(arity: number, { columns = [] }: GraphSettings): [number, number, number] {
  const [source = 0, target = 1, label = arity > 2 ? 2 : -1] = columns;
  const fits =
    arity > 2 &&
    source !== target &&
    [source, target].every((column) => column >= 0 && column < arity) &&
    label < arity;
  return fits
    ? [source, target, label === source || label === target ? -1 : label]
    : [0, 1, arity > 2 ? 2 : -1];
}

/** All that the settings select of a graph, however large. It lives until the space settles. */
export class FilteredGraph {
  readonly space: Space;
  readonly layers: readonly Layer[];
  readonly allEdges: Relation;
  readonly allNodes: Relation;
  readonly edges: Relation;
  readonly nodes: Relation;
  readonly groups: Groups;
  /** Undefined if the focus is on a group. */
  readonly focus: Code | undefined;
  /** The pairs that the data marks as imports of types alone. */
  readonly typeImports: Entry | undefined;
  private readonly focusedGroup: readonly Code[] | undefined;
  /** If a tangle is shown: finds the edges whose removal breaks it. */
  breakingEdges: (() => NamedEdge[]) | undefined;
  /** Says why a focus or a path is not shown. */
  remark: string | undefined;

  constructor(
    readonly catalog: Catalog,
    key: string,
    readonly settings: GraphSettings,
  ) {
    const space = catalog.space;
    this.space = space;
    const others = [...new Set(settings.overlays)].flatMap((other) =>
      other === key ? [] : (catalog.find(other) ?? []),
    );
    this.layers = [catalog.get(key), ...others.filter(({ info }) => info.columns.length > 0)].map(
      (entry, i) => {
        const { arity } = entry.labelled.relation;
        const ends = arity === 1 ? [0] : columnsFor(arity, i === 0 ? settings : {}).slice(0, 2);
        return { entry, ends, relation: ordered(entry.labelled, ends) };
      },
    );
    const [{ relation: chosen }] = this.layers;
    const binary = unite([
      Relation.empty(space, 2),
      ...this.layers.map(({ relation }) => relation).filter(({ arity }) => arity === 2),
    ]);
    this.typeImports = typeImportsIn(catalog);
    const left = settings.withoutTypes ? this.typeImports?.labelled : undefined;
    const kept = left ? ordered(subtract(space, plain(binary), left), [0, 1]) : binary;
    // A set of nodes is drawn with the edges of its overlays among them.
    this.allEdges = chosen.arity === 1 ? between(kept, chosen) : kept;
    this.allNodes = chosen.arity === 1 ? chosen : nodesOf(binary);
    this.groups = new Groups(catalog, this.allNodes, settings);
    const { focus } = settings;
    this.focusedGroup = focus === undefined || this.hasNode(focus) ? undefined : this.groups.membersOf(focus);
    this.focus = this.focusedGroup ? undefined : this.nodeCalled(focus);
    [this.edges, this.nodes] = this.filtered();
  }

  /** Undefined if nothing is to be grouped. */
  grouping(): Grouping | undefined {
    const { settings, nodes, edges } = this;
    if (this.breakingEdges && !settings.packagesAlone) return undefined;
    const needsOverview =
      this.focus === undefined && !settings.whole && !isReadable(nodes.count, edges.count);
    return this.groups.grouping(nodes, needsOverview || this.focusedGroup !== undefined);
  }

  groupingState(grouping: Grouping | undefined): GroupingState {
    const { groupBy, packagesAlone } = this.settings;
    return {
      open: grouping?.open,
      isOverview: grouping !== undefined && groupBy === undefined && !packagesAlone,
      hasTypeImports: this.typeImports !== undefined,
    };
  }

  /** Of the graph before any focus. */
  cycles(): Cycles {
    const packages = this.settings.packagesAlone ? this.groups.grouping(this.allNodes, true) : undefined;
    return new Cycles(this.allEdges, packages);
  }

  /** The nodes whose neighbours are shown too. */
  expanded(): Relation {
    const { space, settings } = this;
    const codes = (settings.expanded ?? [])
      .map((name) => space.universe.code(name))
      .filter((code) => code !== NO_CODE);
    return setOf(space, codes);
  }

  private hasNode(name: string): boolean {
    const code = this.space.universe.code(name);
    return code !== NO_CODE && this.allNodes.has([code]);
  }

  private nodeCalled(name: string | undefined): Code | undefined {
    if (name === undefined) return undefined;
    if (this.hasNode(name)) return this.space.universe.code(name);
    this.remark = `${name} is not in this graph.`;
    return undefined;
  }

  private filtered(): Part {
    const { space, settings, focus, focusedGroup } = this;
    const { direction = 'both', depth = 1 } = settings;
    const steps = depth === ANY_DEPTH ? Infinity : depth;
    const tangle = settings.tangle === undefined ? undefined : this.tangleWith(settings.tangle);
    if (tangle) return tangle;
    let edges = settings.cyclesOnly ? onCycles(this.allEdges) : this.allEdges;
    let nodes = settings.cyclesOnly ? nodesOf(edges) : this.allNodes;
    const goal = focus === undefined ? undefined : this.nodeCalled(settings.pathTo);

    if (focus !== undefined && goal !== undefined) {
      const path = shortestPath(edges, focus, goal);
      if (!path) this.remark = `No path leads from ${settings.focus} to ${settings.pathTo}.`;
      const pairs = new RowBuffer(2);
      path?.slice(1).forEach((code, i) => pairs.add([path[i], code]));
      return [Relation.fromRows(space, pairs.sort(space.bits)), setOf(space, path ?? [focus, goal])];
    }
    if (focus !== undefined) {
      nodes = unite([
        ...rings(edges, setOf(space, [focus]), direction, steps),
        neighbours(edges, this.expanded(), 'both'),
      ]);
      edges = between(edges, nodes);
    }
    if (focusedGroup) {
      // The outermost ring has only a part of each group, so edges within it would give false counts.
      const around = rings(edges, setOf(space, focusedGroup), direction, steps);
      const inner = unite(around.slice(0, steps));
      nodes = unite(around);
      edges = unite([
        between(edges, inner, direction === 'in' ? inner : nodes),
        between(edges, direction === 'out' ? inner : nodes, inner),
      ]);
    }
    return [settings.hideImplied ? withoutImplied(edges) : edges, nodes];
  }

  private tangleWith(member: string): Part | undefined {
    const { space, allEdges } = this;
    const cycles = this.cycles();
    const tangle = cycles.tangleWith(member);
    if (!tangle) {
      this.remark = `${member} is on no cycle.`;
      return undefined;
    }
    this.breakingEdges = () => cycles.breakingEdges(tangle);
    const nodesAt = (vertices: readonly number[]): Relation =>
      setOf(
        space,
        vertices.flatMap((vertex) => cycles.membersOf(vertex)),
      );
    const cycle = this.settings.shortestCycle ? cycles.shortestCycle(tangle) : [];
    if (cycle.length === 0) {
      const nodes = nodesAt(tangle.vertices);
      return [between(allEdges, nodes), nodes];
    }
    const hops = cycle.map((vertex, i) =>
      between(allEdges, nodesAt([vertex]), nodesAt([cycle[(i + 1) % cycle.length]])),
    );
    return [unite(hops), nodesAt(cycle)];
  }
}

function typeImportsIn(catalog: Catalog): Entry | undefined {
  const isWanted = ({ group, name, columns }: RelationInfo): boolean =>
    group === 'input' && name === 'TypeImport' && columns.length === 2;
  return catalog.find(catalog.list().find(isWanted)?.key ?? '');
}

/** The settings as a language needs them, to write them as code. A focus that is not in the graph is dropped. */
export function graphFilterOf(catalog: Catalog, key: string, settings: GraphSettings): GraphFilter {
  // Only the layers and the focus are needed, so the costly filter is left off.
  const graph = new FilteredGraph(catalog, key, { ...settings, hideImplied: false });
  const { layers, focus } = graph;
  const isTangle = graph.breakingEdges !== undefined;
  const hops =
    isTangle && settings.shortestCycle ? catalog.space.universe.tuples(graph.edges.rows) : undefined;
  return {
    ...(isTangle ? { tangle: settings.tangle, hops } : { ...settings, tangle: undefined }),
    depth: settings.depth === ANY_DEPTH ? Infinity : settings.depth,
    focus: focus === undefined || isTangle ? undefined : settings.focus,
    without: settings.withoutTypes ? graph.typeImports : undefined,
    layers: layers.map(({ entry, ends: [source, target = -1] }) => ({ entry, source, target })),
  };
}
