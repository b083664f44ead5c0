// Chooses how a search goes about a query: which operands propose values, and for which attribute first.

import { EQUAL } from '../order';
import { attributesOf, type Attribute, type LabelledRelation } from '../relation';
import type { Space } from '../space';
import { attributesIn, type Query } from './query';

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
  return { query, sources, filters, order: chooseOrder(space, query, sources) };
}

/** Takes next the attribute that promises the fewest values for each assignment to those before it. */
function chooseOrder(space: Space, query: Query, sources: readonly LabelledRelation[]): Attribute[] {
  const open = attributesOf([...sources, { attributes: attributesIn(query) }]);
  if (open.length === 1) return open;
  const order: Attribute[] = [];

  const promise = (attribute: Attribute): number => {
    let values = space.size;
    let links = 0;
    let keepsColumnOrder = false;
    for (const { relation, attributes } of sources) {
      if (!attributes.includes(attribute)) continue;
      const bound = attributes.filter((other) => order.includes(other)).length;
      // The first column takes as many values as it can, and the others share what is left.
      const first = Math.min(relation.count, space.size);
      values = Math.min(
        values,
        bound === 0 ? first : (relation.count / first) ** (1 / (attributes.length - 1)),
      );
      if (bound > 0) links++;
      keepsColumnOrder ||= attributes[bound] === attribute;
    }
    for (const { order: comparison, attributes } of query.comparisons) {
      if (!attributes.includes(attribute) || !attributes.some((other) => order.includes(other))) continue;
      if (comparison === EQUAL) values = VALUES_UNDER_EQUALITY;
      links++;
    }
    // Between equals, kept attributes go first: the search below the last of them stops at one witness.
    return (
      (values / (1 + links)) * (query.keep.includes(attribute) ? 1 : 1.1) * (keepsColumnOrder ? 1 : 1.01)
    );
  };

  while (open.length > 0) {
    const promises = open.map(promise);
    order.push(...open.splice(promises.indexOf(Math.min(...promises)), 1));
  }
  return order;
}
