// Branches of plain Datalog as queries for `relation/`. Their attributes are their slots.

import { ordered } from '../../../relation/arrange';
import { join } from '../../../relation/join/join';
import type { Comparison, Query } from '../../../relation/join/query';
import { EQUAL, negate } from '../../../relation/order';
import { Relation, type LabelledRelation } from '../../../relation/relation';
import { constant, select } from '../../../relation/select';
import type { Space } from '../../../relation/space';
import {
  ANY,
  negatedAtomOf,
  type AtomLiteral,
  type Branch,
  type Head,
  type Literal,
  type Slot,
} from '../plans/branch';

/** Whether it has nothing but relations, their negations, `eq` and `ne`, over variables and constants. */
export function isPlain({ literals, heads }: Branch): boolean {
  const isPlainLiteral = (literal: Literal): boolean =>
    literal.kind === 'primitive'
      ? literal.primitive.comparison !== undefined
      : literal.kind === 'atom' || negatedAtomOf(literal) !== undefined;
  return literals.every(isPlainLiteral) && heads.every((head) => head.literals.length === 0);
}

/** The atoms of a plain branch, the negated ones too. */
export function atomsIn({ literals }: Branch): AtomLiteral[] {
  return literals.flatMap((literal) => (literal.kind === 'atom' ? literal : (negatedAtomOf(literal) ?? [])));
}

export type Operands = Pick<Query, 'positive' | 'negative' | 'comparisons'>;

/** `valueOf` may give a positive atom another relation than that of its store. */
export function operandsOf(
  space: Space,
  { constants }: Branch,
  literals: readonly Literal[],
  valueOf: (atom: AtomLiteral) => Relation | undefined = () => undefined,
): Operands {
  const positive: LabelledRelation[] = [];
  const negative: LabelledRelation[] = [];
  const comparisons: Comparison[] = [];
  const selected = ({ store, slots }: AtomLiteral, relation = store.relationIn(space)): LabelledRelation =>
    select(
      relation,
      slots.map((slot) => (constants.has(slot) ? constant(constants.get(slot) ?? ANY) : slot)),
    );
  for (const literal of literals) {
    const negated = negatedAtomOf(literal);
    if (negated) negative.push(selected(negated));
    if (literal.kind === 'atom') positive.push(selected(literal, valueOf(literal)));
    if (literal.kind !== 'primitive') continue;
    const [a, b] = literal.slots;
    const isEqual = literal.primitive.comparison === 'equal';
    positive.push(...constantsAmong(space, literal.slots, constants));
    if (a !== b) comparisons.push({ order: isEqual ? EQUAL : negate(EQUAL), attributes: [a, b] });
    else if (!isEqual) positive.push({ relation: Relation.truth(space, false), attributes: [] });
  }
  return { positive, negative, comparisons };
}

function constantsAmong(
  space: Space,
  slots: readonly Slot[],
  constants: Branch['constants'],
): LabelledRelation[] {
  return slots.flatMap((slot) => {
    const value = constants.get(slot);
    return value === undefined ? [] : { relation: Relation.single(space, [value]), attributes: [slot] };
  });
}

/** The tuples that the operands give for a head, without those in `known`. */
export function tuplesFor(
  space: Space,
  branch: Branch,
  { slots }: Head,
  operands: Operands,
  known: Relation,
  history: Query['history'],
): Relation {
  // A slot that is repeated gets an attribute of its own.
  const keep = slots.map((slot, column) =>
    slots.indexOf(slot) === column ? slot : branch.slotCount + column,
  );
  const repeats = keep.flatMap((attribute, column): Comparison[] =>
    attribute === slots[column] ? [] : [{ order: EQUAL, attributes: [slots[column], attribute] }],
  );
  const query = {
    positive: [...operands.positive, ...constantsAmong(space, slots, branch.constants)],
    negative: [...operands.negative, { relation: known, attributes: keep }],
    comparisons: [...operands.comparisons, ...repeats],
    keep,
    history,
  };
  return ordered(join(space, query), keep);
}
