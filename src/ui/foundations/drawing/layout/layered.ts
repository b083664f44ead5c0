import dagre from '@dagrejs/dagre';
import { findComponents } from '../../../../relation/components';
import type { Point } from '../geometry';
import { measured, type Layout, type LayoutRequest } from './request';

export function routed(request: LayoutRequest, rankdir: 'TB' | 'LR'): Layout {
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
export function layersOf({ nodes, edges }: LayoutRequest): number[][] {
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
export function inRows(request: LayoutRequest, layers: readonly (readonly number[])[]): Layout {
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
