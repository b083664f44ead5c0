// Stored relations are views whose attributes are their column numbers, in whichever order they were computed.

import { project } from './arrange';
import { join, joinAll, subtract } from './join/join';
import type { Comparison } from './join/query';
import { EQUAL } from './order';
import { Relation, rename, type Attribute, type View } from './relation';
import { codeOf, isConstant, type Pattern } from './select';
import { sequence, type Space } from './space';
import { union } from './union';

/**
 * The stored relation after `R(patterns) := value`, where each pattern is an attribute of `value` or a
 * constant. Tuples of `old` that differ from a constant stay.
 */
export function assign(space: Space, old: View | undefined, patterns: readonly Pattern[], value: View): View {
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
export function insert(space: Space, old: View | undefined, added: View): View {
  if (!old || old.relation.isEmpty) return added;
  const sum = union(space, [old, added], sequence(Math.max(old.relation.arity, added.relation.arity)));
  return withoutIdle(space, sum, sequence(added.relation.arity)) ?? sum;
}

/** `view` with just the attributes in `keep`, or undefined if it depends on another. */
export function withoutIdle(space: Space, view: View, keep: readonly Attribute[]): View | undefined {
  const narrow = project(view, keep);
  if (narrow === view) return view;
  const wide = joinAll(space, [narrow], view.attributes);
  return subtract(space, wide, view, []).relation.isEmpty ? narrow : undefined;
}
