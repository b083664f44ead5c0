// Which attribute goes into which block when relations meet in one BDD.

import type { Node } from '../bdd/node';
import { isAtHand, moveBlocks, ordered } from './arrange';
import { attributesOf, type Attribute, type LabelledRelation } from './relation';

/** Less than moving one tuple, so it only decides between equals. */
const UNPREFERRED_COST = 1 / 2;
/** A count can be Infinity, and sums of those cannot be compared. */
const MOST_COUNTED = 2 ** 50;
/** How many of the largest operands are tried as the start of a layout. */
const STARTS = 4;

/**
 * An order of the attributes in which each operand's attributes follow closely on those that it shares with
 * earlier operands, which keeps the BDD narrow, and for which the fewest tuples have to be reordered.
 * `links` are further groups of related attributes. `preferred` decides between equals.
 */
export function chooseLayout(
  operands: readonly LabelledRelation[],
  links: readonly Pick<LabelledRelation, 'attributes'>[],
  preferred: readonly Attribute[],
): Attribute[] {
  const largest = operands.toSorted((a, b) => b.relation.count - a.relation.count).slice(0, STARTS);
  const groups = [...operands, ...links, ...preferred.map((attribute) => ({ attributes: [attribute] }))];
  let best: Attribute[] | undefined;
  let lowest = Infinity;
  for (const start of operands.filter((labelled) => largest.includes(labelled))) {
    const layout = growLayout(start.attributes, groups);
    let cost = isSubsequence(preferred, layout) || start.attributes.length > 1 ? 0 : UNPREFERRED_COST;
    for (const labelled of operands) {
      if (!isAtHand(labelled, inLayout(layout, labelled.attributes)))
        cost += Math.min(labelled.relation.count, MOST_COUNTED);
    }
    if (cost < lowest) [best, lowest] = [layout, cost];
  }
  return best ?? growLayout([], groups);
}

function growLayout(
  start: readonly Attribute[],
  groups: readonly Pick<LabelledRelation, 'attributes'>[],
): Attribute[] {
  let layout = [...start];
  for (;;) {
    let next: Pick<LabelledRelation, 'attributes'> | undefined;
    let nearest = -2;
    for (const group of groups) {
      const places = group.attributes.map((attribute) => layout.indexOf(attribute));
      if (!places.includes(-1)) continue;
      const last = Math.max(...places);
      if (last > nearest) [next, nearest] = [group, last];
    }
    if (!next) return layout;
    layout = attributesOf([{ attributes: layout }, next]);
  }
}

/** The members of `attributes` in the order of `layout`. */
export function inLayout(layout: readonly Attribute[], attributes: readonly Attribute[]): Attribute[] {
  return layout.filter((attribute) => attributes.includes(attribute));
}

function isSubsequence(attributes: readonly Attribute[], layout: readonly Attribute[]): boolean {
  return inLayout(layout, attributes).every((attribute, i) => attribute === attributes[i]);
}

/** The BDD of `labelled` with each attribute in the block that `layout` gives it. Other blocks are unconstrained. */
export function place(labelled: LabelledRelation, layout: readonly Attribute[]): Node {
  const attributes = inLayout(layout, labelled.attributes);
  const relation = ordered(labelled, attributes);
  return moveBlocks(relation.space, relation.root, blocksOf(attributes, layout));
}

export function blocksOf(attributes: readonly Attribute[], layout: readonly Attribute[]): number[] {
  return attributes.map((attribute) => layout.indexOf(attribute));
}
