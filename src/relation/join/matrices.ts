// Answers with bit matrices the queries over unary and binary operands whose hidden attributes can be removed
// one by one, each by composing the relations on its two sides. The cost is known beforehand, however dense the
// operands and the result are.

import { ordered, project } from '../arrange';
import { matrixCost, matrixPass, WORD } from '../cost';
import { BitMatrix } from '../matrix/bit-matrix';
import { EQUAL, GREATER, LESS, mirror } from '../order';
import { attributesOf, Relation, type Attribute, type LabelledRelation } from '../relation';
import type { Space } from '../space';
import { attributesIn, type Query } from './query';

/** Besides its product, a step passes over its operands and its result. */
const PASSES_PER_STEP = 4;
/** In a product, each pair costs one row of words, and about this many more to find the row. */
const WORDS_PER_PAIR_FOUND = 8;

export interface MatrixPlan {
  readonly cost: number;
  run(): LabelledRelation;
}

/** The removal of `via`, which only `from` and `to` meet in a conjunct. */
interface Step {
  readonly from: Attribute;
  readonly via: Attribute;
  readonly to: Attribute;
  /** At most this many pairs lead from `from` to `via`. Each costs a pass over one row. */
  readonly pairs: number;
}

/** Undefined if the query has another shape, or the universe is too large. */
export function planMatrices(space: Space, query: Query): MatrixPlan | undefined {
  const operands = [...query.positive, ...query.negative];
  if (
    !space.fitsMatrix ||
    query.keep.length > 2 ||
    operands.some((labelled) => labelled.attributes.length > 2)
  )
    return undefined;

  const pass = matrixPass(space);
  let cost = operands.reduce(
    (sum, labelled) => sum + matrixCost(labelled.relation) + pass,
    pass * (2 + query.comparisons.length),
  );
  const steps: Step[] = [];
  let rest = query;
  while (attributesIn(rest).length > 2) {
    const step = nextStep(space, rest, steps.at(-1));
    if (!step) return undefined;
    steps.push(step);
    const wordsPerRow = space.size / 32;
    cost +=
      pass * PASSES_PER_STEP +
      step.pairs * (wordsPerRow + WORDS_PER_PAIR_FOUND) * WORD * space.tuning.matrixPrice;
    // The paths are not known yet, so the worst case stands in for them.
    rest = afterStep(rest, step, Relation.full(space, 2));
  }
  return attributesIn(rest).length === 2 ? { cost, run: () => run(space, query, steps) } : undefined;
}

function run(space: Space, query: Query, steps: readonly Step[]): LabelledRelation {
  for (const step of steps) {
    const { from, via, to } = step;
    const first = intersect(space, part(query, [from, via], via), from, via);
    const paths = first.composed(intersect(space, part(query, [via, to], via, to), via, to), space.pulse);
    query = afterStep(query, step, Relation.fromMatrix(space, paths));
  }
  const binary = [...query.positive, ...query.negative].find((labelled) => labelled.attributes.length === 2);
  const attributes = binary?.attributes ?? attributesIn(query);
  const relation = Relation.fromMatrix(space, intersect(space, query, attributes[0], attributes[1]));
  return project({ relation, attributes }, query.keep);
}

/** The cheapest step. Going on from the last one keeps a sparse operand on one side. */
function nextStep(space: Space, query: Query, last: Step | undefined): Step | undefined {
  const conjuncts = [...query.positive, ...query.negative, ...query.comparisons];
  const steps = attributesIn(query).flatMap((via) => {
    const ends = attributesOf(conjuncts.filter(({ attributes }) => attributes.includes(via))).filter(
      (end) => end !== via,
    );
    if (query.keep.includes(via) || ends.length !== 2) return [];
    return [ends, ends.toReversed()].map(([from, to]) => ({
      from,
      via,
      to,
      pairs: mostPairs(space, part(query, [from, via], via)),
    }));
  });
  const rank = ({ via, pairs }: Step): number => pairs * (via === last?.from || via === last?.to ? 1 : 8);
  return steps.sort((a, b) => rank(a) - rank(b)).at(0);
}

function afterStep(
  { positive, negative, comparisons, keep }: Query,
  { from, via, to }: Step,
  paths: Relation,
): Query {
  const stays = ({ attributes }: Pick<LabelledRelation, 'attributes'>): boolean => !attributes.includes(via);
  return {
    positive: [{ relation: paths, attributes: [from, to] }, ...positive.filter(stays)],
    negative: negative.filter(stays),
    comparisons: comparisons.filter(stays),
    keep,
  };
}

/** The conjuncts that have all of `required` and no attribute beyond `allowed`. */
function part(query: Query, allowed: readonly Attribute[], ...required: Attribute[]): Query {
  const fits = ({ attributes }: Pick<LabelledRelation, 'attributes'>): boolean =>
    attributes.every((a) => allowed.includes(a)) && required.every((a) => attributes.includes(a));
  const { positive, negative, comparisons } = query;
  return {
    positive: positive.filter(fits),
    negative: negative.filter(fits),
    comparisons: comparisons.filter(fits),
    keep: allowed,
  };
}

function mostPairs({ size }: Space, { positive, comparisons }: Query): number {
  const bound = comparisons.some(({ order }) => order === EQUAL) ? size : size * size;
  return positive.reduce(
    (least, { relation }) => Math.min(least, relation.count * size ** (2 - relation.arity)),
    bound,
  );
}

/** The pairs (x, y) that satisfy all conjuncts. */
function intersect(
  space: Space,
  { positive, negative, comparisons }: Query,
  x: Attribute,
  y: Attribute,
): BitMatrix {
  const { size } = space;
  const seed = positive.find((labelled) => labelled.attributes.length === 2);
  if (seed && positive.length + negative.length + comparisons.length === 1)
    return ordered(seed, [x, y]).matrix;
  const matrix = seed ? ordered(seed, [x, y]).matrix.copy() : everyPair(size);

  for (const [operands, negated] of [
    [positive, false],
    [negative, true],
  ] as const) {
    for (const labelled of operands) {
      if (labelled === seed && !negated) continue;
      if (labelled.attributes.length === 2) matrix.restrict(ordered(labelled, [x, y]).matrix, negated);
      else matrix.restrict(spread(labelled.relation, labelled.attributes[0] === x ? 0 : 1), negated);
    }
  }
  for (const comparison of comparisons) {
    const order = comparison.attributes[0] === x ? comparison.order : mirror(comparison.order);
    for (let code = 0; code < size; code++) {
      if (!(order & GREATER)) matrix.fill(code, 0, code, false);
      if (!(order & EQUAL)) matrix.fill(code, code, code + 1, false);
      if (!(order & LESS)) matrix.fill(code, code + 1, size, false);
    }
  }
  return matrix;
}

function everyPair(size: number): BitMatrix {
  const matrix = new BitMatrix(size);
  for (let code = 0; code < size; code++) matrix.fill(code, 0, size, true);
  return matrix;
}

/** The pairs whose value in `column` is a member of `set`. */
function spread(set: Relation, column: 0 | 1): BitMatrix {
  const matrix = new BitMatrix(set.space.size);
  const { size, width, words } = matrix;
  if (column === 0) {
    for (const code of set.rows.cells) matrix.fill(code, 0, size, true);
  } else {
    for (const code of set.rows.cells) words[code >> 5] |= 1 << code;
    for (let code = 1; code < size; code++) words.copyWithin(code * width, 0, width);
  }
  return matrix;
}
