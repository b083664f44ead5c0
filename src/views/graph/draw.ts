// From a graph of any size to a picture that can be read.

import { edgeLabelsOf } from '../../formats/annotations';
import type { Dataset } from '../../formats/dataset';
import { ordered } from '../../relation/arrange';
import { between, degreesOf, nearest, neighbours, unite } from '../../relation/graph';
import { joinAll } from '../../relation/join/join';
import { plain, type Relation } from '../../relation/relation';
import { constant, select } from '../../relation/select';
import { setOf } from '../../relation/set';
import { sequence } from '../../relation/space';
import type { Code } from '../../relation/universe';
import { compareNaturally } from '../../text/natural-order';
import { shorten } from '../../text/source';
import { counted, grouped } from '../../text/words';
import { firstRowsOf } from '../order/natural-rows';
import { columnsFor, type FilteredGraph } from './filtered-graph';
import { unitOfNode, type Grouping, type Unit } from './grouping';
import { labelled } from './labels';
import {
  DRAWABLE,
  isReadable,
  MOST_LOOSE_NODES,
  READABLE,
  SPARSE_EDGES_PER_NODE,
  type Picture,
  type PictureEdge,
  type PictureNode,
} from './picture';

type PictureContent = Pick<Picture, 'edges' | 'cut' | 'centre'> & {
  readonly nodes: readonly Unit[];
};

/** Nodes around the centre of a graph that is too large to read. */
const NEIGHBOURHOOD = 24;
/** The same, after "Show more". */
const WIDE_NEIGHBOURHOOD = 600;
/** A neighbourhood with more edges for each node shows only those of its centre. */
const TANGLED_EDGES_PER_NODE = 3;
/** When links between groups must be left out, this many stay for each group, and never fewer than LEAST_LINKS in all. */
const LINKS_PER_GROUP = 2;
const LEAST_LINKS = 40;
const LONGEST_EDGE_LABEL = 24;

export function draw(graph: FilteredGraph, dataset: Dataset): Picture {
  const { layers } = graph;
  const grouping = graph.grouping();
  const content = contentOf(graph, grouping);
  const metric = readMetric(graph);
  const named = labelled(content.nodes, grouping?.boxes ?? [], dataset);
  const nodes = named.units.map(({ name, label, box, members, isGroup }): PictureNode => {
    const numbers = members.flatMap((code) => metric?.values.get(code) ?? []);
    const origin = isGroup ? undefined : graph.catalog.originOf?.(name);
    const caption = origin?.caption && `${origin.range.line}: ${origin.caption}`;
    return {
      name,
      label: origin ? (caption ?? name) : label,
      origin,
      box,
      members: isGroup ? members.length : undefined,
      marks: sequence(layers.length - 1, 1).filter(
        (i) => layers[i].relation.arity === 1 && members.some((code) => layers[i].relation.has([code])),
      ),
      metric: numbers.length > 0 ? numbers.reduce((a, b) => a + b) : undefined,
    };
  });
  const numbers = nodes.flatMap((node) => node.metric ?? []);
  return {
    ...content,
    nodes,
    centre: content.centre ?? (graph.focus === undefined ? undefined : graph.settings.focus),
    cut: graph.remark ?? content.cut,
    edges: annotated(content, graph, dataset),
    boxes: named.boxes,
    grouping: graph.groupingState(grouping),
    total: { nodes: graph.allNodes.count, edges: graph.allEdges.count },
    layers: layers.map(({ entry, relation }) => ({
      isEmpty: entry.info.count === 0,
      key: entry.info.key,
      name: entry.info.name,
      unary: relation.arity === 1,
    })),
    metric:
      metric && numbers.length > 0
        ? { name: metric.name, least: Math.min(...numbers), most: Math.max(...numbers) }
        : undefined,
  };
}

/** The nodes and edges that are drawn. */
export function contentOf(graph: FilteredGraph, grouping: Grouping | undefined): PictureContent {
  return grouping ? drawGroups(graph, grouping) : drawNodes(graph);
}

function annotated({ nodes, edges }: PictureContent, graph: FilteredGraph, dataset: Dataset): PictureEdge[] {
  const breaking = new Set(
    graph.breakingEdges?.().map(({ source, target }) => JSON.stringify([source, target])),
  );
  return edges.map((edge) => {
    const from = nodes[edge.source].name;
    const to = nodes[edge.target].name;
    const labels = edgeLabelsOf(dataset, from, to)
      .sort(compareNaturally)
      .map((label) => shorten(label, LONGEST_EDGE_LABEL));
    return {
      ...edge,
      label: edge.label ?? (labels.slice(0, 3).join(', ') || undefined),
      breaks: breaking.has(JSON.stringify([from, to])) || undefined,
    };
  });
}

function drawNodes(graph: FilteredGraph): PictureContent {
  const { space, settings, layers, focus } = graph;
  const { values } = space.universe;
  let { edges, nodes } = graph;
  let centre: Code | undefined = focus;
  let cut: string | undefined = undefined;

  const fits =
    settings.whole || graph.breakingEdges
      ? edges.count <= DRAWABLE && nodes.count <= DRAWABLE
      : isReadable(nodes.count, edges.count);
  if (!fits && edges.isEmpty) {
    nodes = firstByName(nodes, settings.whole ? DRAWABLE : MOST_LOOSE_NODES);
    cut = `The first ${grouped(nodes.count)} by name.`;
  } else if (!fits) {
    const degrees = degreesOf(edges);
    const suggested = layers[0].entry.info.centre;
    if (suggested !== undefined && nodes.has([space.universe.code(suggested)]))
      centre ??= space.universe.code(suggested);
    centre ??= degrees.reduce((best, degree, code) => (degree > degrees[best] ? code : best), 0);
    const expanded = graph.expanded();
    const further = Array.from(expanded.rows.cells, (code) =>
      firstByName(neighbours(edges, setOf(space, [code]), 'both'), NEIGHBOURHOOD),
    );
    nodes = unite([
      nearest(edges, centre, settings.whole ? WIDE_NEIGHBOURHOOD : NEIGHBOURHOOD, degrees),
      ...further,
    ]);
    edges = between(edges, nodes);
    cut = `Too large to read: the ${grouped(nodes.count)} nodes nearest to ${shorten(values[centre])}.`;
    if (edges.count > (settings.whole ? DRAWABLE : nodes.count * TANGLED_EDGES_PER_NODE)) {
      const hubs = unite([setOf(space, [centre]), expanded]);
      edges = unite([between(edges, hubs, nodes), between(edges, nodes, hubs)]);
      cut += ' Edges among its neighbours are left out.';
    }
  }

  const codes = firstRowsOf(nodes).cells;
  const places = new Map(Array.from(codes, (code, place) => [code, place]));
  const labelOf = labelReader(graph);
  const { cells, length } = firstRowsOf(edges, DRAWABLE);
  return {
    nodes: Array.from(codes, (code) => unitOfNode(space.universe, code)),
    edges: sequence(length).map((row) => {
      const pair = [cells[row * 2], cells[row * 2 + 1]];
      const layer = layers.findLastIndex(({ relation }) => relation.arity === 2 && relation.has(pair));
      return {
        source: places.get(pair[0]) ?? 0,
        target: places.get(pair[1]) ?? 0,
        layer,
        label: labelOf?.(pair),
      };
    }),
    centre: centre === undefined ? undefined : values[centre],
    cut,
  };
}

function firstByName(nodes: Relation, count: number): Relation {
  return setOf(nodes.space, [...firstRowsOf(nodes, count).cells]);
}

function drawGroups(graph: FilteredGraph, grouping: Grouping): PictureContent {
  const { edges, layers, settings, space } = graph;
  const isWhole = settings.whole ?? graph.breakingEdges !== undefined;
  const all = grouping.links(edges);
  const overlaid = layers.map(({ relation }, i) => {
    const own =
      i > 0 && relation.arity === 2
        ? grouping.links(ordered(joinAll(space, [plain(edges), plain(relation)]), [0, 1]))
        : [];
    return new Set(own.map(({ source, target }) => `${source} ${target}`));
  });
  const withLayer = (edge: Omit<PictureEdge, 'layer'>): PictureEdge => ({
    ...edge,
    layer: Math.max(
      0,
      overlaid.findLastIndex((pairs) => pairs.has(`${edge.source} ${edge.target}`)),
    ),
  });
  const visible = grouping.units;
  const limit = isWhole
    ? { nodes: DRAWABLE, edges: DRAWABLE }
    : {
        nodes: READABLE.nodes,
        edges: Math.max(LEAST_LINKS, Math.min(visible.length * SPARSE_EDGES_PER_NODE, READABLE.edges)),
      };
  if (all.length <= limit.edges && visible.length <= Math.max(limit.nodes, MOST_LOOSE_NODES))
    return { nodes: visible, edges: all.map(withLayer) };

  // The best connected nodes, each with its heaviest edge, and then the heaviest of the other edges.
  const weights = visible.map(({ members }) => members.length);
  for (const { source, target, count } of all) for (const end of [source, target]) weights[end] += count;
  const kept = sequence(visible.length)
    .sort((a, b) => weights[b] - weights[a])
    .slice(0, limit.nodes);
  const places = new Map(kept.map((old, place) => [old, place]));
  const among = all
    .filter(({ source, target }) => places.has(source) && places.has(target))
    .sort((a, b) => b.count - a.count);
  const heaviest = kept.flatMap(
    (node) => among.find(({ source, target }) => source === node || target === node) ?? [],
  );
  const shown = [...new Set([...heaviest, ...among])].slice(
    0,
    isWhole ? DRAWABLE : Math.max(kept.length * LINKS_PER_GROUP, LEAST_LINKS),
  );
  return {
    nodes: kept.map((old) => visible[old]),
    edges: shown.map(withLayer).map((edge) => ({
      ...edge,
      source: places.get(edge.source) ?? 0,
      target: places.get(edge.target) ?? 0,
    })),
    cut: `Too large to read: the heaviest ${grouped(shown.length)} of ${counted(all.length, 'link')} among ${counted(visible.length, 'group or node', 'groups and nodes')}.`,
  };
}

function labelReader({
  layers: [{ entry }],
  settings,
  space,
}: FilteredGraph): ((pair: readonly Code[]) => string) | undefined {
  const { arity } = entry.labelled.relation;
  const columns = columnsFor(arity, settings);
  if (arity < 3 || columns[2] < 0) return undefined;
  const withLabels = ordered(entry.labelled, columns);
  return ([source, target]) => {
    const { relation } = select(withLabels, [constant(source), constant(target), 0]);
    const first = Array.from(firstRowsOf(relation, 3).cells, (code) =>
      shorten(space.universe.values[code], LONGEST_EDGE_LABEL),
    );
    return first.join(', ') + (relation.count > 3 ? ', …' : '');
  };
}

/** The first column names a node, and the last gives its number. */
function readMetric({
  catalog,
  settings,
  space,
}: FilteredGraph): { name: string; values: Map<Code, number> } | undefined {
  const entry = catalog.find(settings.metric ?? '');
  if (!entry || entry.info.columns.length < 2) return undefined;
  const { cells } = ordered(entry.labelled, [0, entry.info.columns.length - 1]).page(0, 1 << 20);
  const values = new Map<Code, number>();
  for (let at = 0; at < cells.length; at += 2) {
    const number = Number(space.universe.values[cells[at + 1]] || NaN);
    if (Number.isFinite(number)) values.set(cells[at], number);
  }
  return { name: entry.info.name, values };
}
