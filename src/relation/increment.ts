// Relations that only grow, and joins that are repeated on just what is new.

import type { JoinHistory } from './join/history';
import { join, subtract } from './join/join';
import type { Query } from './join/query';
import { haveSameColumns, rename, type LabelledRelation } from './relation';
import type { Space } from './space';
import { union } from './union';

/** Several statements of a loop may add to one relation, and each asks for what is new since its own last round. */
const STEPS_REMEMBERED = 4;

/** `base` with `more`, which has the same attributes. The result knows what was new, so `addedBetween` need not search. */
export function extend(space: Space, base: LabelledRelation, more: LabelledRelation): LabelledRelation {
  const added = subtract(space, more, base, base.attributes);
  if (added.relation.isEmpty) return base;
  const sum = union(space, [base, added], base.attributes);
  if (!base.relation.isEmpty && haveSameColumns(sum, base)) {
    const step = {
      from: base.relation.id,
      added: rename(added, (attribute) => sum.attributes.indexOf(attribute)),
    };
    sum.relation.growth = [...base.relation.growth, step].slice(-STEPS_REMEMBERED);
  }
  return sum;
}

/** What `now` has and `before` lacks. Undefined if something was also removed. Both have the same attributes. */
export function addedBetween(
  space: Space,
  before: LabelledRelation,
  now: LabelledRelation,
): LabelledRelation | undefined {
  const { growth, count, id } = now.relation;
  const first =
    before.relation.id === id ? growth.length : growth.findIndex(({ from }) => from === before.relation.id);
  if (first >= 0 && haveSameColumns(before, now)) {
    const steps = growth.slice(first).map(({ added }) => rename(added, (column) => now.attributes[column]));
    return union(space, steps, now.attributes);
  }
  if (!Number.isSafeInteger(count) || count < before.relation.count) return undefined;
  const added = subtract(space, now, before, now.attributes);
  return added.relation.count === count - before.relation.count ? added : undefined;
}

/**
 * All that the query gives and did not give before, and maybe more. `added` has what is new in each positive operand
 * that has grown, and the others must be as they were. Each such operand has a join and a history of its own.
 */
export function joinAdded(
  space: Space,
  query: Query,
  added: readonly (LabelledRelation | undefined)[],
  histories: readonly JoinHistory[],
): LabelledRelation {
  const parts = added.flatMap((fresh, i) =>
    fresh ? join(space, { ...query, positive: query.positive.with(i, fresh), history: histories[i] }) : [],
  );
  return union(space, parts, query.keep);
}
