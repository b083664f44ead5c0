import { and, or } from '../bdd/apply';
import { FALSE } from '../bdd/store';
import { ordered } from './arrange';
import { charge, matrixCost, matrixPass, withinOn } from './cost';
import { blocksOf, chooseLayout, place } from './layout';
import { attributesOf, emptyView, Relation, type Attribute, type View } from './relation';
import { Rows } from './rows';
import type { Space } from './space';

/** Merging rows copies them all, so it is left to the BDD when little is added to much. */
const MOST_LOPSIDED = 32;

/** The assignments that any of `views` holds. An attribute that a view lacks ranges over the universe there. */
export function union(
  space: Space,
  views: readonly View[],
  attributes: readonly Attribute[] = attributesOf(views),
): View {
  const operands = views.filter((view) => !view.relation.isEmpty);
  if (operands.length === 0) return emptyView(space, attributes);
  const alike = operands.every((view) => view.attributes.length === attributes.length);
  if (alike && (operands.length === 1 || attributes.length === 0)) return operands[0];

  const largest = operands.reduce((a, b) => (b.relation.count > a.relation.count ? b : a));
  if (alike && worthMerging(space, operands, largest)) {
    const lists = operands.map((view) => ordered(view, largest.attributes).rows);
    return { relation: Relation.fromRows(space, mergeAll(lists)), attributes: largest.attributes };
  }

  const symbolic = (): View =>
    uniteSymbolically(space, operands, alike ? largest.attributes : chooseLayout(operands, [], attributes));
  if (
    !alike ||
    !operands.some(({ relation }) => relation.hasMatrix && !relation.hasRoot && !relation.hasRows)
  )
    return symbolic();

  const relations = operands.map((view) => view.relation);
  const cost = relations.reduce((sum, relation) => sum + matrixCost(relation) + matrixPass(space), 0);
  return withinOn(space, relations, cost / 3, symbolic) ?? uniteMatrices(space, operands, largest, cost);
}

function uniteSymbolically(space: Space, operands: readonly View[], layout: readonly Attribute[]): View {
  const { store } = space;
  const mark = store.mark();
  let sum = FALSE;
  for (const view of operands) {
    const missing = layout.filter((attribute) => !view.attributes.includes(attribute));
    const root = and(store, place(view, layout), space.domain(blocksOf(missing, layout)));
    sum = store.release(mark, or(store, sum, root));
  }
  return { relation: Relation.fromRoot(space, layout.length, sum), attributes: layout };
}

function uniteMatrices(space: Space, operands: readonly View[], largest: View, cost: number): View {
  const { attributes } = largest;
  const sum = largest.relation.matrix.copy();
  for (const view of operands) {
    if (view === largest) continue;
    if (view.relation.hasRows) sum.addRows(view.relation.rows, view.attributes[0] === attributes[0] ? 0 : 1);
    else sum.add(ordered(view, attributes).matrix);
  }
  const relation = Relation.fromMatrix(space, sum);
  charge([largest.relation], cost, relation);
  return { relation, attributes };
}

function worthMerging(space: Space, operands: readonly View[], largest: View): boolean {
  const total = operands.reduce((rows, view) => rows + view.relation.count, 0);
  return (
    operands.every((view) => view.relation.hasRows) &&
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
  let [i, j, at] = [0, 0, 0];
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
