// Keeps the labels of a canvas's edges apart.

import type { Core, EdgeSingular } from 'cytoscape';
import { midpoint, overlapOf, type Box } from '../../foundations/drawing/geometry';
import { MOST_LABELS_PLACED, spotsAlong, spotsOf } from '../../foundations/drawing/label-spots';
import { edgeLabelSize } from './placement';

/** A label of which more is covered cannot be read. */
const MOST_COVERED = 0.12;

/** Slides labels along their edges. One that finds no room shows only when its edge or a node of it is pointed at or chosen. */
export function partEdgeLabels(cy: Core): void {
  const labelOf = (edge: EdgeSingular): string => edge.data('label') as string;
  const labelled = cy
    .edges()
    .toArray()
    .filter((edge) => labelOf(edge) !== '');
  if (labelled.length === 0 || labelled.length > MOST_LABELS_PLACED) return;
  // Two edges that run side by side in opposite directions share a label that is the same.
  const twinOf = (edge: EdgeSingular): EdgeSingular | undefined =>
    edge.isLoop() || edge.hasClass('bent')
      ? undefined
      : edge
          .target()
          .edgesTo(edge.source())
          .toArray()
          .find((other) => labelOf(other) === labelOf(edge));
  const edges = labelled.filter((edge) => !twinOf(edge) || edge.source().id() < edge.target().id());
  const nodes = cy
    .nodes(':childless')
    .map((node): Box => ({ ...node.position(), width: node.width(), height: node.height() }));
  const labels = edges.map((edge) => {
    const [own, other] = [edge, twinOf(edge) ?? edge].map((each) => each.midpoint());
    return {
      ...edgeLabelSize(labelOf(edge)),
      own,
      spots: spotsAlong(midpoint(own, other), edge.source().position(), edge.target().position()),
    };
  });
  const shown: Box[] = [...nodes];
  const spots = spotsOf(labels, nodes);
  cy.batch(() => {
    cy.edges().removeClass('crowded twin');
    for (const edge of labelled) if (!edges.includes(edge)) edge.addClass('twin');
    spots.forEach(({ x, y }, i) => {
      const { own, width, height } = labels[i];
      const box = { x, y, width, height };
      const isCrowded =
        shown.reduce((sum, other) => sum + overlapOf(box, other), 0) > MOST_COVERED * width * height;
      if (!isCrowded) shown.push(box);
      // An edge between two nodes that lie on each other has no middle.
      edges[i].data({ slideX: x - own.x || 0, slideY: y - own.y || 0 }).toggleClass('crowded', isCrowded);
    });
  });
}
