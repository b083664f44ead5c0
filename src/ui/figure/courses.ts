// The courses of a figure's edges, and the places of their labels.

import type { FigureEdge } from '../../language/figure';
import { groupedBy } from '../../text/groups';
import { onBorder } from '../graph/bounds';
import { overlapOf, SLIDES, spotsOf, type Box } from '../graph/label-spots';
import type { Point } from '../graph/placed-picture';
import { edgeText, LABEL_GAP, LINE_HEIGHT, LOOP_HEIGHT, widthOf } from './shapes';

const PARALLEL_GAP = 34;
/** Between a node and the ends of its edges. */
const END_GAP = 2;
/** A label that leaves less of a flat edge to be seen goes above or below it. */
const LEAST_LINE_SHOWN = 28;
/** How far to the side an edge may bow, to pass a node that is in its way. */
const DETOURS = [0, 24, -24, 44, -44, 64, -64];
/** The points at which an edge is tested for that, and the room that each needs. */
const PROBES = Array.from({ length: 15 }, (_, i) => (i + 1) / 16);
const PROBE_SIZE = { width: 10, height: 10 };

export interface Course {
  readonly edge: FigureEdge;
  readonly path: string;
  readonly label: Box;
}

interface Line {
  readonly path: string;
  /** For its label. */
  readonly spots: readonly Point[];
}

/** `routes` has the bends of each edge, if the layout has found any. */
export function coursesOf(
  edges: readonly FigureEdge[],
  boxes: ReadonlyMap<string, Box>,
  routes: readonly (readonly Point[])[] | undefined,
): Course[] {
  const nodes = [...boxes.values()];
  // Edges with the same ends would lie on one another. Routed ones have a route for each direction.
  const bundles = groupedBy(edges, ({ from, to }) => JSON.stringify(routes ? [from, to] : [from, to].sort()));
  const lines = [...bundles.values()].flatMap((bundle) => {
    const widest = Math.max(...bundle.map((edge) => widthOf(edgeText(edge))));
    let detour: number | undefined;
    return bundle.flatMap((edge, rank) => {
      const [from, to] = [edge.from, edge.to].map((end) => boxes.get(end));
      if (!from || !to) return [];
      const route = routes?.[edges.indexOf(edge)] ?? [];
      const lane = rank - (bundle.length - 1) / 2;
      if (from === to) return { edge, ...loopAt(from, rank) };
      if (route.length > 0) return { edge, ...routed(from, to, route, lane, widest) };
      detour ??= detourAround(from, to, nodes);
      return { edge, ...bowed(from, to, detour + lane * PARALLEL_GAP, widthOf(edgeText(edge))) };
    });
  });
  const labels = lines.map(({ edge, spots }) => ({
    spots,
    width: widthOf(edgeText(edge)),
    height: LINE_HEIGHT - 2,
  }));
  return spotsOf(labels, nodes).map(({ x, y }, i) => ({
    edge: lines[i].edge,
    path: lines[i].path,
    label: { x, y, width: labels[i].width, height: labels[i].height },
  }));
}

function routed(from: Box, to: Box, route: readonly Point[], lane: number, labelWidth: number): Line {
  const isUpright = Math.abs(to.y - from.y) > (from.height + to.height) / 2;
  const bends = route.map(({ x, y }) =>
    isUpright ? { x: x + lane * (labelWidth + LABEL_GAP), y } : { x, y: y + lane * PARALLEL_GAP },
  );
  const points = [borderOf(from, bends[0]), ...bends, borderOf(to, bends[bends.length - 1])];
  return { path: smooth(points), spots: [bends[bends.length >> 1]] };
}

function bowed(from: Box, to: Box, bow: number, labelWidth: number): Line {
  const curve = curveOf(from, to, bow);
  const [start, , end] = curve;
  const onEdge = SLIDES.map((slide) => pointOn(curve, 0.5 + slide));
  const hidesEdge =
    Math.abs(end.x - start.x) < labelWidth + LEAST_LINE_SHOWN && Math.abs(end.y - start.y) < 2 * LINE_HEIGHT;
  const beside = [-1, 1].flatMap((side) => onEdge.map(({ x, y }) => ({ x, y: y + side * LINE_HEIGHT })));
  return { path: smooth(curve), spots: hidesEdge ? [...beside, ...onEdge] : [...onEdge, ...beside] };
}

/** The least bow with which an edge crosses the fewest nodes. */
function detourAround(from: Box, to: Box, nodes: readonly Box[]): number {
  let best = { bow: 0, crossed: Infinity };
  for (const bow of DETOURS) {
    const curve = curveOf(from, to, bow);
    const probes = PROBES.map((share) => ({ ...pointOn(curve, share), ...PROBE_SIZE }));
    const crossed = nodes.filter(
      (node) => node !== from && node !== to && probes.some((probe) => overlapOf(probe, node) > 0),
    ).length;
    if (crossed < best.crossed) best = { bow, crossed };
    if (crossed === 0) break;
  }
  return best.bow;
}

/** The start, control point and end of a parabola whose middle is `bow` away from the straight line. */
function curveOf(from: Box, to: Box, bow: number): Point[] {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  // The side must not depend on the edge's direction, or opposite edges would meet.
  const side = from.x < to.x || (from.x === to.x && from.y < to.y) ? 1 : -1;
  const shift = (2 * bow * side) / length;
  const control = {
    x: (from.x + to.x) / 2 - shift * (to.y - from.y),
    y: (from.y + to.y) / 2 + shift * (to.x - from.x),
  };
  const start = borderOf(from, bow === 0 ? to : control);
  const end = borderOf(to, bow === 0 ? from : control);
  return [start, bow === 0 ? { x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 } : control, end];
}

function pointOn([start, control, end]: readonly Point[], share: number): Point {
  const along = (axis: 'x' | 'y'): number =>
    (1 - share) ** 2 * start[axis] + 2 * share * (1 - share) * control[axis] + share ** 2 * end[axis];
  return { x: along('x'), y: along('y') };
}

function loopAt({ x, y, height }: Box, rank: number): Line {
  const top = y - height / 2;
  const peak = top - LOOP_HEIGHT;
  return {
    path: `M${x - 7},${top} C${x - 26},${peak} ${x + 26},${peak} ${x + 7},${top - 1}`,
    spots: [{ x, y: peak - rank * LINE_HEIGHT }],
  };
}

function borderOf(box: Box, towards: Point): Point {
  return onBorder({ ...box, width: box.width + 2 * END_GAP, height: box.height + 2 * END_GAP }, towards);
}

function smooth([start, ...rest]: readonly Point[]): string {
  const curves = rest.slice(0, -1).map((point, i) => {
    const next = rest[i + 1];
    const end = i === rest.length - 2 ? next : { x: (point.x + next.x) / 2, y: (point.y + next.y) / 2 };
    return `Q${point.x},${point.y} ${end.x},${end.y}`;
  });
  return `M${start.x},${start.y} ${curves.join(' ')}`;
}
