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

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface LayoutRequest {
  readonly kind: 'layered' | 'force';
  readonly nodes: readonly { readonly width: number; readonly height: number }[];
  readonly edges: readonly { readonly source: number; readonly target: number }[];
}

export function layOut(request: LayoutRequest): Point[] {
  return request.kind === 'layered' ? layered(request) : force(request);
}

function layered({ nodes, edges }: LayoutRequest): Point[] {
  const graph = new dagre.graphlib.Graph().setGraph({ nodesep: 24, ranksep: 48 });
  nodes.forEach(({ width, height }, i) => graph.setNode(String(i), { width, height }));
  for (const { source, target } of edges) graph.setEdge(String(source), String(target), {});
  dagre.layout(graph);
  return nodes.map((_, i) => graph.node(String(i)) as Point).map(({ x, y }) => ({ x, y }));
}

function force({ nodes, edges }: LayoutRequest): Point[] {
  const bodies: SimulationNodeDatum[] = nodes.map(() => ({}));
  forceSimulation(bodies)
    .force('link', forceLink(edges.map(({ source, target }) => ({ source, target }))).distance(90))
    .force('charge', forceManyBody().strength(-300))
    .force(
      'collide',
      forceCollide((_, i) => nodes[i].width / 2),
    )
    .force('x', forceX().strength(0.04))
    .force('y', forceY().strength(0.06))
    .alphaDecay(0.04)
    .stop()
    .tick(150);
  return bodies.map(({ x = 0, y = 0 }) => ({ x, y }));
}
