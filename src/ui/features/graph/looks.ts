// How nodes and edges look, for the canvas, the legend and DOT alike.

import { READABLE, type PictureEdge } from '../../../views/graph/picture';
import type { GraphSettings } from '../../../views/settings';
import type { Palette } from '../../foundations/palette';
import type { Change, PlacedNode, PlacedPicture } from './placed-picture';

export interface Stroke {
  readonly colour: string;
  /** Lengths of line and gap; empty for a solid line. */
  readonly dashes: readonly number[];
}

/** A picture that is far too large for its room has dots for nodes, and as many labels as fit keep their size. */
export function isDotted({ zoom, nodes }: PlacedPicture): boolean {
  return zoom < 0.65 && nodes.length > READABLE.nodes;
}

const DASHES = [
  [7, 3],
  [2, 3],
  [10, 3, 2, 3],
  [14, 5],
];

export function layerStroke(layer: number, colours: Palette): Stroke {
  if (layer <= 0) return { colour: colours.borderStrong, dashes: [] };
  const hues = [
    colours.variable,
    colours.attribute,
    colours.keyword,
    colours.string,
    colours.error,
    colours.added,
  ];
  return { colour: hues[(layer - 1) % hues.length], dashes: DASHES[(layer - 1) % DASHES.length] };
}

export function breakingStroke(colours: Palette): Stroke {
  return { colour: colours.error, dashes: [6, 3] };
}

export function boxLook(colours: Palette): { fill: string; border: string } {
  return {
    fill: mix(colours.surface, colours.attribute, 0.04),
    border: mix(colours.surface, colours.attribute, 0.5),
  };
}

export function edgeLook(
  { layer, change, count, label, breaks }: PictureEdge & { change?: Change },
  colours: Palette,
): Stroke & { width: number; label: string } {
  const unchanged = breaks ? breakingStroke(colours) : layerStroke(layer, colours);
  const stroke = change
    ? { colour: change === 'added' ? colours.added : colours.error, dashes: change === 'added' ? [] : [2, 4] }
    : unchanged;
  const sign = change === 'added' ? '+' : change && '−';
  return {
    ...stroke,
    width: (change === 'added' || layer > 0 || breaks ? 1.8 : 1.1) + Math.log10(count ?? 1) * 1.1,
    label: [sign, label?.replace(/\s/g, ' ') ?? count].filter(Boolean).join(' '),
  };
}

export function nodeLook(
  node: PlacedNode,
  colours: Palette,
  { metricAs }: GraphSettings,
): { fill: string; border: string; borderWidth: number } {
  const { members, marks, change, level } = node;
  const marked = marks.length > 0 ? layerStroke(marks[0], colours).colour : undefined;
  const changed = change && { added: colours.added, removed: colours.error }[change];
  const border = changed ?? marked ?? (members ? colours.attribute : colours.accent);
  const fill =
    metricAs === 'colour' && level !== undefined
      ? mix(colours.surface, colours.variable, 0.04 + level * 0.42)
      : mix(colours.surface, border, change === 'removed' ? 0 : 0.11);
  return { fill, border, borderWidth: members || marked || change ? 1.8 : 1 };
}

/** Of two colours written as #rrggbb. */
export function mix(from: string, to: string, share: number): string {
  const channel = (at: number): string => {
    const [a, b] = [from, to].map((colour) => parseInt(colour.slice(at, at + 2), 16));
    return Math.round(a + (b - a) * share)
      .toString(16)
      .padStart(2, '0');
  };
  return `#${channel(1)}${channel(3)}${channel(5)}`;
}
