// Answers with bit matrices the queries that have two attributes, or two and a hidden one between them.
// The cost is known beforehand, however dense the operands and the result are.

import { ordered, project } from '../arrange';
import { matrixCost, matrixPass, WORD } from '../cost';
import { BitMatrix } from '../matrix/bit-matrix';
import { EQUAL, GREATER, LESS, mirror } from '../order';
import { attributesOf, Relation, type Attribute, type View } from '../relation';
import type { Space } from '../space';
import type { Query } from './query';

export interface MatrixPlan {
  readonly cost: number;
  run(): View;
}

/** Undefined if the query has another shape, or the universe is too large. */
export function planMatrices(space: Space, query: Query): MatrixPlan | undefined {
  const { keep } = query;
  const views = [...query.positive, ...query.negative];
  const all = attributesOf([{ attributes: keep }, ...views, ...query.comparisons]);
  const fits = all.length === 2 || (all.length === 3 && keep.length === 2);
  if (!fits || !space.fitsMatrix || views.some((view) => view.attributes.length > 2)) return undefined;

  const pass = matrixPass(space);
  const base = views.reduce(
    (cost, view) => cost + matrixCost(view.relation) + pass,
    pass * (2 + query.comparisons.length),
  );
  if (all.length === 2) {
    const attributes = views.find((view) => view.attributes.length === 2)?.attributes ?? all;
    const run = (): View => {
      const matrix = intersect(space, part(query, attributes), attributes[0], attributes[1]);
      return project({ relation: Relation.fromMatrix(space, matrix), attributes }, keep);
    };
    return { cost: base, run };
  }

  // Each pair on the first leg costs a pass over one row of the second, so the sparser leg goes first.
  const via = all[2];
  const pairs = (end: Attribute): number => mostPairs(space, part(query, [end, via], via));
  const [from, to] = pairs(keep[0]) <= pairs(keep[1]) ? keep : keep.toReversed();
  const run = (): View => {
    const first = intersect(space, part(query, [from, via]), from, via);
    const paths = first.composed(intersect(space, part(query, [via, to], to), via, to), space.pulse);
    const matrix = intersect(space, part(query, [from, to], from, to), from, to, paths);
    return { relation: Relation.fromMatrix(space, matrix), attributes: [from, to] };
  };
  return { cost: base + pass * 2 + pairs(from) * (space.size / 32 + 8) * WORD, run };
}

/** The conjuncts that have all of `required` and no attribute beyond `allowed`. */
function part(query: Query, allowed: readonly Attribute[], ...required: Attribute[]): Query {
  const fits = ({ attributes }: Pick<View, 'attributes'>): boolean =>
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

/** The pairs (x, y) that satisfy all conjuncts. `start`, if given, is narrowed in place. */
function intersect(
  space: Space,
  { positive, negative, comparisons }: Query,
  x: Attribute,
  y: Attribute,
  start?: BitMatrix,
): BitMatrix {
  const { size } = space;
  const seed = start ? undefined : positive.find((view) => view.attributes.length === 2);
  if (seed && positive.length + negative.length + comparisons.length === 1)
    return ordered(seed, [x, y]).matrix;
  const matrix = start ?? (seed ? ordered(seed, [x, y]).matrix.copy() : everyPair(size));

  for (const [views, negated] of [
    [positive, false],
    [negative, true],
  ] as const) {
    for (const view of views) {
      if (view === seed && !negated) continue;
      if (view.attributes.length === 2) matrix.restrict(ordered(view, [x, y]).matrix, negated);
      else matrix.restrict(spread(view.relation, view.attributes[0] === x ? 0 : 1), negated);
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
