import { and, diff } from '../../bdd/apply';
import { FALSE, TRUE } from '../../bdd/node';
import { andExists, diffExists } from '../../bdd/quantify';
import { moveBlocks } from '../arrange';
import { blocksOf, chooseLayout, inLayout, place } from '../layout';
import { mirror } from '../order';
import { pairsInOrder } from '../order-relations';
import { emptyOver, Relation, type Attribute, type LabelledRelation } from '../relation';
import type { Space } from '../space';
import { commonColumnsOf, rememberedOrder, type Comparison, type Query } from './query';

/** Joining two operands first may take this share of the pass over the product that it would save. */
const SHARE_OF_PASS_SAVED = 1 / 4;
/** An operand goes before an earlier one only if it has less than this share of its tuples. */
const CLEARLY_SMALLER = 1 / 2;

interface Factor {
  readonly labelled: LabelledRelation;
  readonly negated: boolean;
}

/** Answers a query by folding its operands into one BDD, quantifying each attribute after its last use. */
export function joinSymbolically(space: Space, query: Query): LabelledRelation {
  const { store } = space;
  const direct = inOneOrder(space, query);
  if (direct) return direct;
  const order = rememberedOrder(query, 'symbolic', () =>
    chooseLayout(space, [...query.positive, ...query.negative], query.comparisons, query.keep),
  );
  const pending: Factor[] = [
    ...query.positive.map((labelled) => ({ labelled, negated: false })),
    ...query.negative.map((labelled) => ({ labelled, negated: true })),
    ...query.comparisons.map((comparison) => ({
      labelled: comparisonRelation(space, comparison, order),
      negated: false,
    })),
  ];
  const uses = new Map<Attribute, number>();
  const count = (attributes: readonly Attribute[], change: number): void => {
    for (const attribute of attributes) uses.set(attribute, (uses.get(attribute) ?? 0) + change);
  };
  count(query.keep, 1);
  for (const { labelled } of pending) count(labelled.attributes, 1);

  const mark = store.mark();
  let product = TRUE;
  let lastPass = 0;
  /** The attribute in each block of `product`. */
  let present: Attribute[] = [];

  /** Gives `added` blocks in the product, and holds them to the universe if no operand is about to. */
  const widen = (added: readonly Attribute[], bound: boolean): void => {
    const layout = inLayout(order, [...present, ...added]);
    product = moveBlocks(space, product, blocksOf(present, layout));
    const fresh = added.filter((attribute) => !present.includes(attribute));
    if (bound && fresh.length > 0) product = and(store, product, space.domain(blocksOf(fresh, layout)));
    present = layout;
  };

  while (pending.length > 0) {
    const [{ labelled, negated }] = pending.splice(nextFactor(pending, new Set(present)), 1);
    widen(labelled.attributes, negated);
    count(labelled.attributes, -1);
    let operand = place(labelled, present);
    // A pass over a large product is dear, so small operands that all fit it now are first joined with each other.
    for (let i = 0; !negated && lastPass > space.tuning.headStart && i < pending.length; i++) {
      const other = pending[i];
      if (!other.labelled.attributes.every((attribute) => present.includes(attribute))) continue;
      const both = store.attempt(lastPass * SHARE_OF_PASS_SAVED, () =>
        (other.negated ? diff : and)(store, operand, place(other.labelled, present)),
      );
      if (both === undefined) break;
      operand = both;
      count(other.labelled.attributes, -1);
      pending.splice(i--, 1);
    }

    const finished = present.filter((attribute) => uses.get(attribute) === 0);
    const levels = space.levels(blocksOf(finished, present));
    const start = store.steps;
    product = (negated ? diffExists : andExists)(store, product, operand, levels);
    lastPass = store.steps - start;

    const rest = present.filter((attribute) => !finished.includes(attribute));
    product = store.release(mark, moveBlocks(space, product, blocksOf(present, rest)));
    present = rest;
    if (product === FALSE) return emptyOver(space, query.keep);
  }
  widen(query.keep, true);
  return {
    relation: Relation.fromRoot(space, present.length, store.release(mark, product)),
    attributes: present,
  };
}

/** Operands that all have just the kept attributes, in one order, need no layout. */
function inOneOrder(space: Space, query: Query): LabelledRelation | undefined {
  const attributes = commonColumnsOf(query);
  if (!attributes) return undefined;
  const { store } = space;
  const mark = store.mark();
  let product = TRUE;
  for (const { relation } of query.positive) product = and(store, product, relation.root);
  for (const { relation } of query.negative) product = diff(store, product, relation.root);
  return { relation: Relation.fromRoot(space, attributes.length, store.release(mark, product)), attributes };
}

/** First what only narrows the product; then the smallest positive operand that touches it; then the rest. */
function nextFactor(pending: readonly Factor[], present: ReadonlySet<Attribute>): number {
  let best = 0;
  let bestRank = Infinity;
  for (let i = 0; i < pending.length; i++) {
    const { labelled, negated } = pending[i];
    const shared = labelled.attributes.filter((attribute) => present.has(attribute)).length;
    if (shared === labelled.attributes.length) return i;
    // Positive operands go before negated ones, and among those, the ones that share an attribute.
    const rank = (negated ? 2 : 0) + (shared > 0 ? 0 : 1);
    const smaller = labelled.relation.count < pending[best].labelled.relation.count * CLEARLY_SMALLER;
    if (rank < bestRank || (rank === bestRank && smaller)) [best, bestRank] = [i, rank];
  }
  return best;
}

function comparisonRelation(
  space: Space,
  { order, attributes }: Comparison,
  layout: readonly Attribute[],
): LabelledRelation {
  const placed = inLayout(layout, attributes);
  return {
    relation: pairsInOrder(space, placed[0] === attributes[0] ? order : mirror(order)),
    attributes: placed,
  };
}
