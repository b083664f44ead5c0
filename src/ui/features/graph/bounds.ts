import { around, padded, type Box } from '../../foundations/drawing/geometry';
import { BOX_PADDING, BOX_TITLE_HEIGHT } from '../../foundations/drawing/layout/request';
import type { PlacedNode, PlacedPicture } from './placed-picture';

const DOT = { width: 0, height: 0 };

/** For each open group, without its title. */
export function boxBounds({ nodes, boxes }: PlacedPicture): Box[] {
  const contents = boxes.map((_, i) => nodes.filter(({ box }) => box === i).map(nodeBounds));
  const all: Box[] = [];
  for (const [i, { box, titleWidth }] of [...boxes.entries()].reverse()) {
    all[i] = padded(around(contents[i]), BOX_PADDING);
    if (box !== undefined) contents[box].push(withTitle(all[i], titleWidth));
  }
  return all;
}

export function pictureBounds(placed: PlacedPicture, asDots = false): Box {
  return around([
    ...placed.nodes.map((node) => (asDots ? { ...node.place, ...DOT } : nodeBounds(node))),
    ...placed.edges.flatMap(({ bends }) => bends.map((bend) => ({ ...bend, ...DOT }))),
    ...(asDots ? [] : boxBounds(placed).map((bounds, i) => withTitle(bounds, placed.boxes[i].titleWidth))),
  ]);
}

function nodeBounds({ place, width, height }: PlacedNode): Box {
  return { ...place, width, height };
}

function withTitle({ x, y, width, height }: Box, titleWidth: number): Box {
  return {
    x,
    y: y - BOX_TITLE_HEIGHT / 2,
    width: Math.max(width, titleWidth),
    height: height + BOX_TITLE_HEIGHT,
  };
}
