// How a drawing is fitted into the room that it has on the screen.

import type { Point, Size } from './geometry';

export const LEAST_ZOOM = 0.02;
export const MOST_ZOOM = 4;
/** A small drawing is not enlarged beyond this to fill its room. */
export const MOST_FITTED_ZOOM = 1.25;
/** What a drawing leaves free on each side, and at the right besides that. */
export const MARGIN = 12;
export const ZOOM_TOOLS_WIDTH = 28;

export function zoomToFit(drawing: Size, room: Size, mostZoom: number, sideMargin = MARGIN): number {
  const across = (room.width - 2 * sideMargin) / drawing.width;
  const down = (room.height - 2 * MARGIN) / drawing.height;
  return Math.max(LEAST_ZOOM, Math.min(mostZoom, across, down));
}

/** The shift, in pixels, that brings a point of the drawing to the middle of the room. */
export function panToCentre({ x, y }: Point, room: Size, zoom: number): Point {
  return { x: room.width / 2 - x * zoom, y: room.height / 2 - y * zoom };
}
