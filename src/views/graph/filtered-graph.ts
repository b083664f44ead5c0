import type { Catalog, Entry } from '../../language/catalog';
import type { GraphFilter } from '../../language/graph-filter';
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
import { Relation } from '../../relation/relation';
import { RowBuffer } from '../../relation/rows';
import { setOf } from '../../relation/set';
import type { Space } from '../../relation/space';
import { NO_CODE, type Code } from '../../relation/universe';
import type { GraphSettings } from '../settings';
import { byContainment, byPrefix, Grouping, separatorOf } from './grouping';
import { isReadable } from './picture';

/** An overview is shown unasked only if its groups have this many nodes on average. */
const USEFUL_GROUP_SIZE = 3;

export interface Layer {
  readonly entry: Entry;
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
  readonly focus: Code | undefined;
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
        return {
          entry,
          relation: ordered(
            entry.labelled,
            arity === 1 ? [0] : columnsFor(arity, i === 0 ? settings : {}).slice(0, 2),
          ),
        };
      },
    );
    const [{ relation: chosen }] = this.layers;
    const binary = unite([
      Relation.empty(space, 2),
      ...this.layers.map(({ relation }) => relation).filter(({ arity }) => arity === 2),
    ]);
    // A set of nodes is drawn with the edges of its overlays among them.
    this.allEdges = chosen.arity === 1 ? between(binary, chosen) : binary;
    this.allNodes = chosen.arity === 1 ? chosen : nodesOf(binary);
    this.focus = this.nodeCalled(settings.focus);
    [this.edges, this.nodes] = this.filtered();
  }

  /** Undefined if nothing is to be grouped. */
  grouping(): Grouping | undefined {
    const { settings, nodes, edges, space } = this;
    const containment = this.catalog.find(settings.groupBy ?? '');
    const open = settings.open ?? [];
    if (containment && containment.info.columns.length >= 2)
      return new Grouping(nodes, byContainment(ordered(containment.labelled, [0, 1])), open);

    const asked = settings.groupBy === 'prefix';
    const overview =
      settings.groupBy === undefined &&
      this.focus === undefined &&
      !settings.whole &&
      !isReadable(nodes.count, edges.count);
    if (!asked && !overview) return undefined;
    const { values } = space.universe;
    const separator = separatorOf(Array.from(nodes.rows.cells, (code) => values[code]));
    const grouping = asked || separator ? new Grouping(nodes, byPrefix(values, separator), open) : undefined;
    // Names such as a.c and b.c have a separator, and nothing in common.
    return asked || open.length > 0 || (grouping && grouping.visible.length * USEFUL_GROUP_SIZE < nodes.count)
      ? grouping
      : undefined;
  }

  private nodeCalled(name: string | undefined): Code | undefined {
    if (name === undefined) return undefined;
    const code = this.space.universe.code(name);
    if (code !== NO_CODE && this.allNodes.has([code])) return code;
    this.remark = `${name} is not in this graph.`;
    return undefined;
  }

  private filtered(): [edges: Relation, nodes: Relation] {
    const { space, settings, focus } = this;
    let edges = settings.cyclesOnly ? onCycles(this.allEdges) : this.allEdges;
    let nodes = settings.cyclesOnly ? nodesOf(edges) : this.allNodes;
    const goal = focus === undefined ? undefined : this.nodeCalled(settings.pathTo);

    if (focus !== undefined && goal !== undefined) {
      const path = shortestPath(edges, focus, goal);
      if (!path) this.remark = `No path leads from ${settings.focus} to ${settings.pathTo}.`;
      const steps = new RowBuffer(2);
      path?.slice(1).forEach((code, i) => steps.add([path[i], code]));
      return [Relation.fromRows(space, steps.sort(space.bits)), setOf(space, path ?? [focus, goal])];
    }
    if (focus !== undefined) {
      const expanded = setOf(
        space,
        (settings.expanded ?? []).map((name) => space.universe.code(name)).filter((code) => code !== NO_CODE),
      );
      nodes = unite([
        ...rings(edges, focus, settings.direction ?? 'both', settings.depth ?? 1),
        neighbours(edges, expanded, 'both'),
      ]);
      edges = between(edges, nodes);
    }
    return [settings.hideImplied ? withoutImplied(edges) : edges, nodes];
  }
}

/** The settings as a language needs them, to write them as code. A focus that is not in the graph is dropped. */
export function graphFilterOf(catalog: Catalog, key: string, settings: GraphSettings): GraphFilter {
  // Only the layers and the focus are needed, so the costly filter is left off.
  const { layers, focus } = new FilteredGraph(catalog, key, { ...settings, hideImplied: false });
  return {
    ...settings,
    focus: focus === undefined ? undefined : settings.focus,
    layers: layers.map(({ entry }, i) => {
      const arity = entry.info.columns.length;
      const [source, target] = arity === 1 ? [0, -1] : columnsFor(arity, i === 0 ? settings : {});
      return { entry, source, target };
    }),
  };
}
