// A picture with all that drawing it needs: labels, sizes, places, and what has changed since the last run.

import type { Picture, PictureBox, PictureEdge, PictureNode } from '../../../views/graph/picture';
import type { Point } from '../../foundations/drawing/geometry';

export type Change = 'added' | 'removed' | undefined;

export interface PlacedNode extends PictureNode {
  readonly width: number;
  readonly height: number;
  /** Where its number lies between the least and the most, from 0 to 1. */
  readonly level: number | undefined;
  readonly change: Change;
  /** Changed in place when the node is dragged. */
  place: Point;
}

export interface PlacedEdge extends PictureEdge {
  readonly change: Change;
  readonly bends: readonly Point[];
}

export interface PlacedBox extends PictureBox {
  readonly titleWidth: number;
}

export interface PlacedPicture {
  readonly picture: Picture;
  readonly nodes: readonly PlacedNode[];
  readonly edges: readonly PlacedEdge[];
  readonly boxes: readonly PlacedBox[];
  readonly zoom: number;
  /** Most nodes are where they were, so the view should not jump. */
  readonly continued: boolean;
}
