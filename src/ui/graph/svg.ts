import type { GraphSettings } from '../../views/settings';
import { paletteFor, SANS } from '../palette';
import { around, boundsOf, boxBounds, grown, onBorder, pictureBounds } from './bounds';
import { MOST_LABELS_PLACED, spotsAlong, spotsOf, type Box } from './label-spots';
import { BOX_TITLE_HEIGHT, boxLook, edgeLook, nodeLook } from './looks';
import type { PlacedEdge, PlacedNode, PlacedPicture, Point } from './placed-picture';
import { edgeLabelSize, FONT_SIZE } from './placement';
import { fitForXml } from './xml-text';

const MARGIN = 30;
const LABEL_MARGIN = 14;

/** The picture as it is laid out, in light colours, with every label. */
export function toSvg(placed: PlacedPicture, settings: GraphSettings): string {
  const { nodes, edges } = placed;
  const colours = paletteFor(false);
  const looks = edges.map((edge) => edgeLook(edge, colours));
  const hues = [...new Set(looks.map(({ colour }) => colour))];

  const markers = hues.map(
    (hue, i) =>
      `<marker id="arrow${i}" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="8" markerHeight="8" markerUnits="userSpaceOnUse" orient="auto"><path d="M0 0L8 4L0 8z" fill="${hue}"/></marker>`,
  );
  const routes = edges.map((edge) => routeOf(edge, nodes));
  const labelled = [...edges.keys()].filter((i) => looks[i].label !== '').slice(0, MOST_LABELS_PLACED);
  const labels = labelled.map((i) => ({
    ...edgeLabelSize(looks[i].label),
    spots: spotsAlong(routes[i].middle, nodes[edges[i].source].place, nodes[edges[i].target].place),
  }));
  const spots = spotsOf(labels, nodes.map(boxOf));
  const spotByEdge = new Map(labelled.map((edge, i) => [edge, spots[i]]));
  const lines = routes.map(({ path, middle }, i) => {
    const { colour, dashes, width, label } = looks[i];
    const line = `<path d="${path}" fill="none" stroke="${colour}" stroke-width="${round(width)}" stroke-dasharray="${dashes.join(' ') || 'none'}" marker-end="url(#arrow${hues.indexOf(colour)})"/>`;
    return label
      ? line +
          text(
            label,
            spotByEdge.get(i) ?? middle,
            ' stroke="#fff" stroke-width="4" paint-order="stroke" font-size="11"',
          )
      : line;
  });
  const boxes = nodes.map((node) => {
    const { fill, border, borderWidth } = nodeLook(node, colours, settings);
    const box = `x="${round(node.place.x - node.width / 2)}" y="${round(node.place.y - node.height / 2)}" width="${round(node.width)}" height="${round(node.height)}"`;
    return `<g><title>${escape(node.name)}</title><rect ${box} rx="5" fill="${fill}" stroke="${border}" stroke-width="${borderWidth}"/>${text(node.label, node.place)}</g>`;
  });
  const groups = boxBounds(placed).map((bounds, i) => {
    const { fill, border } = boxLook(colours);
    const box = `x="${round(bounds.left)}" y="${round(bounds.top)}" width="${round(bounds.right - bounds.left)}" height="${round(bounds.bottom - bounds.top)}"`;
    const title = { x: (bounds.left + bounds.right) / 2, y: bounds.top - BOX_TITLE_HEIGHT / 2 };
    return `<rect ${box} rx="8" fill="${fill}" stroke="${border}"/>${text(placed.boxes[i].label, title, ` fill="${colours.attribute}"`)}`;
  });
  const { left, top, right, bottom } = around([
    grown(pictureBounds(placed), MARGIN, MARGIN),
    ...spots.map((spot, i) =>
      grown(boundsOf({ ...spot, width: labels[i].width, height: 0 }), LABEL_MARGIN, LABEL_MARGIN),
    ),
  ]);
  const width = right - left;
  const height = bottom - top;
  const size = `width="${round(width)}" height="${round(height)}" viewBox="${[left, top, width, height].map(round).join(' ')}"`;
  const head = `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="${escape(SANS)}" font-size="${FONT_SIZE}" fill="${colours.text}" style="background:#fff">`;
  return [head, `<defs>${markers.join('')}</defs>`, ...groups, ...lines, ...boxes, '</svg>\n'].join('\n');
}

function routeOf(
  { source, target, bends }: PlacedEdge,
  nodes: readonly PlacedNode[],
): { path: string; middle: Point } {
  const from = nodes[source];
  const to = nodes[target];
  const { x, y } = from.place;
  const top = y - from.height / 2;
  if (source === target)
    return { path: `M${at({ x: x - 8, y: top })}c-10 -26 26 -26 16 0`, middle: { x, y: top - 26 } };
  const points = [
    onBorder(boxOf(from), bends.at(0) ?? to.place),
    ...bends,
    onBorder(boxOf(to), bends.at(-1) ?? from.place),
  ];
  const between = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
  const curves = bends.map(
    (bend, i) => `Q${at(bend)} ${at(i + 1 < bends.length ? between(bend, bends[i + 1]) : points[i + 2])}`,
  );
  return {
    path: `M${at(points[0])}${curves.join('') || `L${at(points[1])}`}`,
    middle: bends.at(bends.length >> 1) ?? between(points[0], points[1]),
  };
}

function boxOf({ place, width, height }: PlacedNode): Box {
  return { ...place, width, height };
}

const round = (number: number): number => Math.round(number * 10) / 10;
const at = ({ x, y }: Point): string => `${round(x)} ${round(y)}`;

function text(content: string, { x, y }: Point, attributes = ''): string {
  return `<text x="${round(x)}" y="${round(y)}" text-anchor="middle" dominant-baseline="central"${attributes}>${escape(content)}</text>`;
}

function escape(content: string): string {
  return fitForXml(content).replace(/[<>&"]/g, (char) => `&#${char.charCodeAt(0)};`);
}
