import { and, or } from '../bdd/apply';
import { FALSE } from '../bdd/node';
import { ordered } from './arrange';
import { charge, listingCost, matrixCost, matrixPass, ROW, SHARE_OF_MATRIX_COST, withinOn } from './cost';
import { blocksOf, chooseLayout, place } from './layout';
import { unlessTooLarge } from './matrix/builder';
import { unite } from './matrix/combine';
import { mergeAll } from './merge';
import {
  attributesOf,
  emptyOver,
  haveSameColumns,
  Relation,
  type Attribute,
  type LabelledRelation,
} from './relation';
import type { Space } from './space';

/** Copying a cell that no other list comes between, in the units of cost.ts. */
const COPY_CELL = 1 / 16;

/**
 * The assignments that any of `given` holds. An attribute that an operand lacks ranges over the universe there.
 * `spent` is a relation that nothing will read again, so that the result may take over its memory.
 */
export function union(
  space: Space,
  given: readonly LabelledRelation[],
  attributes: readonly Attribute[] = attributesOf(given),
  spent?: Relation,
): LabelledRelation {
  const operands = given.filter((labelled) => !labelled.relation.isEmpty);
  if (operands.length === 0) return emptyOver(space, attributes);
  const alike = operands.every((labelled) => labelled.attributes.length === attributes.length);
  if (alike && (operands.length === 1 || attributes.length === 0)) return operands[0];

  const largest = operands.reduce((a, b) => (b.relation.count > a.relation.count ? b : a));
  const symbolic = (): LabelledRelation =>
    uniteSymbolically(
      space,
      operands,
      alike ? largest.attributes : chooseLayout(space, operands, [], attributes),
    );
  const methods = alike
    ? [byMerging(space, operands, largest), byMatrices(space, operands, largest, spent)]
    : [];
  const [method] = methods.filter(({ cost }) => cost < Infinity).sort((a, b) => a.cost - b.cost);
  if (methods.every(({ cost }) => cost === Infinity)) return symbolic();

  const relations = operands.map((labelled) => labelled.relation);
  const early = withinOn(space, relations, method.cost * SHARE_OF_MATRIX_COST, symbolic);
  const relation = early ? undefined : method.run();
  if (!relation) return early ?? symbolic();
  // A relation that grows round after round takes its extra work along, however quickly it grows.
  charge([largest.relation], method.cost, relation);
  relation.extraWork = Math.max(relation.extraWork, largest.relation.extraWork);
  return { relation, attributes: largest.attributes };
}

/** A way to unite without BDDs, with the columns in the order of the largest operand. */
interface Method {
  readonly cost: number;
  run(): Relation | undefined;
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
    const isInPlace = haveSameColumns(labelled, { attributes: layout });
    const missing = isInPlace ? [] : layout.filter((attribute) => !labelled.attributes.includes(attribute));
    const root = isInPlace
      ? labelled.relation.root
      : and(store, place(labelled, layout), space.domain(blocksOf(missing, layout)));
    sum = store.release(mark, or(store, sum, root));
  }
  return { relation: Relation.fromRoot(space, layout.length, sum), attributes: layout };
}

function byMatrices(
  space: Space,
  operands: readonly LabelledRelation[],
  largest: LabelledRelation,
  spent: Relation | undefined,
): Method {
  const isWorthIt = operands.some(({ relation }) => relation.hasMatrix && !relation.hasRoot);
  const costOf = ({ relation }: LabelledRelation): number =>
    matrixCost(relation) + matrixPass(space, relation.matrixCells);
  function run(): Relation {
    const matrices = operands.map((labelled) => ordered(labelled, largest.attributes).matrix);
    return Relation.fromMatrix(
      space,
      unite(
        space,
        matrices,
        matrices.find((matrix) => spent?.hasMatrix && matrix === spent.matrix),
      ),
    );
  }
  return {
    cost: isWorthIt ? operands.reduce((sum, labelled) => sum + costOf(labelled), 0) : Infinity,
    run: () => unlessTooLarge(run),
  };
}

function byMerging(space: Space, operands: readonly LabelledRelation[], largest: LabelledRelation): Method {
  const { count, arity, hasRows } = largest.relation;
  const total = operands.reduce((rows, { relation }) => rows + relation.count, 0);
  const listing = operands.reduce((sum, { relation }) => sum + listingCost(relation), 0);
  return {
    cost:
      hasRows && total * arity <= space.tuning.maxCells
        ? listing + (total - count) * ROW + total * arity * COPY_CELL
        : Infinity,
    run: () =>
      Relation.fromRows(
        space,
        mergeAll(operands.map((labelled) => ordered(labelled, largest.attributes).rows)),
      ),
  };
}
