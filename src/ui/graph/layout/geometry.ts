import type { Point } from '../placed-picture';

export interface Size {
  readonly width: number;
  readonly height: number;
}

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

export function extents(nodes: readonly Size[], points: readonly Point[]): Size {
  const extent = (axis: 'x' | 'y', side: 'width' | 'height'): number =>
    Math.max(...points.map((point, i) => point[axis] + nodes[i][side] / 2)) -
    Math.min(...points.map((point, i) => point[axis] - nodes[i][side] / 2));
  return { width: extent('x', 'width'), height: extent('y', 'height') };
}

export function measured({ nodes, room }: LayoutRequest, points: readonly Point[]): Layout {
  const { width, height } = extents(nodes, points);
  return { points, zoom: points.length === 0 ? 1 : Math.min(room.width / width, room.height / height) };
}
