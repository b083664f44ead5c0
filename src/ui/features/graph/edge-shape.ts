// The line and the arrowhead of an edge on a canvas, as SVG path data.
// Cytoscape tells an edge's ends and control points. The measures of an arrowhead it does not tell, so they are here.

import type { EdgeSingular } from 'cytoscape';
import { curvesThrough, pointOn, type Point } from '../../foundations/drawing/geometry';
import { rounded } from '../../foundations/drawing/svg-markup';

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
  const curves = curvesThrough(start, controls, end);
  const steps = curves.map(([, control, joint]) => `Q${at(control)} ${at(joint)}`);

  const lastCurve = curves.at(-1);
  const behind = lastCurve ? pointOn(lastCurve, AIMED_FROM) : start;
  const length = 0.3 * Math.max((13.37 * width) ** 0.9, 29) * scale;
  return {
    line: `M${at(start)}${steps.join('') || `L${at(end)}`}`,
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

function towards(from: Point, to: Point, distance: number): Point {
  const share = distance / (Math.hypot(to.x - from.x, to.y - from.y) || 1);
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

function at({ x, y }: Point): string {
  return `${rounded(x)} ${rounded(y)}`;
}
