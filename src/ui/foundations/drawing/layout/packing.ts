// Fits a drawing into its room at full size, by pushing apart the nodes that would overlap.

import type { Point, Size } from '../geometry';
import { LEGIBLE_ZOOM, measured, type Layout, type LayoutRequest } from './request';

export const MOST_PACKED = 150;
/** The share of a room that nodes can cover, and still leave space for their edges. */
const DENSEST = 0.5;
const MOST_SQUEEZE = 1.15;
const GAP: Size = { width: 14, height: 12 };
const ROUNDS_PER_ROOM = 120;
const GROWTH = 1.06;

interface Body extends Size {
  x: number;
  y: number;
}

export function packed(request: LayoutRequest, points: readonly Point[]): Layout {
  const { nodes, room } = request;
  const scale = scaleFor(areaNeededBy(nodes), room);
  const wanted = { width: room.width * scale, height: room.height * scale };
  return measured(request, packInto(wanted, nodes, points, GROWTH));
}

export function areaNeededBy(sizes: readonly Size[]): number {
  return areaOf(sizes.map(withGap)) / DENSEST;
}

/** By how much to multiply the sides of a room, for a drawing that needs this area. */
export function scaleFor(area: number, room: Size): number {
  const needed = Math.sqrt(area / areaOf([room]));
  // One that needs less than its room is not stretched to the walls.
  if (needed <= 1) return Math.min(1, needed * 2);
  // One that needs a little more is worth squeezing, so as to stay legible.
  return needed * LEGIBLE_ZOOM < MOST_SQUEEZE ? Math.min(needed, 1 / LEGIBLE_ZOOM) : needed;
}

/** Places that keep the arrangement of `points`. Until there are such, the room gets higher, and wider by `widening`. */
export function packInto(
  wanted: Size,
  nodes: readonly Size[],
  points: readonly Point[],
  widening = 1,
): Point[] {
  const sizes = nodes.map(withGap);
  const across = shares(points.map(({ x }) => x));
  const down = shares(points.map(({ y }) => y));
  let width = Math.max(wanted.width, ...sizes.map((size) => size.width));
  let height = Math.max(wanted.height, ...sizes.map((size) => size.height));
  for (;;) {
    const room = { width, height };
    const bodies = sizes.map((size, i) => ({
      ...size,
      x: size.width / 2 + across[i] * (room.width - size.width),
      y: size.height / 2 + down[i] * (room.height - size.height),
    }));
    for (let round = 0; round < ROUNDS_PER_ROOM; round++)
      if (!pushApart(bodies, room)) return bodies.map(({ x, y }) => ({ x, y }));
    width *= widening;
    height *= GROWTH;
  }
}

function withGap({ width, height }: Size): Size {
  return { width: width + GAP.width, height: height + GAP.height };
}

function areaOf(sizes: readonly Size[]): number {
  return sizes.reduce((sum, { width, height }) => sum + width * height, 0);
}

/** From 0 to 1, half by size and half by rank, so that a few outliers do not crowd the rest into the middle. */
function shares(numbers: readonly number[]): number[] {
  if (numbers.length === 1) return [0.5];
  const byRank = numbers.map((_, i) => i).sort((a, b) => numbers[a] - numbers[b]);
  const least = Math.min(...numbers);
  const span = Math.max(...numbers) - least || 1;
  return numbers.map((number, i) => ((number - least) / span + byRank.indexOf(i) / (numbers.length - 1)) / 2);
}

/** Returns whether any two were too close. Half of the gap may be given up. */
function pushApart(bodies: readonly Body[], room: Size): boolean {
  let wasCrowded = false;
  for (const [i, one] of bodies.entries()) {
    for (const other of bodies.slice(i + 1)) {
      const overlap = {
        x: (one.width + other.width) / 2 - Math.abs(one.x - other.x),
        y: (one.height + other.height) / 2 - Math.abs(one.y - other.y),
      };
      if (overlap.x <= GAP.width / 2 || overlap.y <= GAP.height / 2) continue;
      wasCrowded = true;
      const axis = overlap.x < overlap.y * 2 ? 'x' : 'y';
      const push = one[axis] < other[axis] ? overlap[axis] : -overlap[axis];
      const share = areaOf([other]) / areaOf([one, other]);
      one[axis] -= push * share;
      other[axis] += push * (1 - share);
    }
  }
  for (const body of wasCrowded ? bodies : []) {
    body.x = Math.max(body.width / 2, Math.min(room.width - body.width / 2, body.x));
    body.y = Math.max(body.height / 2, Math.min(room.height - body.height / 2, body.y));
  }
  return wasCrowded;
}
