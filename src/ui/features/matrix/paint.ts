import { isQualified } from '../../../text/short-names';
import { grouped } from '../../../text/words';
import type { MatrixOutline, MatrixWindow } from '../../../views/matrix';
import { SANS, type Palette } from '../../foundations/palette';
import { mix } from '../graph/looks';
import { BAR_WIDTH, type Frame, type Sight } from './frame';

const FONT_SIZE = 11.5;
/** The least height of a row that has a name or a number of its own. */
const LINE_HEIGHT = 11;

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
  paintNames(context, painting, unit);
  paintBars(context, painting, unit);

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
  if (outline.grouping.open && unit >= 1.3 * LINE_HEIGHT * frame.scale) paintCounts(context, painting, unit);

  context.beginPath();
  const layerLines = outline.layers.length <= 60 ? outline.layers : [];
  const lines = unit >= 6 ? outline.names.map((_, i) => i) : layerLines;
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
  context.strokeStyle = colours.attribute;
  for (const { first, size } of outline.boxes)
    context.strokeRect(x(first) + 1, y(first) + 1, size * unit - 2, size * unit - 2);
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
  const palest = outline.grouping.open ? 0.7 : 0.55;
  const shades = [colours.accent, colours.error].map((hue) =>
    Array.from({ length: 9 }, (_, i) =>
      parseInt(mix(colours.raised, hue, palest + (i / 8) * (1 - palest)).slice(1), 16),
    ),
  );
  const most = cells.reduce((a, b) => Math.max(a, b), 1);
  cells.forEach((count, at) => {
    if (count === 0) return;
    const backwards =
      outline.layers.length > 0 &&
      window.column + (at % side) * step < window.row + Math.floor(at / side) * step;
    const shade =
      shades[Number(backwards)][most === 1 ? 8 : Math.round((8 * Math.log(count)) / Math.log(most))];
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

function paintCounts(
  context: CanvasRenderingContext2D,
  { window, cells, frame, sight, colours }: Painting,
  unit: number,
): void {
  if (window.step > 1) return;
  context.font = `${Math.min(FONT_SIZE * frame.scale, unit * 0.62)}px ${SANS}`;
  context.textAlign = 'center';
  context.fillStyle = colours.onAccent;
  cells.forEach((count, at) => {
    const x = frame.left + (window.column - sight.column + (at % window.side) + 0.5) * unit;
    const y = frame.top + (window.row - sight.row + Math.floor(at / window.side) + 0.5) * unit;
    if (count > 0)
      context.fillText(count < 1000 ? String(count) : `${Math.floor(count / 1000)}k`, x, y, unit - 2);
  });
}

/** Where rows are too thin for their names, every so many is named, as on an axis. */
function paintNames(
  context: CanvasRenderingContext2D,
  { outline, sight, frame, colours }: Painting,
  unit: number,
): void {
  const { labels, sizes, boxes } = outline;
  const { scale } = frame;
  const isEachNamed = unit >= LINE_HEIGHT * scale;
  const stride = isEachNamed ? 1 : Math.ceil((1.3 * LINE_HEIGHT * scale) / unit);
  const bars = Math.max(0, ...boxes.map(({ depth }) => depth + 1)) * BAR_WIDTH * scale;
  context.font = `${Math.min(FONT_SIZE * scale, unit * stride - 1)}px ${SANS}`;
  context.textBaseline = 'middle';
  for (let i = 0; i < sight.span; i += stride) {
    const along = (i + 0.5) * unit;
    const row = sight.row + i;
    const size = sizes[row] > 0 ? ` (${grouped(sizes[row])})` : '';
    context.fillStyle = colours.borderStrong;
    if (!isEachNamed) {
      context.fillRect(frame.left - 4, frame.top + along, 4, 1);
      context.fillRect(frame.left + along, frame.top - 4, 1, 4);
    }
    context.fillStyle = colours.text;
    context.textAlign = 'right';
    const room = frame.left - bars - 12 - context.measureText(size).width;
    context.fillText(fitted(context, labels[row] ?? '', room) + size, frame.left - 6, frame.top + along);
    context.textAlign = 'left';
    writeUpward(
      context,
      fitted(context, labels[sight.column + i] ?? '', frame.top - 10),
      frame.left + along,
      frame.top - 6,
    );
  }
}

function paintBars(
  context: CanvasRenderingContext2D,
  { outline, sight, frame, colours }: Painting,
  unit: number,
): void {
  const width = BAR_WIDTH * frame.scale;
  context.font = `${10.5 * frame.scale}px ${SANS}`;
  context.textAlign = 'center';
  for (const { label, first, size, depth } of outline.boxes) {
    const top = frame.top + Math.max(0, first - sight.row) * unit + 1;
    const bottom = frame.top + Math.min(sight.span, first + size - sight.row) * unit - 1;
    if (bottom <= top) continue;
    context.fillStyle = mix(colours.surface, colours.attribute, 0.14);
    context.fillRect(depth * width + 1, top, width - 1, bottom - top);
    context.fillStyle = colours.attribute;
    if (bottom - top > 2 * width)
      writeUpward(
        context,
        fitted(context, label, bottom - top - 4),
        (depth + 0.5) * width + 1,
        (top + bottom) / 2,
      );
  }
}

function writeUpward(context: CanvasRenderingContext2D, text: string, x: number, y: number): void {
  context.save();
  context.translate(x, y);
  context.rotate(-Math.PI / 2);
  context.fillText(text, 0, 0);
  context.restore();
}

/** A path keeps its end, and any other name its start. */
function fitted(context: CanvasRenderingContext2D, name: string, room: number): string {
  const keepsEnd = isQualified(name);
  const cut = (length: number): string => {
    if (length >= name.length) return name;
    return keepsEnd ? `…${name.slice(-length)}` : `${name.slice(0, length)}…`;
  };
  let length = Math.min(60, name.length);
  while (length > 1 && context.measureText(cut(length)).width > room) length--;
  return cut(length);
}
