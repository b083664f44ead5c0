// What a canvas shows, as SVG. Every place and style is read from Cytoscape, so the file follows the screen.

import type { Collection, Core, EdgeSingular, NodeSingular } from 'cytoscape';
import { padded, type Box, type Point } from '../../foundations/drawing/geometry';
import { escaped, svgFile, tag, type Attributes } from '../../foundations/drawing/svg-markup';
import { SANS } from '../../foundations/palette';
import { shapeOf } from './edge-shape';

type Part = NodeSingular | EdgeSingular;

const MARGIN = 16;
const LARGEST_CORNER_RADIUS = 8;
/** How far a line of text reaches below its baseline, as a share of the font's size. */
const DESCENT = 0.22;

/** All of the picture, also what lies out of sight, at the size that it has on the screen. */
export function toSvg(cy: Core, background: string): string {
  const { x1, y1, w, h } = cy.elements().boundingBox();
  return svgFile(
    inDrawingOrder(cy).map((part) => (part.isNode() ? nodeMarkup(part) : edgeMarkup(part))),
    { extent: [x1, y1, w, h], margin: MARGIN, background, zoom: cy.zoom() },
    { 'font-family': SANS, 'text-anchor': 'middle', 'stroke-linejoin': 'round' },
  );
}

function inDrawingOrder(cy: Core): Part[] {
  // Cytoscape's types lack this method.
  const all = cy.elements() as unknown as { sortByZIndex(): Collection };
  return all.sortByZIndex().toArray();
}

function nodeMarkup(node: NodeSingular): string {
  const border = numberOf(node, 'border-width');
  const box = { ...node.position(), width: node.outerWidth() - border, height: node.outerHeight() - border };
  const look = {
    fill: styleOf(node, 'background-color'),
    ...(border > 0 && {
      stroke: styleOf(node, 'border-color'),
      'stroke-width': border,
      'stroke-dasharray': dashesOf(node, 'border-style', 'border-dash-pattern'),
    }),
  };
  const body =
    styleOf(node, 'shape') === 'ellipse'
      ? tag('ellipse', { cx: box.x, cy: box.y, rx: box.width / 2, ry: box.height / 2, ...look })
      : roundedRectangle(box, look);
  const glow = glowOf(node);
  const underlay =
    glow && roundedRectangle(padded(box, glow.width / 2), { fill: glow.colour, opacity: glow.opacity });
  const rise = styleOf(node, 'text-valign') === 'top' ? (box.height + numberOf(node, 'font-size')) / 2 : 0;
  const label = labelMarkup(node, { x: box.x, y: box.y - rise });
  return group('node', nameOf(node), [underlay, body, label]);
}

function roundedRectangle({ x, y, width, height }: Box, look: Attributes): string {
  const rx = Math.min(width / 4, height / 4, LARGEST_CORNER_RADIUS);
  return tag('rect', { x: x - width / 2, y: y - height / 2, width, height, rx, ...look });
}

function edgeMarkup(edge: EdgeSingular): string {
  const shape = shapeOf(edge);
  if (!shape) return '';
  const path = { d: shape.line, fill: 'none' };
  const glow = glowOf(edge);
  const underlay =
    glow &&
    tag('path', {
      ...path,
      stroke: glow.colour,
      'stroke-width': glow.width,
      'stroke-linecap': 'round',
      opacity: glow.opacity,
    });
  const line = tag('path', {
    ...path,
    stroke: styleOf(edge, 'line-color'),
    'stroke-width': numberOf(edge, 'width'),
    'stroke-dasharray': dashesOf(edge, 'line-style', 'line-dash-pattern'),
  });
  const arrowhead =
    shape.arrowhead && tag('path', { d: shape.arrowhead, fill: styleOf(edge, 'target-arrow-color') });
  // The title has the label too, since one that finds no room is not drawn.
  const label = edge.data('label') as string;
  const title = `${nameOf(edge.source())} → ${nameOf(edge.target())}${label && `: ${label}`}`;
  return group('edge', title, [underlay, line, arrowhead, labelMarkup(edge, edge.midpoint())]);
}

function labelMarkup(part: Part, middle: Point): string | undefined {
  const label = styleOf(part, 'label');
  if (!label || numberOf(part, 'text-opacity') === 0) return undefined;
  const size = numberOf(part, 'font-size');
  const outline = numberOf(part, 'text-outline-width');
  const attributes = {
    x: middle.x + numberOf(part, 'text-margin-x'),
    y: middle.y + numberOf(part, 'text-margin-y') + size * (0.5 - DESCENT),
    fill: styleOf(part, 'color'),
    'font-size': size,
    'font-weight': styleOf(part, 'font-weight'),
    'xml:space': 'preserve',
    ...(outline > 0 && {
      stroke: styleOf(part, 'text-outline-color'),
      'stroke-width': 2 * outline,
      'paint-order': 'stroke',
    }),
  };
  return tag('text', attributes, escaped(label));
}

/** What lies under a selected part. `width` counts both sides. */
function glowOf(part: Part): { colour: string; opacity: number; width: number } | undefined {
  const opacity = numberOf(part, 'underlay-opacity');
  if (opacity === 0) return undefined;
  return { colour: styleOf(part, 'underlay-color'), opacity, width: 2 * numberOf(part, 'underlay-padding') };
}

function dashesOf(part: Part, style: string, pattern: string): string | undefined {
  return styleOf(part, style) === 'dashed' ? (part.numericStyle(pattern) as number[]).join(' ') : undefined;
}

function group(kind: 'node' | 'edge', title: string, shapes: readonly (string | undefined)[]): string {
  return tag('g', { class: kind }, tag('title', {}, escaped(title)) + shapes.join(''));
}

const nameOf = (node: NodeSingular): string => node.data('name') as string;
const styleOf = (part: Part, property: string): string => part.style(property) as string;
const numberOf = (part: Part, property: string): number => part.numericStyle(property) as number;
