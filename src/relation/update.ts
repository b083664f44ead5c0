// The attributes of a stored relation are its column numbers, in whichever order they were computed.

import { project } from './arrange';
import { join, joinAll, subtract } from './join/join';
import type { Comparison } from './join/query';
import { EQUAL } from './order';
import { Relation, rename, type Attribute, type LabelledRelation } from './relation';
import { codeOf, isConstant, type Pattern } from './select';
import { sequence, type Space } from './space';
import { union } from './union';

/**
 * The stored relation after `R(patterns) := value`, where each pattern is an attribute of `value` or a
 * constant. Tuples of `old` that differ from a constant stay.
 */
export function assign(
  space: Space,
  old: LabelledRelation | undefined,
  patterns: readonly Pattern[],
  value: LabelledRelation,
): LabelledRelation {
  const columns = rename(value, (attribute) => patterns.indexOf(attribute));
  if (patterns.length === value.attributes.length) return columns;

  const keep = sequence(patterns.length);
  const fixed = keep.filter((column) => isConstant(patterns[column]));
  const slice = {
    relation: Relation.single(
      space,
      fixed.map((column) => codeOf(patterns[column])),
    ),
    attributes: fixed,
  };
  const comparisons = keep.flatMap((column): Comparison[] => {
    const first = patterns.indexOf(patterns[column]);
    return first < column && !fixed.includes(column) ? [{ order: EQUAL, attributes: [first, column] }] : [];
  });
  const fresh = join(space, { positive: [columns, slice], negative: [], comparisons, keep });
  return old && fixed.length > 0 ? insert(space, subtract(space, old, slice), fresh) : fresh;
}

/** Adds tuples to a stored relation. Where the arities differ, the shorter tuples match anything at the end. */
export function insert(
  space: Space,
  old: LabelledRelation | undefined,
  added: LabelledRelation,
): LabelledRelation {
  if (!old || old.relation.isEmpty) return added;
  const sum = union(space, [old, added], sequence(Math.max(old.relation.arity, added.relation.arity)));
  return withoutIdle(space, sum, sequence(added.relation.arity)) ?? sum;
}

/** `labelled` with just the attributes in `keep`, or undefined if it depends on another. */
export function withoutIdle(
  space: Space,
  labelled: LabelledRelation,
  keep: readonly Attribute[],
): LabelledRelation | undefined {
  const narrow = project(labelled, keep);
  if (narrow === labelled) return labelled;
  const wide = joinAll(space, [narrow], labelled.attributes);
  return subtract(space, wide, labelled, []).relation.isEmpty ? narrow : undefined;
}
