// A placed picture in Cytoscape's terms. Elements have ids of their own, so that no user's text is ever a selector.

import type { ElementDefinition, StylesheetJson } from 'cytoscape';
import type { PictureBox } from '../../../views/graph/picture';
import type { GraphSettings } from '../../../views/settings';
import { BOX_PADDING } from '../../foundations/drawing/layout/request';
import { SANS, type Palette } from '../../foundations/palette';
import { boxLook, edgeLook, nodeLook } from './looks';
import type { PlacedEdge, PlacedPicture } from './placed-picture';
import { EDGE_FONT_SIZE, FONT_SIZE } from './placement';

export function degreesIn({ nodes, edges }: Pick<PlacedPicture, 'nodes' | 'edges'>): number[] {
  const degrees = nodes.map(() => 0);
  for (const { source, target } of edges) for (const end of [source, target]) degrees[end]++;
  return degrees;
}

export function elementsOf(
  { nodes, edges, boxes, zoom }: PlacedPicture,
  colours: Palette,
  settings: GraphSettings,
): ElementDefinition[] {
  const degrees = degreesIn({ nodes, edges });
  const unit = 1 / Math.min(1, Math.max(zoom, 0.25));
  const parentOf = ({ box }: PictureBox): string | undefined => (box === undefined ? undefined : `b${box}`);
  return [
    ...boxes.map((box, i) => ({
      data: {
        id: `b${i}`,
        parent: parentOf(box),
        name: box.name,
        label: box.label,
        font: FONT_SIZE,
        ...boxLook(colours),
      },
      classes: 'box',
      grabbable: false,
      pannable: true,
    })),
    ...nodes.map((node, i) => {
      const { name, label, width, height, place, level, change } = node;
      const dot =
        (nodes.length > 300 ? 4 : 8) +
        (level !== undefined && settings.metricAs !== 'colour'
          ? level * 26
          : Math.min(12, Math.sqrt(degrees[i])));
      return {
        data: {
          id: `n${i}`,
          parent: parentOf(node),
          name,
          label,
          width,
          height,
          dot: dot * unit,
          ...nodeLook(node, colours, settings),
        },
        position: { ...place },
        classes: change ?? '',
      };
    }),
    ...edges.map((edge) => {
      const look = edgeLook(edge, colours);
      const bends = bendsOf(edge, nodes);
      const classes = [look.dashes.length > 0 && 'dashed', edge.breaks && 'cut', bends && 'bent', edge.change]
        .filter(Boolean)
        .join(' ');
      const thin = look.width * unit * (edges.length > 600 && !edge.breaks ? 0.35 : 0.7);
      return {
        data: {
          source: `n${edge.source}`,
          target: `n${edge.target}`,
          ...look,
          ...bends,
          thin,
          slideX: 0,
          slideY: 0,
        },
        classes,
      };
    }),
  ];
}

/** Cytoscape takes a control point as a share of the way from source to target, and a distance to the side. */
function bendsOf(
  { source, target, bends }: PlacedEdge,
  nodes: PlacedPicture['nodes'],
): { shares: number[]; sides: number[] } | undefined {
  if (bends.length < 2) return undefined;
  const from = nodes[source].place;
  const to = nodes[target].place;
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const length = Math.hypot(dx, dy) || 1;
  return {
    shares: bends.map(({ x, y }) => ((x - from.x) * dx + (y - from.y) * dy) / length ** 2),
    sides: bends.map(({ x, y }) => ((y - from.y) * dx - (x - from.x) * dy) / length),
  };
}

export function styleSheet(colours: Palette, { edges }: PlacedPicture, dots: boolean): StylesheetJson {
  const many = edges.length > 600;
  const text = { color: colours.text, 'font-family': SANS.replaceAll('"', '') };
  const rules: Record<string, Record<string, unknown>> = {
    'node[dot]': {
      ...text,
      'background-color': dots ? 'data(border)' : 'data(fill)',
      'border-color': 'data(border)',
      'overlay-opacity': 0,
      ...(dots
        ? { width: 'data(dot)', height: 'data(dot)' }
        : {
            shape: 'round-rectangle',
            width: 'data(width)',
            height: 'data(height)',
            'border-width': 'data(borderWidth)',
            label: 'data(label)',
            'font-size': FONT_SIZE,
            'text-valign': 'center',
          }),
    },
    'node.box': {
      ...text,
      color: colours.attribute,
      shape: 'round-rectangle',
      padding: BOX_PADDING,
      'background-color': 'data(fill)',
      'border-color': 'data(border)',
      'border-width': 1,
      'overlay-opacity': 0,
      label: 'data(label)',
      'font-size': 'data(font)',
      'font-weight': 600,
      'text-valign': 'top',
      'text-margin-y': -2,
      'text-events': 'yes',
      'compound-sizing-wrt-labels': dots ? 'exclude' : 'include',
    },
    'node.named': {
      label: 'data(label)',
      'font-size': 'data(font)',
      'text-outline-width': 'data(halo)',
      'text-outline-color': colours.surface,
      'z-index': 2,
    },
    'node.removed': { 'border-style': 'dashed', color: colours.textMuted },
    edge: {
      ...text,
      width: dots ? 'data(thin)' : 'data(width)',
      'line-color': 'data(colour)',
      'curve-style': many ? 'haystack' : 'bezier',
      'target-arrow-color': 'data(colour)',
      'target-arrow-shape': many ? 'none' : 'triangle',
      'arrow-scale': dots ? 1.2 : 0.85,
      'overlay-opacity': 0,
      ...(dots
        ? {}
        : {
            label: 'data(label)',
            'font-size': EDGE_FONT_SIZE,
            'text-margin-x': 'data(slideX)',
            'text-margin-y': 'data(slideY)',
            'text-outline-width': 2.5,
            'text-outline-color': colours.surface,
          }),
    },
    // In a haystack, opposite edges share one line, so the one that says more lies on top.
    'edge.dashed': { 'line-style': 'dashed', 'line-dash-pattern': 'data(dashes)', 'z-index': 1 },
    'edge.cut': { 'z-index': 2 },
    // A haystack has no loops.
    'edge:loop': { 'curve-style': 'bezier' },
    'edge.crowded, edge.twin': { 'text-opacity': 0 },
    'edge.crowded.near, edge.crowded.pointed, edge.chosen': { 'text-opacity': 1, 'z-index': 3 },
    'edge.bent': {
      'curve-style': 'unbundled-bezier',
      'edge-distances': 'node-position',
      'control-point-weights': 'data(shares)',
      'control-point-distances': 'data(sides)',
    },
    'edge.near, edge.chosen': {
      'line-color': colours.text,
      'target-arrow-color': colours.text,
      'target-arrow-shape': 'triangle',
      'z-index': 3,
      ...(many && { 'curve-style': 'straight' }),
    },
    '.chosen': { 'underlay-color': colours.accent, 'underlay-opacity': 0.35, 'underlay-padding': 5 },
  };
  return Object.entries(rules).map(([selector, style]) => ({ selector, style }));
}
