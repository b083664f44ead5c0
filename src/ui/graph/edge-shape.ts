// The line and the arrowhead of an edge on a canvas, as SVG path data.
// Cytoscape tells an edge's ends and control points. The measures of an arrowhead it does not tell, so they are here.

import type { EdgeSingular } from 'cytoscape';
import type { Point } from './placed-picture';
import { rounded } from './svg-markup';

export interface EdgeShape {
  readonly line: string;
  readonly arrowhead: string | undefined;
}

/** An arrowhead points from this share of its edge's last curve to the tip. */
const AIMED_FROM = 0.9;

/** Undefined for an edge that is not drawn, as between two nodes that lie on each other. */
export function shapeOf(edge: EdgeSingular): EdgeShape | undefined {
  const start = edge.sourceEndpoint();
  const tip = edge.targetEndpoint();
  const controls = (edge.controlPoints() as Point[] | undefined) ?? [];
  if (![start, tip, ...controls].every(({ x, y }) => Number.isFinite(x + y))) return undefined;

  const width = edge.numericStyle('width') as number;
  const scale =
    edge.style('target-arrow-shape') === 'none' ? 0 : (edge.numericStyle('arrow-scale') as number);
  // The line stops inside the arrowhead, so that the tip stays sharp.
  const end = towards(tip, controls.at(-1) ?? start, 2 * width * scale);
  // Each control point has a curve of its own. Two curves meet halfway between their control points.
  const joints = [start, ...controls.slice(1).map((control, i) => along(controls[i], control, 0.5)), end];
  const curves = controls.map((control, i) => `Q${at(control)} ${at(joints[i + 1])}`);

  const lastControl = controls.at(-1);
  const behind = lastControl ? onCurve(joints[joints.length - 2], lastControl, end, AIMED_FROM) : start;
  const length = 0.3 * Math.max((13.37 * width) ** 0.9, 29) * scale;
  return {
    line: `M${at(start)}${curves.join('') || `L${at(end)}`}`,
    arrowhead: scale > 0 ? triangle(tip, towards(tip, behind, length)) : undefined,
  };
}

/** As wide as it is long. `base` is the middle of the side that faces the tip. */
function triangle(tip: Point, base: Point): string {
  const corner = (side: number): Point => ({
    x: base.x + side * (tip.y - base.y),
    y: base.y - side * (tip.x - base.x),
  });
  return `M${at(tip)}L${at(corner(0.5))}L${at(corner(-0.5))}Z`;
}

function along(from: Point, to: Point, share: number): Point {
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

function towards(from: Point, to: Point, distance: number): Point {
  return along(from, to, distance / (Math.hypot(to.x - from.x, to.y - from.y) || 1));
}

function onCurve(from: Point, control: Point, to: Point, share: number): Point {
  return along(along(from, control, share), along(control, to, share), share);
}

function at({ x, y }: Point): string {
  return `${rounded(x)} ${rounded(y)}`;
}
