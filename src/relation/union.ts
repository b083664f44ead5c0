import { and, or } from '../bdd/apply';
import { FALSE } from '../bdd/node';
import { ordered } from './arrange';
import { charge, matrixCost, matrixPass, SHARE_OF_MATRIX_COST, withinOn } from './cost';
import { blocksOf, chooseLayout, place } from './layout';
import { attributesOf, emptyOver, Relation, type Attribute, type LabelledRelation } from './relation';
import { Rows } from './rows';
import type { Space } from './space';

/** Merging rows copies them all, so it is left to the BDD when little is added to much. */
const MOST_LOPSIDED = 32;

/** The assignments that any of `given` holds. An attribute that an operand lacks ranges over the universe there. */
export function union(
  space: Space,
  given: readonly LabelledRelation[],
  attributes: readonly Attribute[] = attributesOf(given),
): LabelledRelation {
  const operands = given.filter((labelled) => !labelled.relation.isEmpty);
  if (operands.length === 0) return emptyOver(space, attributes);
  const alike = operands.every((labelled) => labelled.attributes.length === attributes.length);
  if (alike && (operands.length === 1 || attributes.length === 0)) return operands[0];

  const largest = operands.reduce((a, b) => (b.relation.count > a.relation.count ? b : a));
  if (alike && worthMerging(space, operands, largest)) {
    const lists = operands.map((labelled) => ordered(labelled, largest.attributes).rows);
    return { relation: Relation.fromRows(space, mergeAll(lists)), attributes: largest.attributes };
  }

  const symbolic = (): LabelledRelation =>
    uniteSymbolically(space, operands, alike ? largest.attributes : chooseLayout(operands, [], attributes));
  if (
    !alike ||
    !operands.some(({ relation }) => relation.hasMatrix && !relation.hasRoot && !relation.hasRows)
  )
    return symbolic();

  const relations = operands.map((labelled) => labelled.relation);
  const cost = relations.reduce((sum, relation) => sum + matrixCost(relation) + matrixPass(space), 0);
  return (
    withinOn(space, relations, cost * SHARE_OF_MATRIX_COST, symbolic) ??
    uniteMatrices(space, operands, largest, cost)
  );
}

function uniteSymbolically(
  space: Space,
  operands: readonly LabelledRelation[],
  layout: readonly Attribute[],
): LabelledRelation {
  const { store } = space;
  const mark = store.mark();
  let sum = FALSE;
  for (const labelled of operands) {
    const missing = layout.filter((attribute) => !labelled.attributes.includes(attribute));
    const root = and(store, place(labelled, layout), space.domain(blocksOf(missing, layout)));
    sum = store.release(mark, or(store, sum, root));
  }
  return { relation: Relation.fromRoot(space, layout.length, sum), attributes: layout };
}

function uniteMatrices(
  space: Space,
  operands: readonly LabelledRelation[],
  largest: LabelledRelation,
  cost: number,
): LabelledRelation {
  const { attributes } = largest;
  const sum = largest.relation.matrix.copy();
  for (const labelled of operands) {
    if (labelled === largest) continue;
    if (labelled.relation.hasRows)
      sum.addRows(labelled.relation.rows, labelled.attributes[0] === attributes[0] ? 0 : 1);
    else sum.add(ordered(labelled, attributes).matrix);
  }
  const relation = Relation.fromMatrix(space, sum);
  charge([largest.relation], cost, relation);
  return { relation, attributes };
}

function worthMerging(
  space: Space,
  operands: readonly LabelledRelation[],
  largest: LabelledRelation,
): boolean {
  const total = operands.reduce((rows, labelled) => rows + labelled.relation.count, 0);
  return (
    operands.every((labelled) => labelled.relation.hasRows) &&
    total * largest.attributes.length <= space.tuning.maxCells &&
    total <= (total - largest.relation.count + 2) * MOST_LOPSIDED
  );
}

function mergeAll(lists: readonly Rows[]): Rows {
  const half = lists.length >> 1;
  return half === 0 ? lists[0] : merge(mergeAll(lists.slice(0, half)), mergeAll(lists.slice(half)));
}

function merge({ arity, cells: a }: Rows, { cells: b }: Rows): Rows {
  const cells = new Int32Array(a.length + b.length);
  let i = 0;
  let j = 0;
  let at = 0;
  while (i < a.length && j < b.length) {
    let step = 0;
    for (let column = 0; step === 0 && column < arity; column++) step = a[i + column] - b[j + column];
    for (let column = 0; column < arity; column++) cells[at++] = step <= 0 ? a[i + column] : b[j + column];
    if (step <= 0) i += arity;
    if (step >= 0) j += arity;
  }
  const rest = i < a.length ? a.subarray(i) : b.subarray(j);
  cells.set(rest, at);
  return new Rows(arity, (at + rest.length) / arity, cells.subarray(0, at + rest.length));
}
