// A figure's nodes and edges in SVG.

import { useId, type ComponentProps } from 'react';
import { edgeKey, type FigureNode, type FigureRole } from '../../../seam/figure';
import type { Box } from '../../foundations/drawing/geometry';
import type { EdgeRoute } from './edge-routes';
import { edgeText, LINE_HEIGHT, lineText } from './shapes';

/** Those that a legend explains. A part without a role is kept. */
export const ROLES = [undefined, 'deleted', 'created', 'forbidden', 'forbidden and created'] as const;

export function classOfRole(role: FigureRole | undefined): string {
  return role?.replaceAll(' ', '-') ?? 'kept';
}

export function Edges({
  routes,
  lit,
}: {
  readonly routes: readonly EdgeRoute[];
  readonly lit: ReadonlySet<string>;
}) {
  const id = useId();
  const classOf = ({ edge }: EdgeRoute): string =>
    `${classOfRole(edge.role)} ${lit.has(edgeKey(edge)) ? 'lit' : ''}`;
  return (
    <>
      <defs>
        {[...ROLES, 'nesting' as const].map(classOfRole).map((role) => (
          <marker
            key={role}
            id={`${id}-${role}`}
            className={role}
            viewBox="0 0 9 8"
            refX="8"
            refY="4"
            markerWidth="9"
            markerHeight="8"
            markerUnits="userSpaceOnUse"
            orient="auto"
          >
            <path d="M0,0 L9,4 L0,8 Z" />
          </marker>
        ))}
      </defs>
      {routes.map((route, i) => (
        <path
          key={i}
          className={`edge ${classOf(route)}`}
          d={route.path}
          markerEnd={`url(#${id}-${classOfRole(route.edge.role)})`}
        />
      ))}
      {/* After all lines, so that none runs through a label. */}
      {routes.map((route, i) => (
        <text key={i} className={`edge-label ${classOf(route)}`} x={route.label.x} y={route.label.y}>
          {edgeText(route.edge)}
        </text>
      ))}
    </>
  );
}

interface NodeProps extends ComponentProps<'g'> {
  readonly node: FigureNode;
  readonly box: Box;
  readonly isLit: boolean;
}

export function Node({
  node: { id, lines, role, shape },
  box: { x, y, width, height },
  isLit,
  ...rest
}: NodeProps) {
  const outline = (gap: number) => (
    <rect
      x={-width / 2 - gap}
      y={-height / 2 - gap}
      width={width + 2 * gap}
      height={height + 2 * gap}
      rx={(shape ? 13 : 3) + gap}
    />
  );
  return (
    <g
      data-node={id}
      className={`node ${classOfRole(role)} ${isLit ? 'lit' : ''}`}
      transform={`translate(${x},${y})`}
      {...rest}
    >
      {shape === 'final' && outline(3)}
      {outline(0)}
      {lines.map((line, i) => (
        <text
          key={i}
          y={(i - (lines.length - 1) / 2) * LINE_HEIGHT}
          className={`${line.role ? classOfRole(line.role) : ''} ${i === 0 ? 'title' : ''}`}
        >
          {lineText(line)}
        </text>
      ))}
    </g>
  );
}
