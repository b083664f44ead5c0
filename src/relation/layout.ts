// Which attribute goes into which block when relations meet in one BDD.

import type { Node } from '../bdd/node';
import { isAtHand, moveBlocks, ordered } from './arrange';
import { groupsByAttribute, type Attribute, type LabelledRelation } from './relation';
import { sequence, type Space } from './space';

/** Less than moving one tuple, so it only decides between equals. */
const UNPREFERRED_COST = 1 / 2;
/** A count can be Infinity, and sums of those cannot be compared. */
const MOST_COUNTED = 2 ** 50;
/** How many of the largest operands are tried as the start of a layout. */
const STARTS = 4;
/** A BDD of up to this many nodes on one level is small, and so is the reordering of this many tuples. */
const SMALL = 4096;
/** A layout of up to this many attributes is searched, and a longer one is indexed. */
const SHORT_LAYOUT = 64;

type Group = Pick<LabelledRelation, 'attributes'>;

/**
 * An order of the attributes in which each operand's attributes follow closely on those that it shares with
 * earlier operands, which keeps the BDD narrow, and for which the fewest tuples have to be reordered.
 * `links` are further groups of related attributes. `preferred` is taken where it costs little, so that all parts of a
 * statement come out in one order.
 */
export function chooseLayout(
  space: Space,
  operands: readonly LabelledRelation[],
  links: readonly Group[],
  preferred: readonly Attribute[],
): readonly Attribute[] {
  const largest = operands.toSorted((a, b) => b.relation.count - a.relation.count).slice(0, STARTS);
  const groups = [...operands, ...links, ...preferred.map((attribute) => ({ attributes: [attribute] }))];
  const reordering = (layout: readonly Attribute[]): number =>
    operands
      .filter((labelled) => !isAtHand(labelled, inLayout(layout, labelled.attributes)))
      .reduce((sum, { relation }) => sum + Math.min(relation.count, MOST_COUNTED), 0);

  let best: Attribute[] | undefined;
  let lowest = Infinity;
  for (const start of operands.filter((labelled) => largest.includes(labelled))) {
    const layout = growLayout(start.attributes, groups);
    const isLiked = start.attributes.length > 1 || isSubsequence(preferred, layout);
    const cost = reordering(layout) + (isLiked ? 0 : UNPREFERRED_COST);
    if (cost < lowest) [best, lowest] = [layout, cost];
  }
  best ??= growLayout([], groups);
  const nodesIn = (layout: readonly Attribute[]): number => space.size ** widthOf(layout, groups);
  const isAffordable =
    preferred.length === best.length &&
    nodesIn(preferred) <= Math.max(SMALL, nodesIn(best)) &&
    reordering(preferred) <= Math.min(lowest, MOST_COUNTED) + SMALL;
  return isAffordable ? preferred : best;
}

/** Always goes on from the last attribute that is in a group with one that has no place yet. */
function growLayout(start: readonly Attribute[], groups: readonly Group[]): Attribute[] {
  const untried = groupsByAttribute(groups.toReversed());
  const layout = new Set<Attribute>();
  const taken = new Set<Group>();
  for (const first of [{ attributes: start }, ...groups]) {
    const trail: Attribute[] = [];
    for (let group: Group | undefined = first; group || trail.length > 0;) {
      for (const attribute of group && !taken.has(group) ? group.attributes : []) {
        if (!layout.has(attribute)) trail.push(attribute);
        layout.add(attribute);
      }
      if (group) taken.add(group);
      group = untried.get(trail[trail.length - 1])?.pop();
      if (!group) trail.pop();
    }
  }
  return [...layout];
}

/** The most attributes that, at some place in the layout, are still related to one further down. */
function widthOf(layout: readonly Attribute[], groups: readonly Group[]): number {
  const places = placesIn(layout);
  const reach = sequence(layout.length);
  for (const { attributes } of groups) {
    const own = attributes.map((attribute) => places.get(attribute) ?? 0);
    const last = own.reduce((a, b) => Math.max(a, b), 0);
    for (const place of own) reach[place] = Math.max(reach[place], last);
  }
  const endingAt = new Int32Array(layout.length);
  let open = 0;
  return reach.reduce((widest, last, place) => {
    endingAt[last]++;
    open += 1 - endingAt[place];
    return Math.max(widest, open);
  }, 0);
}

const knownPlaces = new WeakMap<readonly Attribute[], Map<Attribute, number>>();

function placesIn(layout: readonly Attribute[]): ReadonlyMap<Attribute, number> {
  const places = knownPlaces.get(layout) ?? new Map(layout.map((attribute, place) => [attribute, place]));
  knownPlaces.set(layout, places);
  return places;
}

/** The members of `attributes` in the order of `layout`. */
export function inLayout(layout: readonly Attribute[], attributes: readonly Attribute[]): Attribute[] {
  if (layout.length <= SHORT_LAYOUT) return layout.filter((attribute) => attributes.includes(attribute));
  const places = placesIn(layout);
  const placeOf = (attribute: Attribute): number => places.get(attribute) ?? -1;
  return [...new Set(attributes)]
    .filter((attribute) => places.has(attribute))
    .sort((a, b) => placeOf(a) - placeOf(b));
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
