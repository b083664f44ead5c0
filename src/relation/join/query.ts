import type { Order } from '../order';
import { attributesOf, type Attribute, type LabelledRelation } from '../relation';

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
}

/** Every attribute of the query, the kept ones first. */
export function attributesIn({ positive, negative, comparisons, keep }: Query): Attribute[] {
  return attributesOf([{ attributes: keep }, ...positive, ...negative, ...comparisons]);
}
