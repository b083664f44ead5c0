// Joins that start from a few tuples, and look each up in one other relation. Loops make them by the thousand, and
// planning a search would take far longer than the join.

import { ordered } from '../arrange';
import { listingCost } from '../cost';
import { inOrder } from '../order';
import { Relation, type Attribute, type LabelledRelation } from '../relation';
import { RowBuffer, Rows } from '../rows';
import type { Space } from '../space';
import type { Query } from './query';

/** As shares of the work that a join may do unasked: the tuples to look up, and the tuples that this may find. */
const MOST_SOUGHT = 1 / 16;
const MOST_FOUND = 4;
/** What another method costs more, each time that the larger operand has no rows to look into. */
const EXTRA_WORK_PER_JOIN = 1000;
const NO_PARTNER = new Rows(0, 1, new Int32Array(0));

/** Undefined if the query has another shape, or is not small. */
export function joinByLookup(space: Space, query: Query): LabelledRelation | undefined {
  const { positive, negative, comparisons, keep } = query;
  if (positive.length === 0 || positive.length > 2) return undefined;
  const [few, many] =
    positive.length === 2 && positive[1].relation.count < positive[0].relation.count
      ? [positive[1], positive[0]]
      : [positive[0], positive.at(1)];
  if (few.relation.count > space.tuning.headStart * MOST_SOUGHT) return undefined;

  // A tuple has the values of `few`, and then the others of `many`.
  const added = many?.attributes.filter((attribute) => !few.attributes.includes(attribute)) ?? [];
  const columns = [...few.attributes, ...added];
  const placesOf = (attributes: readonly Attribute[]): number[] =>
    attributes.map((each) => columns.indexOf(each));
  const testOf = ({ relation, attributes }: LabelledRelation, wanted: boolean) => ({
    relation,
    places: placesOf(attributes),
    wanted,
  });
  const tests = negative.map((labelled) => testOf(labelled, false));
  if (many && added.length === 0) tests.push(testOf(many, true));
  const orders = comparisons.map(({ order, attributes }) => ({ order, places: placesOf(attributes) }));
  const kept = placesOf(keep);
  if (kept.includes(-1) || [...tests, ...orders].some(({ places }) => places.includes(-1))) return undefined;

  const shared =
    many && added.length > 0 ? many.attributes.filter((attribute) => !added.includes(attribute)) : [];
  const partners = many && added.length > 0 ? rowsOf(space, many, [...shared, ...added]) : NO_PARTNER;
  if (!partners) return undefined;

  const tuple = new Int32Array(columns.length);
  const valuesAt = (places: readonly number[]): number[] => places.map((place) => tuple[place]);
  const passes = (): boolean =>
    orders.every(({ order, places }) => inOrder(order, tuple[places[0]], tuple[places[1]])) &&
    tests.every(({ relation, places, wanted }) => relation.has(valuesAt(places)) === wanted);
  const sharedPlaces = placesOf(shared);
  const { cells, arity, length } = few.relation.rows;
  const found = new RowBuffer(keep.length);
  for (let row = 0, room = space.tuning.headStart * MOST_FOUND; row < length; row++) {
    for (let column = 0; column < arity; column++) tuple[column] = cells[row * arity + column];
    const [from, to] = partners.rangeOf(valuesAt(sharedPlaces));
    room -= to - from;
    if (room < 0) return undefined;
    for (let partner = from; partner < to; partner++) {
      for (let i = 0; i < added.length; i++)
        tuple[arity + i] = partners.cells[partner * partners.arity + shared.length + i];
      if (passes()) found.add(valuesAt(kept));
    }
  }
  return { relation: Relation.fromRows(space, found.sort(space.bits)), attributes: keep };
}

function rowsOf(
  space: Space,
  labelled: LabelledRelation,
  attributes: readonly Attribute[],
): Rows | undefined {
  const { relation } = labelled;
  if (!relation.listable) return undefined;
  relation.extraWork += relation.hasRows ? 0 : EXTRA_WORK_PER_JOIN;
  if (listingCost(relation) > space.tuning.headStart) return undefined;
  return ordered(labelled, attributes).rows;
}
