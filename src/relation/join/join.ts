import { project } from '../arrange';
import { BDD_STEP, charge, listingCost, SHARE_OF_MATRIX_COST, withinOn } from '../cost';
import {
  attributesOf,
  emptyOver,
  Relation,
  truthValue,
  type Attribute,
  type LabelledRelation,
} from '../relation';
import type { Space } from '../space';
import { planMatrices, type MatrixPlan } from './matrices';
import type { Query } from './query';
import { Search } from './search';
import { planSearch } from './search-plan';
import { joinSymbolically } from './symbolic';

/** A search that has this much work ahead is given up, and the symbolic method gets all the time it needs. */
const HOPELESS = 2 ** 32;
/** A symbolic attempt that failed starts over, so another is made only with this many times its budget. */
const RETRY_GROWTH = 2;
/** The first guesses at the work ahead are poor, so matrices wait until they cost at most this many times the work done. */
const MATRICES_PER_WORK_DONE = 32;
/** A symbolic turn gets this share of the search's work ahead: it is only worth having if it is much quicker… */
const SHARE_OF_WORK_AHEAD = 1 / 4;
/** …and at most this many times the work done, in case the guess at the work ahead is far too high. */
const SYMBOLIC_PER_WORK_DONE = 8;
/** The search's next turn is long enough to finish even if the guess is this many times too low… */
const GUESS_MARGIN = 2;
/** …but within these multiples of the work done, so that turns grow steadily. */
const SHORTEST_TURN = 1 / 2;
const LONGEST_TURN = 3;

/**
 * Answers a query by a search over rows, by BDD operations or with bit matrices. Either of the first two can be
 * a million times slower than the other and neither cost can be told beforehand, so they take turns with
 * growing allowances. Where matrices apply, their known cost bounds those turns.
 */
export function join(space: Space, given: Query): LabelledRelation {
  const query = simplify(space, given);
  if ('relation' in query) return query;
  if (space.tuning.maxCells === 0) return joinSymbolically(space, query);

  const operands = [...query.positive, ...query.negative].map((labelled) => labelled.relation);
  let largestBudgetTried = 0;
  const trySymbolic = (budget: number): LabelledRelation | undefined => {
    if (budget <= largestBudgetTried * RETRY_GROWTH) return undefined;
    largestBudgetTried = budget;
    return withinOn(space, operands, budget, () => joinSymbolically(space, query));
  };
  const finish = (result: LabelledRelation, work: number): LabelledRelation => {
    charge(operands, work, result.relation);
    return result;
  };
  const byMatrices = (plan: MatrixPlan): LabelledRelation =>
    trySymbolic(plan.cost * SHARE_OF_MATRIX_COST) ?? finish(plan.run(), plan.cost);

  const plan = planSearch(space, query);
  const unlisted = plan.sources.map((labelled) => labelled.relation).filter((relation) => !relation.hasRows);
  if (unlisted.length > 0) {
    const listing = unlisted.reduce((cost, relation) => cost + listingCost(relation), 0);
    const matrices = listing > space.tuning.headStart ? planMatrices(space, query) : undefined;
    if (matrices && matrices.cost < listing) return byMatrices(matrices);
    const start = space.store.steps;
    const result = trySymbolic(listing);
    for (const relation of unlisted) relation.rent += (space.store.steps - start) * BDD_STEP;
    if (result) return result;
  }

  const search = new Search(space, plan);
  for (let allowance = space.tuning.headStart; ;) {
    const state = search.run(allowance);
    if (state === 'done') {
      return finish(
        { relation: Relation.fromRows(space, search.result()), attributes: search.attributes },
        search.work,
      );
    }
    const ahead = state === 'full' ? Infinity : search.workAhead();
    const matrices = planMatrices(space, query);
    if (
      matrices &&
      matrices.cost < ahead &&
      (state === 'full' || matrices.cost < search.work * MATRICES_PER_WORK_DONE)
    )
      return byMatrices(matrices);
    const budget = Math.min(ahead * SHARE_OF_WORK_AHEAD, search.work * SYMBOLIC_PER_WORK_DONE);
    if (state === 'full' || budget > HOPELESS) return joinSymbolically(space, query);
    const result = trySymbolic(budget);
    if (result) return result;
    allowance = Math.max(
      search.work * SHORTEST_TURN,
      Math.min(ahead * GUESS_MARGIN, search.work * LONGEST_TURN),
    );
    space.pulse();
  }
}

/** Answers the query if that takes no join. Otherwise drops the operands and columns that say nothing. */
function simplify(space: Space, query: Query): Query | LabelledRelation {
  const { keep, comparisons } = query;
  const fails =
    query.positive.some((labelled) => labelled.relation.isEmpty) ||
    query.negative.some((labelled) => labelled.attributes.length === 0 && !labelled.relation.isEmpty) ||
    (space.size === 0 && keep.length + attributesOf([...query.negative, ...comparisons]).length > 0);
  if (fails) return emptyOver(space, keep);

  const negative = query.negative.filter((labelled) => !labelled.relation.isEmpty);
  const needed = attributesOf([{ attributes: keep }, ...negative, ...comparisons]);
  const seen = new Set<number>();
  for (const labelled of query.positive) {
    for (const attribute of labelled.attributes) {
      if (seen.has(attribute) && !needed.includes(attribute)) needed.push(attribute);
      seen.add(attribute);
    }
  }
  const positive = query.positive
    .map((labelled) => project(labelled, needed))
    .filter((labelled) => !labelled.relation.isFull);
  const simpler = { positive, negative, comparisons, keep };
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
