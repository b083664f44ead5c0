// Cytoscape's side of the graph. Elements have ids of their own, so that no user's text is ever a selector.

import cytoscape, { type Core, type ElementDefinition, type StylesheetJson } from 'cytoscape';
import type { Selection } from '../../views/graph/details';
import type { GraphSettings } from '../../views/settings';
import { SANS, type Palette } from '../palette';
import { edgeLook, LEGIBLE_ZOOM, nodeLook } from './looks';
import type { PlacedEdge, PlacedPicture } from './placed-picture';
import { FONT_SIZE } from './placement';

const MOST_LABELS = 120;
/** Elements added between two frames. */
const BATCH = 100;
const MARGIN = 20;

export interface CanvasEvents {
  select(selection: Selection | undefined): void;
  /** A double click. */
  open(node: string): void;
  /** A node has been dragged, and the picture has its new place. */
  dragged(): void;
}

export class GraphCanvas {
  readonly cy: Core;
  private placed: PlacedPicture | undefined;
  private dots = false;
  private scale = 1;
  private selection: Selection | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(container: HTMLElement, events: CanvasEvents) {
    const cy = cytoscape({
      container,
      minZoom: 0.02,
      maxZoom: 4,
      boxSelectionEnabled: false,
      autounselectify: true,
      textureOnViewport: false,
    });
    this.cy = cy;
    const nameOf = (element: cytoscape.NodeSingular): string => element.data('name') as string;
    cy.on('tap', ({ target }: { target: Core | cytoscape.NodeSingular | cytoscape.EdgeSingular }) => {
      if (!('isNode' in target)) events.select(undefined);
      else
        events.select(
          target.isEdge()
            ? { source: nameOf(target.source()), target: nameOf(target.target()) }
            : { node: nameOf(target) },
        );
    });
    cy.on('dbltap', 'node', ({ target }: cytoscape.EventObjectNode) => events.open(nameOf(target)));
    cy.on('mouseover', 'node', ({ target }: cytoscape.EventObjectNode) => {
      container.title = nameOf(target);
    });
    cy.on('mouseout', 'node', () => {
      container.title = '';
    });
    cy.on('dragfree', 'node', ({ target }: cytoscape.EventObjectNode) => {
      const node = this.placed?.nodes[Number(target.id().slice(1))];
      if (node) node.place = { ...target.position() };
      events.dragged();
    });
    cy.on('viewport', () => {
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.placeLabels(), 120);
    });
  }

  destroy(): void {
    clearTimeout(this.timer);
    this.placed = undefined;
    this.cy.destroy();
  }

  async show(placed: PlacedPicture, colours: Palette, settings: GraphSettings, scale: number): Promise<void> {
    const { cy } = this;
    const keepsView = this.placed !== undefined && (placed.continued || placed === this.placed);
    this.placed = placed;
    this.scale = scale;
    this.dots = placed.zoom < LEGIBLE_ZOOM && placed.nodes.length > 12;
    cy.elements().remove();
    cy.style(styleSheet(colours, placed, this.dots));
    if (!keepsView) this.fit();
    const elements = elementsOf(placed, colours, settings);
    for (let at = 0; at < elements.length; at += BATCH) {
      if (at > 0) await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      if (this.placed !== placed) return;
      cy.add(elements.slice(at, at + BATCH));
    }
    this.highlight(this.selection);
  }

  fit(): void {
    const { cy, placed } = this;
    if (!placed || placed.nodes.length === 0) return;
    const extent = (axis: 'x' | 'y', side: 'width' | 'height'): number[] => {
      const reach = (size: number): number => (this.dots ? 0 : size / 2);
      const bends = placed.edges.flatMap((edge) => edge.bends.map((point) => point[axis]));
      const all = [
        ...bends,
        ...placed.nodes.flatMap((node) => [
          node.place[axis] - reach(node[side]),
          node.place[axis] + reach(node[side]),
        ]),
      ];
      return [Math.min(...all), Math.max(...all)];
    };
    const [left, right] = extent('x', 'width');
    const [top, bottom] = extent('y', 'height');
    const margin = this.dots ? Math.min(cy.width() / 7, 90 * this.scale) : MARGIN;
    const zoom = Math.max(
      0.02,
      Math.min(
        1.25 * this.scale,
        (cy.width() - 2 * margin) / (right - left),
        (cy.height() - 2 * MARGIN) / (bottom - top),
      ),
    );
    cy.viewport({
      zoom,
      pan: { x: (cy.width() - (left + right) * zoom) / 2, y: (cy.height() - (top + bottom) * zoom) / 2 },
    });
  }

  zoomBy(factor: number): void {
    const { cy } = this;
    cy.zoom({ level: cy.zoom() * factor, renderedPosition: { x: cy.width() / 2, y: cy.height() / 2 } });
  }

  highlight(selection: Selection | undefined): void {
    const { cy, placed } = this;
    this.selection = selection;
    const named = (name: string): cytoscape.NodeCollection =>
      cy.getElementById(`n${placed?.nodes.findIndex((node) => node.name === name)}`);
    const elementsOf = (selected: Selection) =>
      'node' in selected ? named(selected.node) : named(selected.source).edgesTo(named(selected.target));
    const chosen = selection ? elementsOf(selection) : cy.collection();
    cy.batch(() => {
      cy.elements('.chosen, .near').removeClass('chosen near');
      chosen.addClass('chosen');
      chosen.nodes().connectedEdges().addClass('near');
    });
    const { x1, x2, y1, y2 } = cy.extent();
    const place = chosen.nodes().length > 0 ? chosen.nodes()[0].position() : undefined;
    if (place && (place.x < x1 || place.x > x2 || place.y < y1 || place.y > y2)) cy.center(chosen);
    this.placeLabels();
  }

  /** Among dots, labels go to the selection and the best connected nodes in sight, wherever there is room. */
  private placeLabels(): void {
    const { cy, placed } = this;
    if (!this.dots || !placed) return;
    const zoom = cy.zoom() / this.scale;
    const { x1, x2, y1, y2 } = cy.extent();
    // The selected node gets its label first, then the centre, then the others by their degree.
    const selected = this.selection && 'node' in this.selection ? this.selection.node : undefined;
    const degrees = degreesIn(placed);
    const ranks = placed.nodes.map(({ name }, i) => {
      if (name === selected) return Number.MAX_SAFE_INTEGER;
      return name === placed.picture.centre ? Number.MAX_SAFE_INTEGER - 1 : degrees[i];
    });
    const taken: { x: number; y: number; half: number; id: string }[] = [];
    for (const i of placed.nodes.map((_, i) => i).sort((a, b) => ranks[b] - ranks[a])) {
      const { place, width } = placed.nodes[i];
      const box = { ...place, half: width / 2 / zoom, id: `n${i}` };
      const clear = taken.every(
        ({ x, y, half }) =>
          Math.abs(x - box.x) > half + box.half ||
          Math.abs(y - box.y) > (placed.nodes.length > 300 ? 44 : 19) / zoom,
      );
      if (clear && box.x > x1 && box.x < x2 && box.y > y1 && box.y < y2) taken.push(box);
      if (taken.length === MOST_LABELS) break;
    }
    cy.batch(() => {
      cy.nodes('.named').removeClass('named');
      for (const { id } of taken)
        cy.getElementById(id)
          .data({ font: 11.5 / zoom, halo: 2.5 / zoom })
          .addClass('named');
    });
  }
}

function degreesIn({ nodes, edges }: Pick<PlacedPicture, 'nodes' | 'edges'>): number[] {
  const degrees = nodes.map(() => 0);
  for (const { source, target } of edges) for (const end of [source, target]) degrees[end]++;
  return degrees;
}

function elementsOf(
  { nodes, edges, zoom }: PlacedPicture,
  colours: Palette,
  settings: GraphSettings,
): ElementDefinition[] {
  const degrees = degreesIn({ nodes, edges });
  const unit = 1 / Math.min(1, Math.max(zoom, 0.25));
  return [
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
      const classes = [look.dashes.length > 0 && 'dashed', bends && 'bent', edge.change]
        .filter(Boolean)
        .join(' ');
      const thin = look.width * unit * (edges.length > 600 ? 0.35 : 0.7);
      return {
        data: { source: `n${edge.source}`, target: `n${edge.target}`, ...look, ...bends, thin },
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

function styleSheet(colours: Palette, { edges }: PlacedPicture, dots: boolean): StylesheetJson {
  const many = edges.length > 600;
  const text = { color: colours.text, 'font-family': SANS.replaceAll('"', '') };
  const rules: Record<string, Record<string, unknown>> = {
    node: {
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
            'font-size': 11,
            'text-outline-width': 2.5,
            'text-outline-color': colours.surface,
          }),
    },
    'edge.dashed': { 'line-style': 'dashed', 'line-dash-pattern': 'data(dashes)' },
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
      'z-index': 1,
      ...(many && { 'curve-style': 'straight' }),
    },
    '.chosen': { 'underlay-color': colours.accent, 'underlay-opacity': 0.35, 'underlay-padding': 5 },
  };
  return Object.entries(rules).map(([selector, style]) => ({ selector, style }));
}
