// The sizes of a figure's parts, and the courses of its edges.

import type { FigureEdge, FigureLine, FigureNode, FigureRole } from '../../language/figure';
import { shorten } from '../../text/source';
import type { Size } from '../graph/layout/geometry';
import type { Point } from '../graph/placed-picture';

export const LINE_HEIGHT = 15;
/** Of the monospaced type in figure.css. */
const CHARACTER_WIDTH = 6.95;
const LONGEST_LINE = 46;
const PARALLEL_GAP = 34;
export const LABEL_GAP = 14;
const LOOP_HEIGHT = 30;

/** A role shows in the text too, for a line has no outline to carry it. */
const SIGNS: Readonly<Record<FigureRole, string>> = {
  deleted: '− ',
  created: '+ ',
  forbidden: '! ',
  'forbidden and created': '!+ ',
  nesting: '',
};

export interface Box extends Point, Size {}

export function lineText({ text, role }: FigureLine): string {
  return (role ? SIGNS[role] : '') + shorten(text.replace(/\s/g, ' '), LONGEST_LINE);
}

export function edgeText({ text }: FigureEdge): string {
  return shorten(text.replace(/\s/g, ' '), 2 * LONGEST_LINE);
}

export function widthOf(text: string): number {
  return text.length * CHARACTER_WIDTH;
}

export function sizeOf({ lines, shape }: FigureNode): Size {
  const widest = Math.max(0, ...lines.map((line) => widthOf(lineText(line))));
  return {
    width: Math.max(28, widest + (shape ? 24 : 16)),
    height: Math.max(1, lines.length) * LINE_HEIGHT + 11,
  };
}

export interface Course {
  readonly path: string;
  readonly label: Point;
}

/** One of the edges that have the same ends, and would otherwise lie on one another. */
export interface Lane {
  readonly rank: number;
  readonly count: number;
  /** Of the widest label among them. */
  readonly width: number;
}

export function courseOf(
  from: Box,
  to: Box,
  { rank, count, width }: Lane,
  route: readonly Point[] = [],
): Course {
  if (from === to) return loopAt(from, rank);
  if (route.length > 0) {
    const offset = rank - (count - 1) / 2;
    const isUpright = Math.abs(to.y - from.y) > (from.height + to.height) / 2;
    const bends = route.map(({ x, y }) =>
      isUpright ? { x: x + offset * (width + LABEL_GAP), y } : { x, y: y + offset * PARALLEL_GAP },
    );
    const points = [borderOf(from, bends[0]), ...bends, borderOf(to, bends[bends.length - 1])];
    return { path: smooth(points), label: bends[bends.length >> 1] };
  }
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  // The side must not depend on the edge's direction, or opposite edges would meet.
  const side = from.x < to.x || (from.x === to.x && from.y < to.y) ? 1 : -1;
  const shift = ((rank - (count - 1) / 2) * PARALLEL_GAP * side) / length;
  const control = {
    x: (from.x + to.x) / 2 - 2 * shift * (to.y - from.y),
    y: (from.y + to.y) / 2 + 2 * shift * (to.x - from.x),
  };
  const start = borderOf(from, control);
  const end = borderOf(to, control);
  const middle = (axis: 'x' | 'y'): number =>
    count === 1 ? (start[axis] + end[axis]) / 2 : (start[axis] + 2 * control[axis] + end[axis]) / 4;
  const label = { x: middle('x'), y: middle('y') };
  return { path: smooth([start, count === 1 ? label : control, end]), label };
}

/** The room that a node's loops take above it. */
export function loopRoom(count: number): number {
  return count > 0 ? LOOP_HEIGHT + (count - 1) * LINE_HEIGHT + 8 : 0;
}

function loopAt({ x, y, height }: Box, rank: number): Course {
  const top = y - height / 2;
  const peak = top - LOOP_HEIGHT;
  return {
    path: `M${x - 7},${top} C${x - 26},${peak} ${x + 26},${peak} ${x + 7},${top - 1}`,
    label: { x, y: peak - rank * LINE_HEIGHT },
  };
}

function borderOf({ x, y, width, height }: Box, towards: Point): Point {
  const across = towards.x - x;
  const down = towards.y - y;
  const share = Math.min((width / 2 + 2) / Math.abs(across), (height / 2 + 2) / Math.abs(down), 1);
  return { x: x + across * share, y: y + down * share };
}

function smooth([start, ...rest]: readonly Point[]): string {
  const curves = rest.slice(0, -1).map((point, i) => {
    const next = rest[i + 1];
    const end = i === rest.length - 2 ? next : { x: (point.x + next.x) / 2, y: (point.y + next.y) / 2 };
    return `Q${point.x},${point.y} ${end.x},${end.y}`;
  });
  return `M${start.x},${start.y} ${curves.join(' ')}`;
}
