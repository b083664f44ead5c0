// Which part of a matrix is in sight, and where it stands on the canvas.

import type { MatrixOutline, MatrixWindow } from '../../../views/matrix';
import type { MatrixBox } from '../../../views/matrix-order';

/** The rows and columns in sight: `span` of each, from (`row`, `column`). */
export interface Sight {
  readonly row: number;
  readonly column: number;
  readonly span: number;
}

/** Where the cells are on the canvas, in CSS pixels. */
export interface Frame {
  readonly left: number;
  readonly top: number;
  readonly size: number;
  /** The size of text that the person has chosen, as a factor. */
  readonly scale: number;
}

const LARGEST_CELL = 28;
const ZOOM_TOOLS_WIDTH = 46;
/** At the left edge, each open group has a bar along its rows. */
export const BAR_WIDTH = 15;

export function frameFor({ span }: Sight, width: number, height: number, scale: number): Frame {
  const top = Math.min(110 * scale, height * 0.22);
  const size = Math.max(
    1,
    Math.min(width * 0.7 - ZOOM_TOOLS_WIDTH, height - top - 10, span * LARGEST_CELL * scale),
  );
  return { left: Math.min(250 * scale, width - size - ZOOM_TOOLS_WIDTH), top, size, scale };
}

export function windowFor({ row, column, span }: Sight, { size }: Frame): MatrixWindow {
  const step = Math.ceil(span / Math.max(1, size / 2));
  return { row, column, step, side: Math.ceil(span / step) };
}

/** The open group whose bar is at this distance from the left edge, in this row. */
export function boxAt(
  { boxes }: MatrixOutline,
  x: number,
  row: number,
  { scale }: Frame,
): MatrixBox | undefined {
  const level = Math.floor(x / (BAR_WIDTH * scale));
  return boxes.find(({ first, size, depth }) => depth === level && row >= first && row < first + size);
}
