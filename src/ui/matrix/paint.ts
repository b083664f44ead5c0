import type { MatrixOutline, MatrixWindow } from '../../views/matrix';
import { mix } from '../graph/looks';
import { SANS, type Palette } from '../palette';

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
  /** Whether the rows are tall enough for their names. */
  readonly named: boolean;
}

const LARGEST_CELL = 26;

export function frameFor({ span }: Sight, width: number, height: number, scale: number): Frame {
  const left = Math.min(190 * scale, width * 0.3);
  const top = Math.min(120 * scale, height * 0.25);
  const room = Math.min(width - left, height - top) - 10;
  if (room / span >= 9 * scale)
    return { left, top, size: Math.min(room, span * LARGEST_CELL * scale), named: true };
  const size = Math.max(1, Math.min(width, height) - 20);
  return { left: (width - size) / 2, top: 10, size, named: false };
}

export function windowFor({ row, column, span }: Sight, { size }: Frame): MatrixWindow {
  const step = Math.ceil(span / Math.max(1, size / 2));
  return { row, column, step, side: Math.ceil(span / step) };
}

export interface Painting {
  readonly outline: MatrixOutline;
  readonly sight: Sight;
  readonly frame: Frame;
  readonly window: MatrixWindow;
  readonly cells: Uint32Array;
  readonly selected: number;
  readonly colours: Palette;
}

export function paint(context: CanvasRenderingContext2D, painting: Painting): void {
  const { outline, sight, frame, selected, colours } = painting;
  const unit = frame.size / sight.span;
  const x = (column: number) => frame.left + (column - sight.column) * unit;
  const y = (row: number) => frame.top + (row - sight.row) * unit;
  if (frame.named) paintNames(context, painting, unit);

  context.save();
  context.beginPath();
  context.rect(frame.left, frame.top, frame.size, frame.size);
  context.clip();
  context.fillStyle = colours.raised;
  context.fill();
  context.fillStyle = colours.warningSoft;
  for (const [first, size] of outline.cycles) context.fillRect(x(first), y(first), size * unit, size * unit);
  context.fillStyle = colours.selection;
  if (selected >= 0) {
    context.fillRect(frame.left, y(selected), frame.size, Math.max(2, unit));
    context.fillRect(x(selected), frame.top, Math.max(2, unit), frame.size);
  }
  paintCells(context, painting, unit);

  context.beginPath();
  const layerLines = outline.layers.length <= 60 ? outline.layers : [];
  const lines = frame.named ? outline.names.map((_, i) => i) : layerLines;
  for (const at of lines) {
    if (at >= sight.row && at <= sight.row + sight.span) context.rect(frame.left, y(at), frame.size, 0);
    if (at >= sight.column && at <= sight.column + sight.span) context.rect(x(at), frame.top, 0, frame.size);
  }
  context.moveTo(x(0), y(0));
  context.lineTo(x(outline.names.length), y(outline.names.length));
  context.strokeStyle = `${colours.borderStrong}30`;
  context.stroke();
  context.strokeStyle = colours.warning;
  for (const [first, size] of outline.cycles)
    context.strokeRect(x(first), y(first), size * unit, size * unit);
  context.restore();
  context.strokeStyle = colours.borderStrong;
  context.strokeRect(frame.left, frame.top, frame.size, frame.size);
}

/** A cell with one pair shows clearly, and a fuller one is darker. */
function paintCells(
  context: CanvasRenderingContext2D,
  { window, cells, frame, sight, outline, colours }: Painting,
  unit: number,
): void {
  const { side, step } = window;
  const image = new ImageData(side, side);
  const shades = [colours.accent, colours.error].map((hue) =>
    Array.from({ length: 9 }, (_, i) =>
      parseInt(mix(colours.raised, hue, 0.55 + (i / 8) * 0.45).slice(1), 16),
    ),
  );
  cells.forEach((count, at) => {
    if (count === 0) return;
    const backwards =
      outline.layers.length > 0 &&
      window.column + (at % side) * step < window.row + Math.floor(at / side) * step;
    const shade =
      shades[Number(backwards)][step === 1 ? 8 : Math.round((8 * Math.log(count)) / Math.log(step * step))];
    image.data[at * 4] = shade >> 16;
    image.data[at * 4 + 1] = (shade >> 8) & 255;
    image.data[at * 4 + 2] = shade & 255;
    image.data[at * 4 + 3] = 255;
  });
  const bitmap = new OffscreenCanvas(side, side);
  bitmap.getContext('2d')?.putImageData(image, 0, 0);
  context.imageSmoothingEnabled = false;
  context.drawImage(
    bitmap,
    frame.left + (window.column - sight.column) * unit,
    frame.top + (window.row - sight.row) * unit,
    side * step * unit,
    side * step * unit,
  );
}

function paintNames(
  context: CanvasRenderingContext2D,
  { outline, sight, frame, colours }: Painting,
  unit: number,
): void {
  context.font = `${Math.min(12 * Math.max(1, unit / LARGEST_CELL), unit)}px ${SANS}`;
  context.textBaseline = 'middle';
  context.fillStyle = colours.text;
  const fitted = (name: string, room: number): string => {
    let kept = name.slice(-60);
    while (kept.length > 1 && context.measureText(kept).width > room) kept = kept.slice(1);
    return kept === name ? name : `…${kept.slice(1)}`;
  };
  for (let i = 0; i < sight.span; i++) {
    context.textAlign = 'right';
    context.fillText(
      fitted(outline.names[sight.row + i] ?? '', frame.left - 16),
      frame.left - 6,
      frame.top + (i + 0.5) * unit,
    );
    context.save();
    context.translate(frame.left + (i + 0.5) * unit, frame.top - 6);
    context.rotate(-Math.PI / 2);
    context.textAlign = 'left';
    context.fillText(fitted(outline.names[sight.column + i] ?? '', frame.top - 14), 0, 0);
    context.restore();
  }
}
