// The routes of a figure's edges, and the places of their labels.

import type { FigureEdge } from '../../../seam/figure';
import { groupedBy } from '../../../text/groups';
import {
  curvesThrough,
  midpoint,
  overlapOf,
  padded,
  pointOn,
  type Box,
  type Curve,
  type Point,
} from '../../foundations/drawing/geometry';
import { SLIDES, spotsOf } from '../../foundations/drawing/label-spots';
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

export interface EdgeRoute {
  readonly edge: FigureEdge;
  readonly path: string;
  readonly label: Box;
}

interface Line {
  readonly path: string;
  /** For its label. */
  readonly spots: readonly Point[];
}

/** `bends` has those of each edge, if the layout has found any. */
export function routesOf(
  edges: readonly FigureEdge[],
  boxes: ReadonlyMap<string, Box>,
  bends: readonly (readonly Point[])[] | undefined,
): EdgeRoute[] {
  const nodes = [...boxes.values()];
  // Edges with the same ends would lie on one another. Bent ones have their own bends for each direction.
  const bundles = groupedBy(edges, ({ from, to }) => JSON.stringify(bends ? [from, to] : [from, to].sort()));
  const lines = [...bundles.values()].flatMap((bundle) => {
    const widest = Math.max(...bundle.map((edge) => widthOf(edgeText(edge))));
    let detour: number | undefined;
    return bundle.flatMap((edge, rank) => {
      const [from, to] = [edge.from, edge.to].map((end) => boxes.get(end));
      if (!from || !to) return [];
      const ownBends = bends?.[edges.indexOf(edge)] ?? [];
      const lane = rank - (bundle.length - 1) / 2;
      if (from === to) return { edge, ...loopAt(from, rank) };
      if (ownBends.length > 0) return { edge, ...bent(from, to, ownBends, lane, widest) };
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

function bent(from: Box, to: Box, bends: readonly Point[], lane: number, labelWidth: number): Line {
  const isUpright = Math.abs(to.y - from.y) > (from.height + to.height) / 2;
  const inLane = bends.map(({ x, y }) =>
    isUpright ? { x: x + lane * (labelWidth + LABEL_GAP), y } : { x, y: y + lane * PARALLEL_GAP },
  );
  const curves = curvesThrough(borderOf(from, inLane[0]), inLane, borderOf(to, inLane[inLane.length - 1]));
  return { path: pathOf(curves), spots: [inLane[inLane.length >> 1]] };
}

function bowed(from: Box, to: Box, bow: number, labelWidth: number): Line {
  const curve = curveOf(from, to, bow);
  const [start, , end] = curve;
  const onEdge = SLIDES.map((slide) => pointOn(curve, 0.5 + slide));
  const hidesEdge =
    Math.abs(end.x - start.x) < labelWidth + LEAST_LINE_SHOWN && Math.abs(end.y - start.y) < 2 * LINE_HEIGHT;
  const beside = [-1, 1].flatMap((side) => onEdge.map(({ x, y }) => ({ x, y: y + side * LINE_HEIGHT })));
  return { path: pathOf([curve]), spots: hidesEdge ? [...beside, ...onEdge] : [...onEdge, ...beside] };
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

/** Its middle is `bow` away from the straight line. */
function curveOf(from: Box, to: Box, bow: number): Curve {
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
  return [start, bow === 0 ? midpoint(start, end) : control, end];
}

function loopAt({ x, y, height }: Box, rank: number): Line {
  const top = y - height / 2;
  const peak = top - LOOP_HEIGHT;
  return {
    path: `M${x - 7},${top} C${x - 26},${peak} ${x + 26},${peak} ${x + 7},${top - 1}`,
    spots: [{ x, y: peak - rank * LINE_HEIGHT }],
  };
}

/** Where the line from the middle of a node to a point leaves the node and its gap, or that point if it lies within. */
function borderOf(node: Box, towards: Point): Point {
  const { x, y, width, height } = padded(node, END_GAP);
  const across = towards.x - x;
  const down = towards.y - y;
  const share = Math.min(1, width / 2 / Math.abs(across), height / 2 / Math.abs(down));
  return { x: x + across * share, y: y + down * share };
}

function pathOf(curves: readonly Curve[]): string {
  const [[start]] = curves;
  const steps = curves.map(([, control, end]) => `Q${control.x},${control.y} ${end.x},${end.y}`);
  return `M${start.x},${start.y} ${steps.join(' ')}`;
}
