import { Maximize, Minimize } from 'lucide-react';
import { useId, useRef, useState, type PointerEvent } from 'react';
import { edgeKey, type Figure, type FigureRole, type Marked } from '../../language/figure';
import { groupedBy } from '../../text/groups';
import { counted } from '../../text/words';
import type { Point } from '../graph/placed-picture';
import { useAppearance } from '../state/appearance';
import { Button } from '../widgets/Button';
import './figure.css';
import { courseOf, edgeText, LINE_HEIGHT, lineText, sizeOf, widthOf, type Box } from './shapes';
import { usePlaces, type Memory, type PlacedFigure } from './use-places';

const MARGIN = 14;
const MOST_ZOOM = 1.25;
const ARROW_ROLES = [
  undefined,
  'deleted',
  'created',
  'forbidden',
  'forbidden and created',
  'nesting',
] as const;

interface FigureViewProps {
  readonly figure: Figure;
  readonly marked?: Marked | undefined;
  /** With one, nodes keep their places from figure to figure, and can be dragged. */
  readonly memory?: Memory;
}

export function classOfRole(role: FigureRole | undefined): string {
  return role?.replaceAll(' ', '-') ?? 'kept';
}

export function FigureView({ figure, marked, memory }: FigureViewProps) {
  const stage = useRef<HTMLDivElement>(null);
  const placed = usePlaces(figure, stage, memory);
  const [isFitted, setFitted] = useState(true);
  return (
    <div className="drawing">
      <div
        className={`figure ${isFitted ? 'fitted' : ''}`}
        ref={stage}
        role="group"
        aria-label="Drawing"
        tabIndex={isFitted ? undefined : 0}
      >
        {placed && <Drawing placed={placed} marked={marked} memory={memory} />}
      </div>
      <div className="zoom-tools">
        <Button
          icon={isFitted ? Maximize : Minimize}
          label={isFitted ? 'Show at full size' : 'Fit to the pane'}
          onClick={() => setFitted(!isFitted)}
        />
      </div>
    </div>
  );
}

function Drawing({
  placed,
  marked = [],
  memory,
}: { readonly placed: PlacedFigure } & Omit<FigureViewProps, 'figure'>) {
  const { figure, points, bends } = placed;
  const id = useId();
  const scale = useAppearance((state) => state.scale);
  const [dragged, setDragged] = useState<{ node: string; at: Point; frame: Box }>();
  const boxes = new Map(
    figure.nodes.map((node, i): [string, Box] => [
      node.id,
      { ...sizeOf(node), ...(dragged?.node === node.id ? dragged.at : (memory?.get(node.id) ?? points[i])) },
    ]),
  );
  // Edges that are routed have a route for each direction.
  const between = groupedBy(figure.edges, ({ from, to }) =>
    JSON.stringify(bends ? [from, to] : [from, to].sort()),
  );
  const courses = [...between.values()].flatMap((edges) =>
    edges.flatMap((edge, rank) => {
      const [from, to] = [edge.from, edge.to].map((end) => boxes.get(end));
      const width = Math.max(...edges.map((each) => widthOf(edgeText(each))));
      return from && to
        ? {
            edge,
            ...courseOf(from, to, { rank, count: edges.length, width }, bends?.[figure.edges.indexOf(edge)]),
          }
        : [];
    }),
  );
  const labels = courses.map(({ edge, label }) => ({
    ...label,
    width: widthOf(edgeText(edge)),
    height: LINE_HEIGHT,
  }));
  // Places that are empty now count too, so that the picture does not jump when a node goes.
  const known = [...(memory?.values() ?? [])].map((point) => ({ ...point, width: 110, height: 60 }));
  const frame = dragged?.frame ?? frameOf([...boxes.values(), ...labels, ...(figure.remark ? [] : known)]);
  const lit = new Set(marked);

  function drag(event: PointerEvent<SVGGElement>, node: string): void {
    const toDrawing = event.currentTarget.ownerSVGElement?.getScreenCTM()?.inverse();
    if (!memory || !event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(toDrawing);
    setDragged({ node, at: { x, y }, frame });
  }

  function drop(): void {
    if (dragged) memory?.set(dragged.node, dragged.at);
    setDragged(undefined);
  }

  return (
    <svg
      role="img"
      aria-label={`${figure.title}: ${counted(figure.nodes.length, 'node')}, ${counted(figure.edges.length, 'edge')}`}
      viewBox={`${frame.x} ${frame.y} ${frame.width} ${frame.height}`}
      width={frame.width * MOST_ZOOM * scale}
      height={frame.height * MOST_ZOOM * scale}
      className={`${lit.size > 0 ? 'has-marks' : ''} ${memory ? 'draggable' : ''}`}
    >
      <defs>
        {ARROW_ROLES.map(classOfRole).map((role) => (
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
      {courses.map(({ edge, path, label }, i) => (
        <g key={i} className={`edge ${classOfRole(edge.role)} ${lit.has(edgeKey(edge)) ? 'lit' : ''}`}>
          <path d={path} markerEnd={`url(#${id}-${classOfRole(edge.role)})`} />
          <text x={label.x} y={label.y}>
            {edgeText(edge)}
          </text>
        </g>
      ))}
      {figure.nodes.map(({ id: node, lines, role, shape }) => {
        const { x, y, width, height } = boxes.get(node) ?? frame;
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
            key={node}
            data-node={node}
            className={`node ${classOfRole(role)} ${lit.has(node) ? 'lit' : ''}`}
            transform={`translate(${x},${y})`}
            onPointerDown={(event) => memory && event.currentTarget.setPointerCapture(event.pointerId)}
            onPointerMove={(event) => drag(event, node)}
            onLostPointerCapture={drop}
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
      })}
    </svg>
  );
}

/** Its point is its top left corner. */
function frameOf(boxes: readonly Box[]): Box {
  if (boxes.length === 0) return { x: 0, y: 0, width: 1, height: 1 };
  const x = Math.min(...boxes.map((box) => box.x - box.width / 2)) - MARGIN;
  const y = Math.min(...boxes.map((box) => box.y - box.height / 2)) - MARGIN;
  const right = Math.max(...boxes.map((box) => box.x + box.width / 2)) + MARGIN;
  const bottom = Math.max(...boxes.map((box) => box.y + box.height / 2)) + MARGIN;
  return { x, y, width: right - x, height: bottom - y };
}
