import {
  forceCollide,
  forceLink,
  forceManyBody,
  forceSimulation,
  forceX,
  forceY,
  type SimulationNodeDatum,
} from 'd3-force';
import { extents, measured, type Layout, type LayoutRequest } from './request';

export function force(request: LayoutRequest): Layout {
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
