// Chooses how a search goes about a query: which operands propose values, and for which attribute first.

import { EQUAL } from '../order';
import { attributesOf, groupsByAttribute, type Attribute, type LabelledRelation } from '../relation';
import type { Space } from '../space';
import { attributesIn, rememberedOrder, type Query } from './query';

/** An operand up to this many times the largest source is listed too. A larger one is only asked about single tuples. */
const WORTH_LISTING = 4;
/** An equality leaves one value. It counts as less, to go before an operand that also has one. */
const VALUES_UNDER_EQUALITY = 1 / 2;

export interface SearchPlan {
  readonly query: Query;
  /** Positive operands that are walked as sorted rows. */
  readonly sources: readonly LabelledRelation[];
  /** Positive operands that are only asked about whole tuples. */
  readonly filters: readonly LabelledRelation[];
  /** Every attribute, in the order in which it gets its value. */
  readonly order: readonly Attribute[];
}

export function planSearch(space: Space, query: Query): SearchPlan {
  const sources: LabelledRelation[] = [];
  const filters: LabelledRelation[] = [];
  const covered = new Set<Attribute>();
  let largest = 0;
  for (const labelled of query.positive.toSorted((a, b) => a.relation.count - b.relation.count)) {
    const { relation, attributes } = labelled;
    const useful =
      relation.hasRows ||
      relation.count <= largest * WORTH_LISTING ||
      attributes.some((a) => !covered.has(a));
    if (useful && relation.listable) {
      sources.push(labelled);
      for (const attribute of attributes) covered.add(attribute);
      largest = relation.count;
    } else {
      filters.push(labelled);
    }
  }
  return {
    query,
    sources,
    filters,
    order: rememberedOrder(query, 'search', () => chooseOrder(space, query, sources)),
  };
}

/** Takes next the attribute that promises the fewest values for each assignment to those before it. */
function chooseOrder(space: Space, query: Query, sources: readonly LabelledRelation[]): Attribute[] {
  const open = attributesOf([...sources, { attributes: attributesIn(query) }]);
  if (open.length === 1) return open;
  const kept = new Set(query.keep);
  const comparisons = groupsByAttribute(query.comparisons);
  const holders = groupsByAttribute(sources);
  /** How many attributes of each source and comparison have their place. */
  const placed = new Map<object, number>();

  const promise = (attribute: Attribute): number => {
    let values = space.size;
    let links = 0;
    let keepsColumnOrder = false;
    for (const source of holders.get(attribute) ?? []) {
      const { relation, attributes } = source;
      const bound = placed.get(source) ?? 0;
      // The first column takes as many values as it can, and the others share what is left.
      const first = Math.min(relation.count, space.size);
      values = Math.min(
        values,
        bound === 0 ? first : (relation.count / first) ** (1 / (attributes.length - 1)),
      );
      if (bound > 0) links++;
      keepsColumnOrder ||= attributes[bound] === attribute;
    }
    for (const comparison of comparisons.get(attribute) ?? []) {
      if (!placed.has(comparison)) continue;
      if (comparison.order === EQUAL) values = VALUES_UNDER_EQUALITY;
      links++;
    }
    // Between equals, kept attributes go first: the search below the last of them stops at one witness.
    return (values / (1 + links)) * (kept.has(attribute) ? 1 : 1.1) * (keepsColumnOrder ? 1 : 1.01);
  };

  const places = new Map(open.map((attribute, place) => [attribute, place]));
  const promises = Float64Array.from(open, promise);
  return open.map(() => {
    const best = placeOfLeast(promises);
    const attribute = open[best];
    promises[best] = Infinity;
    places.delete(attribute);
    const groups = [...(holders.get(attribute) ?? []), ...(comparisons.get(attribute) ?? [])];
    for (const group of groups) placed.set(group, (placed.get(group) ?? 0) + 1);
    for (const neighbour of attributesOf(groups)) {
      const place = places.get(neighbour);
      if (place !== undefined) promises[place] = promise(neighbour);
    }
    return attribute;
  });
}

function placeOfLeast(numbers: Float64Array): number {
  let best = 0;
  for (let place = 1; place < numbers.length; place++) if (numbers[place] < numbers[best]) best = place;
  return best;
}
