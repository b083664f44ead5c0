// What a layout is asked for, and what it answers.

import { around, type Box, type Point, type Size } from '../geometry';

/** A graph's labels are legible from this zoom on, and no picture opens with smaller ones. */
export const LEGIBLE_ZOOM = 0.8;
export const BOX_PADDING = 8;
/** The title of an open group stands above its box. */
export const BOX_TITLE_HEIGHT = 18;

export interface LayoutRequest {
  readonly kind: 'layered' | 'force' | undefined;
  /** A node with a place stays there. */
  readonly nodes: readonly (Size & { readonly place?: Point | undefined })[];
  readonly edges: readonly {
    readonly source: number;
    readonly target: number;
    readonly labelWidth: number;
  }[];
  readonly room: Size;
}

export interface Layout {
  readonly points: readonly Point[];
  /** For each edge, points that it bends through to keep clear of nodes. */
  readonly bends?: readonly (readonly Point[])[];
  /** The zoom at which all of it fits the room. */
  readonly zoom: number;
}

export function extents(nodes: readonly Size[], points: readonly Point[]): Box {
  return around(points.map((point, i) => ({ ...nodes[i], ...point })));
}

export function measured({ nodes, room }: LayoutRequest, points: readonly Point[]): Layout {
  const { width, height } = extents(nodes, points);
  return { points, zoom: points.length === 0 ? 1 : Math.min(room.width / width, room.height / height) };
}
