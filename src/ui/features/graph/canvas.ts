// Cytoscape's side of the graph: what is in sight, and what the pointer does.

import cytoscape, { type Core, type ElementDefinition } from 'cytoscape';
import type { Selection } from '../../../views/graph/details';
import type { GraphSettings } from '../../../views/settings';
import { LEGIBLE_ZOOM } from '../../foundations/drawing/layout/request';
import {
  LEAST_ZOOM,
  MARGIN,
  MOST_FITTED_ZOOM,
  MOST_ZOOM,
  panToCentre,
  ZOOM_TOOLS_WIDTH,
  zoomToFit,
} from '../../foundations/drawing/viewport';
import type { Palette } from '../../foundations/palette';
import { pictureBounds } from './bounds';
import { partEdgeLabels } from './edge-labels';
import { degreesIn, elementsOf, styleSheet } from './elements';
import { isDotted } from './looks';
import type { PlacedPicture } from './placed-picture';

const MOST_LABELS = 120;
/** Elements added between two frames. */
const BATCH = 100;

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
  private drawing = Promise.resolve();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(container: HTMLElement, events: CanvasEvents) {
    const cy = cytoscape({
      container,
      minZoom: LEAST_ZOOM,
      maxZoom: MOST_ZOOM,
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
    cy.on('mouseover mouseout', '*', ({ type, target }: { type: string; target: cytoscape.Collection }) => {
      target
        .edges()
        .union(target.nodes().connectedEdges())
        .filter('.crowded, .pointed')
        .toggleClass('pointed', type === 'mouseover');
    });
    cy.on('dragfree', 'node', ({ target }: cytoscape.EventObjectNode) => {
      const node = this.placed?.nodes[Number(target.id().slice(1))];
      if (node) node.place = { ...target.position() };
      if (!this.dots) partEdgeLabels(cy);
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
    this.dots = isDotted(placed);
    cy.elements().remove();
    cy.style(styleSheet(colours, placed, this.dots));
    if (!keepsView) this.frame();
    this.drawing = this.addInBatches(placed, elementsOf(placed, colours, settings));
    await this.drawing;
  }

  /** Waits until the picture has all its elements. Undefined if the canvas is gone by then. */
  async whenDrawn(): Promise<Core | undefined> {
    const { drawing } = this;
    await drawing;
    if (drawing !== this.drawing) return this.whenDrawn();
    return this.placed && this.cy;
  }

  private async addInBatches(placed: PlacedPicture, elements: ElementDefinition[]): Promise<void> {
    const { cy } = this;
    for (let at = 0; at < elements.length; at += BATCH) {
      if (at > 0) await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      if (this.placed !== placed) return;
      cy.add(elements.slice(at, at + BATCH));
    }
    if (!this.dots) partEdgeLabels(cy);
    this.highlight(this.selection);
  }

  /** Shows all of the picture, however small that makes it. */
  fit(): void {
    this.centre(LEAST_ZOOM);
  }

  /** Shows as much of the picture as leaves its labels legible. */
  frame(): void {
    this.centre(this.dots ? LEAST_ZOOM : LEGIBLE_ZOOM * this.scale);
    this.reveal(this.placed?.picture.centre);
    if (this.selection && 'node' in this.selection) this.reveal(this.selection.node);
  }

  private centre(leastZoom: number): void {
    const { cy, placed } = this;
    if (!placed || placed.nodes.length === 0) return;
    const bounds = pictureBounds(placed, this.dots);
    const room = { width: cy.width() - ZOOM_TOOLS_WIDTH * this.scale, height: cy.height() };
    const margin = this.dots ? Math.min(cy.width() / 7, 90 * this.scale) : MARGIN;
    const zoom = Math.max(leastZoom, zoomToFit(bounds, room, MOST_FITTED_ZOOM * this.scale, margin));
    cy.viewport({ zoom, pan: panToCentre(bounds, room, zoom) });
  }

  /** Moves a node that is not wholly in sight to the middle. */
  private reveal(name: string | undefined): void {
    const { cy } = this;
    const node = this.placed?.nodes.find((each) => each.name === name);
    const { x1, x2, y1, y2 } = cy.extent();
    if (!node) return;
    const { place, width, height } = node;
    const [across, down] = this.dots ? [0, 0] : [width / 2, height / 2];
    if (place.x - across < x1 || place.x + across > x2 || place.y - down < y1 || place.y + down > y2)
      cy.pan(panToCentre(place, { width: cy.width(), height: cy.height() }, cy.zoom()));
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
    if (selection && 'node' in selection) this.reveal(selection.node);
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
      cy.nodes('.box').data({ font: 12.5 / zoom });
      for (const { id } of taken)
        cy.getElementById(id)
          .data({ font: 11.5 / zoom, halo: 2.5 / zoom })
          .addClass('named');
    });
  }
}
