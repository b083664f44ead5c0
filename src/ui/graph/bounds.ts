import type { Box } from './label-spots';
import { BOX_PADDING, BOX_TITLE_HEIGHT } from './looks';
import type { PlacedNode, PlacedPicture, Point } from './placed-picture';

export interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** For each open group, without its title. */
export function boxBounds(placed: PlacedPicture): Bounds[] {
  const { nodes, boxes } = placed;
  const contents = boxes.map((_, i) => nodes.filter(({ box }) => box === i).map((node) => nodeBounds(node)));
  const all: Bounds[] = [];
  for (const [i, { box, titleWidth }] of [...boxes.entries()].reverse()) {
    all[i] = grown(around(contents[i]), BOX_PADDING, BOX_PADDING);
    if (box !== undefined) contents[box].push(withTitle(all[i], titleWidth));
  }
  return all;
}

export function pictureBounds(placed: PlacedPicture, asDots = false): Bounds {
  return around([
    ...placed.nodes.map((node) => nodeBounds(asDots ? { ...node, width: 0, height: 0 } : node)),
    ...placed.edges.flatMap(({ bends }) => bends.map((place) => nodeBounds({ place, width: 0, height: 0 }))),
    ...(asDots ? [] : boxBounds(placed).map((bounds, i) => withTitle(bounds, placed.boxes[i].titleWidth))),
  ]);
}

function nodeBounds({ place, width, height }: Pick<PlacedNode, 'place' | 'width' | 'height'>): Bounds {
  return boundsOf({ ...place, width, height });
}

export function boundsOf({ x, y, width, height }: Box): Bounds {
  return grown({ left: x, right: x, top: y, bottom: y }, width / 2, height / 2);
}

function withTitle(bounds: Bounds, titleWidth: number): Bounds {
  const overhang = Math.max(0, titleWidth - (bounds.right - bounds.left)) / 2;
  return { ...grown(bounds, overhang, 0), top: bounds.top - BOX_TITLE_HEIGHT };
}

function grown({ left, top, right, bottom }: Bounds, across: number, down: number): Bounds {
  return { left: left - across, right: right + across, top: top - down, bottom: bottom + down };
}

export function around(all: readonly Bounds[]): Bounds {
  return all.reduce(
    (one, other) => ({
      left: Math.min(one.left, other.left),
      top: Math.min(one.top, other.top),
      right: Math.max(one.right, other.right),
      bottom: Math.max(one.bottom, other.bottom),
    }),
    all.at(0) ?? { left: 0, top: 0, right: 0, bottom: 0 },
  );
}

/** Where the line from the middle of a box to a point leaves the box, or that point if it lies within. */
export function onBorder({ x, y, width, height }: Box, towards: Point): Point {
  const across = towards.x - x;
  const down = towards.y - y;
  const share = Math.min(1, width / 2 / Math.abs(across), height / 2 / Math.abs(down));
  return { x: x + across * share, y: y + down * share };
}
