// What part of a figure is in sight.

import { useEffect, useEffectEvent, useState, type RefObject } from 'react';
import { useAppearance } from '../../foundations/appearance';
import type { Box, Point } from '../../foundations/drawing/geometry';
import {
  MOST_FITTED_ZOOM,
  MOST_ZOOM,
  panToCentre,
  ZOOM_TOOLS_WIDTH,
  zoomToFit,
} from '../../foundations/drawing/viewport';
import { useSize } from '../../foundations/widgets/use-size';
import { useWheel } from '../../foundations/widgets/use-wheel';

const LEGIBLE_ZOOM = 0.6;
/** Going to a match has to enlarge it by this much, to be worth losing sight of the rest. */
const LEAST_GAIN = 1.3;
/** The pointer may be only passing over. */
const APPROACH_DELAY_MS = 350;
const WHEEL_PIXELS_PER_DOUBLING = 400;

/** Its point is that of the figure which is in the middle of the stage. */
interface Shot extends Point {
  readonly zoom: number;
  /** It is reached smoothly. */
  readonly glides?: boolean;
}

export interface Camera {
  /** From the figure to the stage, in CSS. Undefined until the stage is measured. */
  readonly transform: string | undefined;
  readonly zoom: number;
  readonly glides: boolean;
  readonly isFitted: boolean;
  readonly fit: () => void;
  readonly zoomBy: (factor: number) => void;
  /** In pixels. */
  readonly panBy: (distance: Point) => void;
}

/** It shows `whole` until it is moved. It goes to a `focus` that is out of sight or too small to read, and stays there. */
export function useCamera(stage: RefObject<HTMLElement | null>, whole: Box, focus: Box | undefined): Camera {
  const size = useSize(stage);
  const scale = useAppearance((state) => state.scale);
  const [moved, setMoved] = useState<Shot>();
  const width = size.width - ZOOM_TOOLS_WIDTH * scale;
  const { height } = size;
  const shotOf = (box: Box, mostZoom: number): Shot => ({
    x: box.x,
    y: box.y,
    zoom: zoomToFit(box, { width, height }, mostZoom),
  });
  const fitted = shotOf(whole, MOST_FITTED_ZOOM * scale);
  const shot = moved ?? fitted;

  /** `fixed` stays where it is. It is in pixels from the middle. */
  function zoomBy(factor: number, fixed: Point = { x: 0, y: 0 }): void {
    setMoved((before = fitted) => {
      const zoom = Math.min(MOST_ZOOM, before.zoom * factor);
      const shift = 1 / before.zoom - 1 / zoom;
      return zoom <= fitted.zoom
        ? undefined
        : { x: before.x + fixed.x * shift, y: before.y + fixed.y * shift, zoom };
    });
  }

  useWheel(stage, (event) => {
    const { left = 0, top = 0 } = stage.current?.getBoundingClientRect() ?? {};
    event.preventDefault();
    zoomBy(2 ** (-event.deltaY / WHEEL_PIXELS_PER_DOUBLING), {
      x: event.clientX - left - width / 2,
      y: event.clientY - top - height / 2,
    });
  });

  const approach = useEffectEvent(() => {
    if (!focus) return;
    const near = shotOf(focus, Math.max(scale, shot.zoom));
    const isInSight =
      (2 * Math.abs(focus.x - shot.x) + focus.width) * shot.zoom <= width &&
      (2 * Math.abs(focus.y - shot.y) + focus.height) * shot.zoom <= height;
    const isTooSmall = shot.zoom < LEGIBLE_ZOOM * scale && near.zoom >= LEAST_GAIN * shot.zoom;
    if (isTooSmall || !isInSight) setMoved({ ...near, glides: true });
  });
  const focusKey = JSON.stringify(focus);
  useEffect(() => {
    const timer = setTimeout(() => approach(), APPROACH_DELAY_MS);
    return () => clearTimeout(timer);
  }, [focusKey]);

  const { zoom, glides = false } = shot;
  const pan = panToCentre(shot, { width, height }, zoom);
  return {
    transform: height > 0 ? `translate(${pan.x}px, ${pan.y}px) scale(${zoom})` : undefined,
    zoom,
    glides,
    isFitted: !moved,
    fit: () => setMoved(undefined),
    zoomBy,
    panBy: (by) => setMoved(({ x, y, zoom } = fitted) => ({ x: x - by.x / zoom, y: y - by.y / zoom, zoom })),
  };
}
