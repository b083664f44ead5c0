// Answers with matrices the queries over unary and binary operands whose hidden attributes can be removed
// one by one, each by composing the relations on its two sides. The cost can be told beforehand, however dense the
// operands and the result are.

import { isAtHand, ordered, project } from '../arrange';
import { cellsFor, MATRIX_CELL, matrixCost, matrixPass, transposingCost } from '../cost';
import { unlessTooLarge } from '../matrix/builder';
import { ANY_ORDER, intersect, type Conditions } from '../matrix/combine';
import type { Matrix } from '../matrix/matrix';
import { transpose } from '../matrix/transpose';
import { EQUAL, mirror } from '../order';
import { attributesOf, Relation, type Attribute, type LabelledRelation } from '../relation';
import type { Space } from '../space';
import { attributesIn, type Query } from './query';

/** In a product, each pair costs one row, and about this many cells more to find the row. */
const CELLS_PER_PAIR_FOUND = 12;
/** The rows that many pairs lead to tend to be long ones: this many times the mean. */
const SKEW = 2;
/** A product may be made the other way round, and then be transposed. */
const PASSES_TO_TURN = 5;
const MOST_ATTRIBUTES = 32;

export interface MatrixPlan {
  readonly cost: number;
  /** Undefined if a matrix turns out too large. */
  run(): LabelledRelation | undefined;
}

type Pair = readonly [Attribute, Attribute];

/** A condition on one or two attributes. */
interface Conjunct {
  readonly attributes: readonly Attribute[];
  /** At most this many pairs satisfy it, or about this many if it is a path. */
  readonly pairs: number;
  readonly isOrder?: boolean;
  /** Of making it ready, with its attributes in this order. */
  cost(pair: Pair): number;
  addTo(conditions: MutableConditions, pair: Pair): void;
}

type MutableConditions = {
  path?: Conditions['path'];
  order: Conditions['order'];
  matrices: Conditions['matrices'][number][];
  sets: Conditions['sets'][number][];
};

/** Undefined if the query has another shape, or an operand is too large. */
export function planMatrices(space: Space, query: Query): MatrixPlan | undefined {
  const { positive, negative, comparisons, keep } = query;
  const suits = ({ relation }: LabelledRelation): boolean => relation.arity === 1 || relation.fitsMatrix;
  if (space.maxMatrixCells === 0 || keep.length > 2 || !positive.every(suits) || !negative.every(suits))
    return undefined;
  let attributes = attributesIn(query);
  if (attributes.length > MOST_ATTRIBUTES) return undefined;

  let conjuncts = [
    ...positive.map((labelled) => operand(space, labelled, false)),
    ...negative.map((labelled) => operand(space, labelled, true)),
    ...comparisons.map((comparison) => ordering(space, comparison)),
  ];
  while (attributes.length > 2) {
    const steps = attributes
      .filter((via) => !keep.includes(via))
      .flatMap((via) => pathsThrough(space, via, conjuncts));
    const [step] = steps.sort((a, b) => a.ownCost - b.ownCost);
    if (steps.length === 0) return undefined;
    conjuncts = [step, ...conjuncts.filter((conjunct) => !conjunct.attributes.includes(step.via))];
    attributes = attributes.filter((attribute) => attribute !== step.via);
  }
  if (attributes.length < 2) return undefined;

  const [x, y] = attributes;
  const pair: Pair = costOf(space, conjuncts, [x, y]) <= costOf(space, conjuncts, [y, x]) ? [x, y] : [y, x];
  const run = (): LabelledRelation =>
    project(
      { relation: Relation.fromMatrix(space, matrixOf(space, conjuncts, pair)), attributes: pair },
      keep,
    );
  return { cost: costOf(space, conjuncts, pair), run: () => unlessTooLarge(run) };
}

function operand(space: Space, labelled: LabelledRelation, negated: boolean): Conjunct {
  const { relation, attributes } = labelled;
  const all = space.size ** 2;
  const pairs = relation.count * (relation.arity === 1 ? space.size : 1);
  return {
    attributes,
    pairs: negated ? all - pairs : pairs,
    cost(pair) {
      if (relation.arity === 1) return relation.count * MATRIX_CELL * space.tuning.matrixPrice;
      const reading = matrixPass(space, relation.matrixCells);
      return (
        reading +
        (isAtHand(labelled, pair)
          ? matrixCost(ordered(labelled, pair))
          : matrixCost(relation) + transposingCost(relation))
      );
    },
    addTo({ matrices, sets }, pair) {
      if (relation.arity === 1)
        sets.push({ set: relation.rows, column: attributes[0] === pair[0] ? 0 : 1, negated });
      else matrices.push({ matrix: ordered(labelled, pair).matrix, negated });
    },
  };
}

function ordering({ size }: Space, { order, attributes }: Query['comparisons'][number]): Conjunct {
  return {
    attributes,
    pairs: order === EQUAL ? size : size ** 2,
    isOrder: true,
    cost: () => 0,
    addTo(conditions, [x]) {
      conditions.order &= attributes[0] === x ? order : mirror(order);
    },
  };
}

/** What takes the place of all conjuncts with `via`, if they link it to just two other attributes. */
function pathsThrough(
  space: Space,
  via: Attribute,
  conjuncts: readonly Conjunct[],
): (Conjunct & { via: Attribute; ownCost: number })[] {
  const touching = conjuncts.filter(({ attributes }) => attributes.includes(via));
  const ends = attributesOf(touching).filter((end) => end !== via);
  if (ends.length !== 2) return [];

  const sides = ([from, to]: Pair): [Conjunct[], Conjunct[]] => [
    touching.filter(({ attributes }) => !attributes.includes(to)),
    touching.filter(({ attributes }) => !attributes.includes(from) && attributes.length === 2),
  ];
  const endsInOrder = (pair: Pair): boolean => sides(pair)[1].every(({ isOrder }) => isOrder);
  const composing = (pair: Pair): number => {
    const [first, second] = sides(pair).map((side) => pairsOf(space, side));
    if (endsInOrder(pair)) return matrixPass(space, first + cellsFor(space, Infinity));
    const cellsPerRow = Math.min(cellsFor(space, Infinity), second * SKEW) / space.size;
    return first * (cellsPerRow + CELLS_PER_PAIR_FOUND) * MATRIX_CELL * space.tuning.matrixPrice;
  };
  const costs = new Map<Attribute, number>();
  const direct = (pair: Pair): number => {
    const [first, second] = sides(pair);
    const cost =
      costs.get(pair[0]) ??
      composing(pair) +
        costOf(space, first, [pair[0], via]) +
        (endsInOrder(pair) ? 0 : costOf(space, second, [via, pair[1]]));
    costs.set(pair[0], cost);
    return cost;
  };
  const factors = (pair: Pair): Conditions['path'] => {
    const [first, second] = sides(pair);
    const onward: Pair = [via, pair[1]];
    const next = endsInOrder(pair) ? conditionsOf(second, onward).order : matrixOf(space, second, onward);
    return [matrixOf(space, first, [pair[0], via]), next];
  };

  const [one, other] = sides([ends[0], ends[1]]).map((side) => pairsOf(space, side));
  const pairs = Math.min(space.size ** 2, (one * other * SKEW) / space.size);
  const turning = matrixPass(space, cellsFor(space, pairs) * PASSES_TO_TURN);
  const turned = ([from, to]: Pair): number => direct([to, from]) + turning;
  const path: Conjunct = {
    attributes: ends,
    pairs,
    cost: (pair) => Math.min(direct(pair), turned(pair)) + matrixPass(space, cellsFor(space, pairs)),
    addTo(conditions, pair) {
      const isDirect = direct(pair) <= turned(pair);
      if (isDirect && !conditions.path) {
        conditions.path = factors(pair);
        return;
      }
      const made: Pair = isDirect ? pair : [pair[1], pair[0]];
      const matrix = intersect(space, { ...conditionsOf([], made), path: factors(made) });
      conditions.matrices.push({ matrix: isDirect ? matrix : transpose(space, matrix), negated: false });
    },
  };
  // What its sides cost is spent whichever attribute goes first.
  return [{ ...path, via, ownCost: Math.min(composing([ends[0], ends[1]]), composing([ends[1], ends[0]])) }];
}

function pairsOf({ size }: Space, conjuncts: readonly Conjunct[]): number {
  return conjuncts.reduce((least, { pairs }) => Math.min(least, pairs), size ** 2);
}

function costOf(space: Space, conjuncts: readonly Conjunct[], pair: Pair): number {
  const writing = matrixPass(space, cellsFor(space, pairsOf(space, conjuncts)));
  return conjuncts.reduce((sum, conjunct) => sum + conjunct.cost(pair), writing);
}

function matrixOf(space: Space, conjuncts: readonly Conjunct[], pair: Pair): Matrix {
  const conditions = conditionsOf(conjuncts, pair);
  const { path, matrices, sets, order } = conditions;
  const isOneMatrix =
    !path && matrices.length === 1 && !matrices[0].negated && sets.length === 0 && order === ANY_ORDER;
  return isOneMatrix ? matrices[0].matrix : intersect(space, conditions);
}

function conditionsOf(conjuncts: readonly Conjunct[], pair: Pair): Conditions {
  const conditions = { matrices: [], sets: [], order: ANY_ORDER };
  for (const conjunct of conjuncts) conjunct.addTo(conditions, pair);
  return conditions;
}
