// The texts and sizes of a figure's parts.

import type { FigureEdge, FigureLine, FigureNode, FigureRole } from '../../../seam/figure';
import { shorten } from '../../../text/source';
import type { Size } from '../../foundations/drawing/geometry';
import { fitForXml } from '../../foundations/drawing/svg-markup';

export const LINE_HEIGHT = 15;
/** Of the monospaced type in figure.css. */
const CHARACTER_WIDTH = 6.95;
const LONGEST_LINE = 46;
export const LABEL_GAP = 14;
export const LOOP_HEIGHT = 30;

/** A role shows in the text too, for a line has no outline to carry it. */
const SIGNS: Readonly<Record<FigureRole, string>> = {
  deleted: '− ',
  created: '+ ',
  forbidden: '! ',
  'forbidden and created': '!+ ',
  nesting: '',
};

export function lineText({ text, role }: FigureLine): string {
  return (role ? SIGNS[role] : '') + shorten(printable(text), LONGEST_LINE);
}

export function edgeText({ text }: FigureEdge): string {
  return shorten(printable(text), 2 * LONGEST_LINE);
}

export function widthOf(text: string): number {
  return text.length * CHARACTER_WIDTH;
}

export function sizeOf({ lines, shape }: FigureNode): Size {
  const widest = Math.max(0, ...lines.map((line) => widthOf(lineText(line))));
  return {
    width: Math.max(28, widest + (shape ? 24 : 16)),
    height: Math.max(1, lines.length) * LINE_HEIGHT + 11,
  };
}

/** The room that a node's loops take above it. */
export function loopRoom(count: number): number {
  return count > 0 ? LOOP_HEIGHT + (count - 1) * LINE_HEIGHT + 8 : 0;
}

/** On one line, and without what an SVG file cannot hold. */
function printable(text: string): string {
  return fitForXml(text.replace(/\s/g, ' '));
}
