// Places the nodes of a small graph so that their distances in the picture are those along its edges. A ring comes out round.

import type { Point } from '../../foundations/drawing/geometry';
import type { LayoutRequest } from '../../foundations/drawing/layout/request';

const ROUNDS = 120;
const PARTING_ROUNDS = 40;
/** Where a crowd has no room to part, the whole picture grows by this factor, up to so many times. */
const SPREAD = 1.1;
const MOST_SPREADS = 12;
const SPIRAL_PITCH = 12;
/** Steps by this angle fill a disc evenly. */
const GOLDEN_ANGLE = 2.4;
/** One start in a few ends folded over itself, so a graph of up to so many nodes gets several. */
const MOST_NODES_RETRIED = 30;
const STARTS = 8;

interface Spot {
  x: number;
  y: number;
}

/** A node with a place stays there. */
export function byDistances({ nodes, edges, room }: Omit<LayoutRequest, 'kind'>): Point[] {
  // An edge has length 1 in a space that is stretched to the shape of the nodes.
  const meanOf = (side: 'width' | 'height'): number =>
    nodes.reduce((sum, node) => sum + node[side], 0) / nodes.length;
  const unit = { x: meanOf('width'), y: meanOf('height') };
  const distances = distancesOf(nodes.length, edges);
  const free = [...nodes.keys()].filter((i) => !nodes[i].place);
  const isFresh = free.length === nodes.length;

  const tries = Array.from(
    { length: isFresh && nodes.length <= MOST_NODES_RETRIED ? STARTS : 1 },
    (_, start) => {
      const spots = nodes.map(({ place }, i): Spot => {
        const angle = i * (GOLDEN_ANGLE + start);
        return place
          ? { x: place.x / unit.x, y: place.y / unit.y }
          : { x: Math.cos(angle) * Math.sqrt(i + 1), y: Math.sin(angle) * Math.sqrt(i + 1) };
      });
      for (let round = 0; round < ROUNDS; round++) for (const i of free) relax(spots, i, distances[i]);
      return { spots, stress: stressOf(spots, distances) };
    },
  );
  const { spots } = tries.reduce((best, each) => (each.stress < best.stress - 1e-6 ? each : best));
  if (isFresh) turn(spots, room.width / unit.x > room.height / unit.y ? 0 : Math.PI / 2);

  let points = spots.map(({ x, y }, i): Spot => ({
    ...(nodes[i].place ?? { x: x * unit.x, y: y * unit.y }),
  }));
  for (let spread = 0; spread <= (isFresh ? MOST_SPREADS : 0); spread++) {
    if (spread > 0) points = points.map(({ x, y }) => ({ x: x * SPREAD, y: y * SPREAD }));
    for (let round = 0; round < PARTING_ROUNDS; round++)
      if (free.filter((i) => part(points, i, nodes)).length === 0) return points;
  }
  for (const i of free) escape(points, i, nodes);
  return points;
}

/** Nodes that no path joins count as a little further apart than neighbours. */
function distancesOf(count: number, edges: LayoutRequest['edges']): number[][] {
  const neighbours = Array.from({ length: count }, (): number[] => []);
  for (const { source, target } of edges) {
    neighbours[source].push(target);
    neighbours[target].push(source);
  }
  return neighbours.map((_, start) => {
    const found = new Map([[start, 0]]);
    for (const [node, distance] of found)
      for (const next of neighbours[node]) if (!found.has(next)) found.set(next, distance + 1);
    return neighbours.map((_, other) => found.get(other) ?? 1 + Math.sqrt(count) / 3);
  });
}

/** Moves a node to the mean of where each other would have it. Near ones count most. */
function relax(spots: Spot[], i: number, distances: readonly number[]): void {
  const sum = { x: 0, y: 0, weight: 0 };
  spots.forEach((other, k) => {
    if (k === i) return;
    const weight = 1 / distances[k] ** 2;
    const stretch = distances[k] / (Math.hypot(spots[i].x - other.x, spots[i].y - other.y) || 1);
    sum.x += weight * (other.x + (spots[i].x - other.x) * stretch);
    sum.y += weight * (other.y + (spots[i].y - other.y) * stretch);
    sum.weight += weight;
  });
  if (sum.weight > 0) spots[i] = { x: sum.x / sum.weight, y: sum.y / sum.weight };
}

function stressOf(spots: readonly Spot[], distances: readonly (readonly number[])[]): number {
  let stress = 0;
  spots.forEach((a, i) => {
    for (let k = 0; k < i; k++)
      stress += (Math.hypot(a.x - spots[k].x, a.y - spots[k].y) / distances[i][k] - 1) ** 2;
  });
  return stress;
}

/** Turns the picture so that its long axis lies at this angle. */
function turn(spots: Spot[], angle: number): void {
  const sumOf = (term: (spot: Spot) => number): number => spots.reduce((sum, spot) => sum + term(spot), 0);
  const middle = { x: sumOf(({ x }) => x) / spots.length, y: sumOf(({ y }) => y) / spots.length };
  const slant = sumOf(({ x, y }) => 2 * (x - middle.x) * (y - middle.y));
  const by =
    angle -
    Math.atan2(
      slant,
      sumOf(({ x, y }) => (x - middle.x) ** 2 - (y - middle.y) ** 2),
    ) /
      2;
  spots.forEach(({ x, y }, i) => {
    spots[i] = { x: x * Math.cos(by) - y * Math.sin(by), y: x * Math.sin(by) + y * Math.cos(by) };
  });
}

/** The sizes have room for labels, of which this share must stay clear. */
const CLEAR_SHARE = 0.72;

/** How far two nodes reach into each other, across and down. Undefined if they are clear. */
function overlapOf(
  points: readonly Spot[],
  i: number,
  k: number,
  nodes: LayoutRequest['nodes'],
): Spot | undefined {
  const x = ((nodes[i].width + nodes[k].width) / 2) * CLEAR_SHARE - Math.abs(points[i].x - points[k].x);
  const y = ((nodes[i].height + nodes[k].height) / 2) * CLEAR_SHARE - Math.abs(points[i].y - points[k].y);
  return k === i || x < 1 || y < 1 ? undefined : { x, y };
}

/** Moves a node off those that it covers, by the shorter way. Says whether there were any. */
function part(points: Spot[], i: number, nodes: LayoutRequest['nodes']): boolean {
  let hasMoved = false;
  points.forEach((other, k) => {
    const overlap = overlapOf(points, i, k, nodes);
    if (!overlap) return;
    hasMoved = true;
    const axis = overlap.x < overlap.y ? 'x' : 'y';
    points[i][axis] += (points[i][axis] < other[axis] ? -1 : 1) * overlap[axis];
  });
  return hasMoved;
}

/** Takes a node that is hemmed in along a spiral, to the first clear place. */
function escape(points: Spot[], i: number, nodes: LayoutRequest['nodes']): void {
  const { x, y } = points[i];
  for (let turn = 1; points.some((_, k) => overlapOf(points, i, k, nodes)); turn++) {
    const radius = SPIRAL_PITCH * Math.sqrt(turn);
    points[i] = {
      x: x + radius * Math.cos(turn * GOLDEN_ANGLE),
      y: y + radius * Math.sin(turn * GOLDEN_ANGLE),
    };
  }
}
