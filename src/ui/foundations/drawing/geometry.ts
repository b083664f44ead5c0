export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Its point is its middle. */
export interface Box extends Point, Size {}

/** A parabola. */
export type Curve = readonly [start: Point, control: Point, end: Point];

export function midpoint(a: Point, b: Point): Point {
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
}

/** The least box that holds all of these. */
export function around(boxes: readonly Box[]): Box {
  if (boxes.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  const left = boxes.reduce((least, { x, width }) => Math.min(least, x - width / 2), Infinity);
  const right = boxes.reduce((most, { x, width }) => Math.max(most, x + width / 2), -Infinity);
  const top = boxes.reduce((least, { y, height }) => Math.min(least, y - height / 2), Infinity);
  const bottom = boxes.reduce((most, { y, height }) => Math.max(most, y + height / 2), -Infinity);
  return { x: (left + right) / 2, y: (top + bottom) / 2, width: right - left, height: bottom - top };
}

/** With `padding` more on each side. */
export function padded({ x, y, width, height }: Box, padding: number): Box {
  return { x, y, width: width + 2 * padding, height: height + 2 * padding };
}

/** The area that two boxes have in common. */
export function overlapOf(a: Box, b: Box): number {
  const common = (axis: 'x' | 'y', side: 'width' | 'height'): number =>
    Math.max(0, Math.min(a[side], b[side], (a[side] + b[side]) / 2 - Math.abs(a[axis] - b[axis])));
  return common('x', 'width') * common('y', 'height');
}

/** A smooth line, with a curve for each control point. Two curves meet halfway between their control points. */
export function curvesThrough(start: Point, controls: readonly Point[], end: Point): Curve[] {
  const joints = [start, ...controls.slice(1).map((control, i) => midpoint(controls[i], control)), end];
  return controls.map((control, i) => [joints[i], control, joints[i + 1]]);
}

/** `share` runs from 0 at the start to 1 at the end. */
export function pointOn([start, control, end]: Curve, share: number): Point {
  const along = (axis: 'x' | 'y'): number =>
    (1 - share) ** 2 * start[axis] + 2 * share * (1 - share) * control[axis] + share ** 2 * end[axis];
  return { x: along('x'), y: along('y') };
}
