import { useEffect, useEffectEvent, useState, type RefObject } from 'react';
import type { Figure } from '../../../seam/figure';
import type { Point } from '../../foundations/drawing/geometry';
import type { Layout } from '../../foundations/drawing/layout/request';
import { layouts } from '../../foundations/drawing/layout-worker';
import { unlessDropped } from '../../foundations/unless-dropped';
import { edgeText, LABEL_GAP, loopRoom, sizeOf, widthOf } from './shapes';
import { byDistances } from './stress';

/** Where the nodes of a changing figure have stood, by their ids. */
export type Memory = Map<string, Point>;

export interface PlacedFigure extends Pick<Layout, 'points' | 'bends'> {
  readonly figure: Figure;
}

/** Edges come and go in a figure with a memory, so its nodes leave room for labels on all sides. */
const ROOM_AROUND = { width: 64, height: 60 };

/** The last figure that has been laid out. With a memory, a node keeps its place, and only new ones are placed. */
export function usePlaces(
  figure: Figure,
  stage: RefObject<HTMLElement | null>,
  memory: Memory | undefined,
): PlacedFigure | undefined {
  const [placed, setPlaced] = useState<PlacedFigure>();
  const place = useEffectEvent(async (): Promise<PlacedFigure> => {
    const indexes = new Map(figure.nodes.map(({ id }, i) => [id, i]));
    const around = memory ? ROOM_AROUND : { width: 0, height: 0 };
    const nodes = figure.nodes.map((node) => {
      const { width, height } = sizeOf(node);
      const loops = figure.edges.filter(({ from, to }) => from === node.id && to === from);
      const widest = Math.max(width, ...loops.map((loop) => widthOf(edgeText(loop))));
      return {
        width: widest + around.width,
        height: height + Math.max(around.height, 2 * loopRoom(loops.length)),
        place: memory?.get(node.id),
      };
    });
    const edges = figure.edges.map(({ from, to }) => {
      const widths = figure.edges
        .filter((each) => each.from === from && each.to === to)
        .map((each) => widthOf(edgeText(each)));
      const labelWidth = widths.length * (Math.max(...widths) + LABEL_GAP);
      return { source: indexes.get(from) ?? 0, target: indexes.get(to) ?? 0, labelWidth };
    });
    const room = {
      width: Math.max(200, stage.current?.clientWidth ?? 0),
      height: Math.max(200, stage.current?.clientHeight ?? 0),
    };
    if (memory || nodes.length === 0)
      return { figure, points: nodes.length > 0 ? byDistances({ nodes, edges, room }) : [] };
    const { points, bends } = await layouts.call((worker) =>
      worker.layOut({ kind: 'layered', nodes, edges, boxes: [], room }),
    );
    return { figure, points, bends };
  });

  useEffect(() => {
    return unlessDropped(
      place(),
      (result) => {
        result.figure.nodes.forEach(({ id }, i) => memory?.set(id, result.points[i]));
        setPlaced(result);
      },
      // The last picture stays. The worker's loss has been dealt with.
      () => undefined,
    );
  }, [figure, memory]);
  return placed;
}
