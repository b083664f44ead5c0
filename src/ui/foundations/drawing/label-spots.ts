// Where along their edges labels go, so that they cover neither nodes nor one another.

import { overlapOf, type Box, type Point, type Size } from './geometry';

export interface MovableLabel extends Size {
  /** The best is first. */
  readonly spots: readonly Point[];
}

export interface LabelSpot extends Point {
  /** The share of the label that something else covers. */
  readonly covered: number;
}

/** Beyond so many labels, the time to place them would be felt. */
export const MOST_LABELS_PLACED = 400;

/** How far from the middle of its edge a label may go, as shares of the edge's length. */
export const SLIDES = [0, -0.12, 0.12, -0.22, 0.22, -0.3, 0.3];

/** For each label, the first of its spots where the least is in the way. A second round mends the first one's greed. */
export function spotsOf(labels: readonly MovableLabel[], nodes: readonly Box[]): LabelSpot[] {
  const taken: Box[] = [];
  const chosen: LabelSpot[] = [];
  for (let round = 0; round < 2; round++) {
    labels.forEach(({ spots, width, height }, i) => {
      if (round > 0 && chosen[i].covered === 0) return;
      const others = [...nodes, ...taken.filter((_, k) => k !== i)];
      let best: LabelSpot | undefined;
      for (const { x, y } of spots) {
        const area = others.reduce((sum, other) => sum + overlapOf({ x, y, width, height }, other), 0);
        const covered = area / (width * height || 1);
        if (!best || covered < best.covered) best = { x, y, covered };
        if (covered === 0) break;
      }
      chosen[i] = best ?? { x: 0, y: 0, covered: 1 };
      taken[i] = { ...chosen[i], width, height };
    });
  }
  return chosen;
}

/** The spots on a line through `middle` that runs as the one from `from` to `to` does. */
export function spotsAlong(middle: Point, from: Point, to: Point): Point[] {
  return SLIDES.map((share) => ({
    x: middle.x + share * (to.x - from.x),
    y: middle.y + share * (to.y - from.y),
  }));
}
