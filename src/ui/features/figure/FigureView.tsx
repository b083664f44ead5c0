import { useMemo, useRef, useState, type PointerEvent, type RefObject } from 'react';
import type { Figure, Marked } from '../../../seam/figure';
import { counted } from '../../../text/words';
import { around, type Box, type Point } from '../../foundations/drawing/geometry';
import { PAN_BY_KEY, ZoomTools } from '../../foundations/drawing/ZoomTools';
import { routesOf } from './edge-routes';
import './figure.css';
import { Edges, Node } from './FigureParts';
import { sizeOf } from './shapes';
import { useCamera } from './use-camera';
import { usePlaces, type Memory, type PlacedFigure } from './use-places';

/** The room that is kept for a node which has gone. */
const VACANCY = { width: 110, height: 60 };

interface FigureViewProps {
  readonly figure: Figure;
  readonly marked?: Marked | undefined;
  /** With one, nodes keep their places from figure to figure, and can be dragged. */
  readonly memory?: Memory;
}

export function FigureView({ figure, marked, memory }: FigureViewProps) {
  const stage = useRef<HTMLDivElement>(null);
  const placed = usePlaces(figure, stage, memory);
  return (
    <div className="drawing" ref={stage}>
      {placed && (
        <Drawing key={placed.figure.title} stage={stage} placed={placed} marked={marked} memory={memory} />
      )}
    </div>
  );
}

interface DrawingProps extends Omit<FigureViewProps, 'figure'> {
  readonly stage: RefObject<HTMLElement | null>;
  readonly placed: PlacedFigure;
}

function Drawing({ stage, placed, marked = [], memory }: DrawingProps) {
  const { figure } = placed;
  const lastPointer = useRef<Point>({ x: 0, y: 0 });
  // The frame stands still while a node is dragged.
  const [dragged, setDragged] = useState<{ node: string; at: Point; frame: Box }>();
  const { boxes, routes } = useMemo(() => {
    const { figure, points, bends } = placed;
    const placeOf = (id: string, i: number): Point =>
      dragged?.node === id ? dragged.at : (memory?.get(id) ?? points[i]);
    const boxes = new Map(
      figure.nodes.map((node, i): [string, Box] => [node.id, { ...sizeOf(node), ...placeOf(node.id, i) }]),
    );
    return { boxes, routes: routesOf(figure.edges, boxes, bends) };
  }, [placed, memory, dragged]);
  // Places that are empty now count too, so that the picture does not jump when a node goes.
  const vacancies = figure.remark
    ? []
    : [...(memory?.values() ?? [])].map((point) => ({ ...point, ...VACANCY }));
  const frame =
    dragged?.frame ?? around([...boxes.values(), ...routes.map(({ label }) => label), ...vacancies]);
  const litBoxes = marked.flatMap((id) => boxes.get(id) ?? []);
  const camera = useCamera(stage, frame, litBoxes.length > 0 ? around(litBoxes) : undefined);
  const lit = new Set(marked);

  function grab(event: PointerEvent): void {
    event.stopPropagation();
    event.currentTarget.setPointerCapture(event.pointerId);
    lastPointer.current = { x: event.clientX, y: event.clientY };
  }

  /** In pixels, since the last call. Undefined unless the event's element has been grabbed. */
  function travelOf({ currentTarget, pointerId, clientX: x, clientY: y }: PointerEvent): Point | undefined {
    if (!currentTarget.hasPointerCapture(pointerId)) return undefined;
    const before = lastPointer.current;
    lastPointer.current = { x, y };
    return { x: x - before.x, y: y - before.y };
  }

  function pan(event: PointerEvent): void {
    const travel = travelOf(event);
    // On a picture that is all in sight, a finger scrolls the page.
    if (travel && !(camera.isFitted && event.pointerType === 'touch')) camera.panBy(travel);
  }

  function drag(event: PointerEvent, node: string): void {
    const travel = travelOf(event);
    if (!travel) return;
    setDragged((before) => {
      const { x, y } = before?.at ?? boxes.get(node) ?? frame;
      return { node, at: { x: x + travel.x / camera.zoom, y: y + travel.y / camera.zoom }, frame };
    });
  }

  function drop(): void {
    if (dragged) memory?.set(dragged.node, dragged.at);
    setDragged(undefined);
  }

  return (
    <>
      <svg
        className={`figure ${camera.isFitted ? '' : 'zoomed'} ${memory ? 'draggable' : ''}`}
        role="img"
        tabIndex={0}
        aria-label={`${figure.title}: ${counted(figure.nodes.length, 'node')}, ${counted(figure.edges.length, 'edge')}`}
        onKeyDown={({ key }) => PAN_BY_KEY[key] && camera.panBy(PAN_BY_KEY[key])}
        onPointerDown={grab}
        onPointerMove={pan}
      >
        {camera.transform && (
          <g
            className={`${lit.size > 0 ? 'has-marks' : ''} ${camera.glides ? 'gliding' : ''}`}
            style={{ transform: camera.transform }}
          >
            <Edges routes={routes} lit={lit} />
            {figure.nodes.map((node) => (
              <Node
                key={node.id}
                node={node}
                box={boxes.get(node.id) ?? frame}
                isLit={lit.has(node.id)}
                {...(memory && {
                  onPointerDown: grab,
                  onPointerMove: (event) => drag(event, node.id),
                  onLostPointerCapture: drop,
                })}
              />
            ))}
          </g>
        )}
      </svg>
      <ZoomTools onZoom={camera.zoomBy} onFit={camera.fit} />
    </>
  );
}
