import type { Order } from '../order';
import { attributesOf, haveSameColumns, type Attribute, type LabelledRelation } from '../relation';
import type { JoinHistory, Method } from './history';

export interface Comparison {
  readonly order: Order;
  readonly attributes: readonly [Attribute, Attribute];
}

/**
 * The assignments to `keep` that extend to one under which every `positive` operand and every comparison
 * holds and no `negative` operand does. An attribute that no positive operand has ranges over the universe.
 */
export interface Query {
  readonly positive: readonly LabelledRelation[];
  readonly negative: readonly LabelledRelation[];
  readonly comparisons: readonly Comparison[];
  /** In the order that the caller would like best. */
  readonly keep: readonly Attribute[];
  readonly history?: JoinHistory | undefined;
}

/** Every attribute of the query, the kept ones first. */
export function attributesIn({ positive, negative, comparisons, keep }: Query): Attribute[] {
  return attributesOf([{ attributes: keep }, ...positive, ...negative, ...comparisons]);
}

/** An order of the query's attributes. It is chosen anew only when the operands have other columns, or far other sizes. */
export function rememberedOrder(
  query: Query,
  method: Method,
  choose: () => readonly Attribute[],
): readonly Attribute[] {
  if (!query.history) return choose();
  const shape = [query.positive.length, query.negative.length, ...query.keep];
  for (const { relation, attributes } of [...query.positive, ...query.negative])
    shape.push(-1 - (Math.log2(Math.min(relation.count, 2 ** 60)) >> 1), ...attributes);
  return query.history.order(method, shape, choose);
}

/** If the query only intersects and subtracts operands that all have the kept attributes in one order: that order. */
export function commonColumnsOf({
  positive,
  negative,
  comparisons,
  keep,
}: Query): readonly Attribute[] | undefined {
  const first = positive.at(0);
  if (comparisons.length > 0 || first?.attributes.length !== keep.length) return undefined;
  const isAlike = (other: LabelledRelation): boolean => haveSameColumns(first, other);
  const keepsAll = keep.every(
    (attribute, column) => attribute === first.attributes[column] || first.attributes.includes(attribute),
  );
  return keepsAll && positive.every(isAlike) && negative.every(isAlike) ? first.attributes : undefined;
}
