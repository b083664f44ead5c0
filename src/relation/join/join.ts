import { project } from '../arrange';
import {
  attributesOf,
  emptyOver,
  Relation,
  truthValue,
  type Attribute,
  type LabelledRelation,
} from '../relation';
import type { Space } from '../space';
import { joinAlike } from './alike';
import { joinByLookup } from './lookup';
import type { Query } from './query';
import { Race } from './race';
import { joinSymbolically } from './symbolic';

export function join(space: Space, given: Query): LabelledRelation {
  const query = simplify(space, given);
  if ('relation' in query) return query;
  if (space.tuning.maxCells === 0) return joinSymbolically(space, query);
  return joinAlike(space, query) ?? joinByLookup(space, query) ?? new Race(space, query).run();
}

/** Answers the query if that takes no join. Otherwise drops the operands and columns that say nothing. */
function simplify(space: Space, query: Query): Query | LabelledRelation {
  const { keep, comparisons, history } = query;
  const fails =
    query.positive.some((labelled) => labelled.relation.isEmpty) ||
    query.negative.some((labelled) => labelled.attributes.length === 0 && !labelled.relation.isEmpty) ||
    (space.size === 0 && keep.length + attributesOf([...query.negative, ...comparisons]).length > 0);
  if (fails) return emptyOver(space, keep);

  const negative = query.negative.filter((labelled) => !labelled.relation.isEmpty);
  const needed = new Set(keep);
  for (const { attributes } of [...negative, ...comparisons])
    for (const attribute of attributes) needed.add(attribute);
  const seen = new Set<Attribute>();
  for (const { attributes } of query.positive)
    for (const attribute of attributes) (seen.has(attribute) ? needed : seen).add(attribute);
  const narrowed = (labelled: LabelledRelation): LabelledRelation =>
    labelled.attributes.every((attribute) => needed.has(attribute))
      ? labelled
      : project(labelled, [...needed]);
  const positive = query.positive.map(narrowed).filter((labelled) => !labelled.relation.isFull);
  const simpler = { positive, negative, comparisons, keep, history };
  // With a full operand gone, another may have columns that nothing needs.
  if (positive.length < query.positive.length) return simplify(space, simpler);

  if (negative.length + comparisons.length > 0 || positive.length > 1) return simpler;
  if (positive.length === 0) return { relation: Relation.full(space, keep.length), attributes: keep };
  return positive[0].attributes.length === keep.length ? positive[0] : simpler;
}

/** The assignments to the attributes of `labelled` that it lacks. */
export function complement(space: Space, labelled: LabelledRelation): LabelledRelation {
  if (labelled.attributes.length === 0) return truthValue(space, labelled.relation.isEmpty);
  return join(space, { positive: [], negative: [labelled], comparisons: [], keep: labelled.attributes });
}

/** The natural join of `operands`, with just the attributes in `keep`. */
export function joinAll(
  space: Space,
  operands: readonly LabelledRelation[],
  keep: readonly Attribute[] = attributesOf(operands),
): LabelledRelation {
  return join(space, { positive: operands, negative: [], comparisons: [], keep });
}

/** What `labelled` has and `excluded` lacks, with just the attributes in `keep`. */
export function subtract(
  space: Space,
  labelled: LabelledRelation,
  excluded: LabelledRelation,
  keep: readonly Attribute[] = attributesOf([labelled, excluded]),
): LabelledRelation {
  return join(space, { positive: [labelled], negative: [excluded], comparisons: [], keep });
}
