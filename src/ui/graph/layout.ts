// Positions for a graph's nodes. This runs in a worker of its own.

import dagre from '@dagrejs/dagre';
import {
  forceCollide,
  forceLink,
  forceManyBody,
  forceSimulation,
  forceX,
  forceY,
  type SimulationNodeDatum,
} from 'd3-force';
import { findComponents } from '../../relation/components';
import { LEGIBLE_ZOOM } from './looks';
import type { Point } from './placed-picture';

interface Box {
  readonly width: number;
  readonly height: number;
}

export interface LayoutRequest {
  readonly kind: 'layered' | 'force' | undefined;
  /** A node with a place stays there. */
  readonly nodes: readonly (Box & { readonly place?: Point | undefined })[];
  readonly edges: readonly {
    readonly source: number;
    readonly target: number;
    readonly labelWidth: number;
  }[];
  readonly room: Box;
}

export interface Layout {
  readonly points: readonly Point[];
  /** For each edge, points that it bends through to keep clear of nodes. */
  readonly bends?: readonly (readonly Point[])[];
  /** The zoom at which all of it fits the room. */
  readonly zoom: number;
}

const MOST_EDGES_ROUTED = 300;

export function layOut(request: LayoutRequest): Layout {
  const { kind, nodes, edges } = request;
  if (nodes.every(({ place }) => place))
    return measured(
      request,
      nodes.flatMap(({ place }) => place ?? []),
    );
  if (nodes.some(({ place }) => place) || kind === 'force') return force(request);
  if (edges.length === 0) return inRows(request, [nodes.map((_, i) => i)]);
  if (edges.length > MOST_EDGES_ROUTED)
    return kind === 'layered' ? inRows(request, layersOf(request)) : force(request);
  const down = routed(request, 'TB');
  const across = routed(request, 'LR');
  const layered = down.zoom >= Math.min(1, across.zoom) ? down : across;
  if (kind === 'layered' || layered.zoom >= LEGIBLE_ZOOM) return layered;
  return force(request);
}

function extents(nodes: readonly Box[], points: readonly Point[]): Box {
  const extent = (axis: 'x' | 'y', side: 'width' | 'height'): number =>
    Math.max(...points.map((point, i) => point[axis] + nodes[i][side] / 2)) -
    Math.min(...points.map((point, i) => point[axis] - nodes[i][side] / 2));
  return { width: extent('x', 'width'), height: extent('y', 'height') };
}

function measured({ nodes, room }: LayoutRequest, points: readonly Point[]): Layout {
  const { width, height } = extents(nodes, points);
  return { points, zoom: points.length === 0 ? 1 : Math.min(room.width / width, room.height / height) };
}

function routed(request: LayoutRequest, rankdir: 'TB' | 'LR'): Layout {
  const { nodes, edges } = request;
  const graph = new dagre.graphlib.Graph().setGraph({
    rankdir,
    nodesep: rankdir === 'TB' ? 18 : 9,
    edgesep: 9,
    ranksep: 42,
  });
  nodes.forEach(({ width, height }, i) => graph.setNode(String(i), { width, height }));
  for (const { source, target, labelWidth } of edges) {
    if (source !== target)
      graph.setEdge(
        String(source),
        String(target),
        labelWidth > 0 ? { width: labelWidth, height: 14, labelpos: 'c' } : {},
      );
  }
  dagre.layout(graph);
  const bends = edges.map(({ source, target }) =>
    source === target
      ? []
      : (graph.edge(String(source), String(target)) as { points: Point[] }).points.slice(1, -1),
  );
  return {
    ...measured(
      request,
      nodes.map((_, i) => graph.node(String(i)) as Point).map(({ x, y }) => ({ x, y })),
    ),
    bends,
  };
}

/** For graphs too large to route: layers by longest path, each ordered by where its nodes' users stand. */
function layersOf({ nodes, edges }: LayoutRequest): number[][] {
  const sorted = edges.toSorted((a, b) => a.source - b.source);
  const starts = new Int32Array(nodes.length + 1);
  for (const { source } of sorted) starts[source + 1]++;
  for (let i = 0; i < nodes.length; i++) starts[i + 1] += starts[i];
  const { of, members, count } = findComponents({
    starts,
    targets: Int32Array.from(sorted, ({ target }) => target),
  });
  const depths = new Int32Array(count);
  const layers: number[][] = [];
  for (const node of members.toReversed()) {
    const depth = depths[of[node]];
    layers[depth] ??= [];
    layers[depth].push(node);
    for (const { target } of sorted.slice(starts[node], starts[node + 1])) {
      if (of[target] !== of[node]) depths[of[target]] = Math.max(depths[of[target]], depths[of[node]] + 1);
    }
  }
  const pulls = nodes.map(() => ({ sum: 0.5, count: 1 }));
  for (const layer of layers) {
    layer.sort((a, b) => pulls[a].sum / pulls[a].count - pulls[b].sum / pulls[b].count);
    layer.forEach((node, i) => {
      for (const { target } of sorted.slice(starts[node], starts[node + 1]))
        pulls[target] = { sum: pulls[target].sum + i / layer.length, count: pulls[target].count + 1 };
    });
  }
  return layers;
}

/** Each layer under the last, wrapped so that the whole has the shape of the room. */
function inRows(request: LayoutRequest, layers: readonly (readonly number[])[]): Layout {
  const { nodes, room } = request;
  const width = Math.max(...nodes.map((node) => node.width)) + 12;
  const height = Math.max(...nodes.map((node) => node.height)) + 12;
  const perRow = Math.max(
    1,
    Math.round(Math.sqrt((nodes.length * height * room.width) / (width * room.height))),
  );
  const points: Point[] = [];
  let top = 0;
  for (const layer of layers) {
    const columns = Math.min(perRow, layer.length);
    layer.forEach((node, i) => {
      points[node] = { x: ((i % columns) - columns / 2) * width, y: top + Math.floor(i / columns) * height };
    });
    top += (Math.ceil(layer.length / columns) + 2) * height;
  }
  return measured(request, points);
}

function force(request: LayoutRequest): Layout {
  const { nodes, edges, room } = request;
  const placed = nodes.flatMap(({ place }) => place ?? []);
  const mean = (axis: 'x' | 'y'): number =>
    placed.reduce((sum, point) => sum + point[axis] / placed.length, 0);
  // Boxes are wide and flat, so the simulation runs in a space that is squeezed sideways, where they are rounder.
  const squeeze = nodes.length > 150 ? 1 : 2;
  const bodies = nodes.map(({ place }, i): SimulationNodeDatum => {
    if (place) return { fx: place.x / squeeze, fy: place.y };
    // New nodes start among the old ones, each a little apart, since forces cannot part two at one point.
    return placed.length > 0 ? { x: mean('x') / squeeze + (i % 7), y: mean('y') + (i % 5) } : {};
  });
  const radius = (i: number): number =>
    nodes.length > 150 ? 12 : Math.max(nodes[i].height * 0.7, nodes[i].width / 2 / squeeze + 3);
  const links = edges
    .filter(({ source, target }) => source !== target)
    .map(({ source, target }) => ({ source, target, length: radius(source) + radius(target) + 20 }));
  const flatness = (room.width / room.height / squeeze) ** 1.5;
  forceSimulation(bodies)
    .force(
      'link',
      forceLink<SimulationNodeDatum, (typeof links)[number]>(links).distance(({ length }) => length),
    )
    .force('charge', forceManyBody().strength(nodes.length > 150 ? -70 : -160))
    .force('collide', forceCollide((_, i) => radius(i)).iterations(nodes.length > 150 ? 1 : 3))
    .force('x', forceX(mean('x') / squeeze).strength(0.06 / Math.max(1, flatness)))
    .force('y', forceY(mean('y')).strength(0.06 * Math.min(1, flatness)))
    .alphaDecay(nodes.length > 1000 ? 0.045 : 0.023)
    .stop()
    .tick(nodes.length > 1000 ? 130 : 300);
  const points = bodies.map(({ x = 0, y = 0 }) => ({ x: x * squeeze, y }));
  if (placed.length > 0) return measured(request, points);

  // What room is left over goes into the distances.
  const zoom = Math.min(1, measured(request, points).zoom);
  const span = extents(nodes, points);
  const [across, down] = (['width', 'height'] as const).map((side) =>
    Math.min(2, Math.max(1, room[side] / zoom / span[side])),
  );
  return measured(
    request,
    points.map(({ x, y }) => ({ x: x * across, y: y * down })),
  );
}
