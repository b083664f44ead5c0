// Reordering, merging and dropping the columns of one relation.

import type { Node } from '../bdd/node';
import { exists } from '../bdd/quantify';
import { substitute, substitution } from '../bdd/rename';
import { cheaper, matrixCost, ROW, SHARE_OF_MATRIX_COST, transposingCost, withinOn } from './cost';
import { unlessTooLarge } from './matrix/builder';
import { transpose } from './matrix/transpose';
import { Relation, type Attribute, type LabelledRelation } from './relation';
import { sortRows, type Rows } from './rows';
import { sequence, type Space } from './space';

/** Rearranging a row lists it, copies it and sorts it. */
const REARRANGE_ROW = 3 * ROW;

/** As a column's target: project it away. */
export const DROP = -1;

/** The relation of `labelled` with just these attributes, in this order. */
export function ordered(labelled: LabelledRelation, attributes: readonly Attribute[]): Relation {
  return arrange(labelled.relation, targetsFor(labelled, attributes));
}

/** `labelled` without the attributes that `keep` lacks. */
export function project(labelled: LabelledRelation, keep: readonly Attribute[]): LabelledRelation {
  const attributes = labelled.attributes.filter((attribute) => keep.includes(attribute));
  return attributes.length === labelled.attributes.length
    ? labelled
    : { relation: ordered(labelled, attributes), attributes };
}

/** Whether `ordered` would return at once. */
export function isAtHand(labelled: LabelledRelation, attributes: readonly Attribute[]): boolean {
  return isArranged(labelled.relation, targetsFor(labelled, attributes));
}

export function isArranged(relation: Relation, targets: readonly number[]): boolean {
  return isIdentity(targets) || relation.hasVariant(targets.join());
}

/**
 * Sends column `c` to column `targets[c]`. Columns with one target must be equal, and become one.
 * The targets, DROP aside, must be the numbers from 0 without a gap.
 */
export function arrange(relation: Relation, targets: readonly number[]): Relation {
  if (isIdentity(targets)) return relation;
  const { space } = relation;
  return relation.variant(targets.join(), () => {
    const arity = Math.max(...targets) + 1;
    if (relation.isEmpty) return Relation.empty(space, arity);
    if (arity === 0) return Relation.truth(space, true);
    const symbolic = (): Relation =>
      Relation.fromRoot(space, arity, arrangeRoot(space, relation.root, targets));
    if (relation.hasMatrix && arity === 1) return Relation.fromRows(space, valuesInMatrix(relation, targets));
    if (arity === 2 && relation.fitsMatrix && !relation.hasRows) {
      const cost = matrixCost(relation) + transposingCost(relation);
      if (relation.hasMatrix || cost < relation.count * ROW) {
        return (
          withinOn(space, [relation], cost * SHARE_OF_MATRIX_COST, symbolic) ??
          unlessTooLarge(() => Relation.fromMatrix(space, transpose(space, relation.matrix))) ??
          symbolic()
        );
      }
    }
    return cheaper(relation, REARRANGE_ROW, symbolic, () =>
      Relation.fromRows(space, arrangeRows(relation.rows, targets, arity, space.bits)),
    );
  });
}

/** `root` with block `b` moved to block `targets[b]`. A block that it does not use may have any target. */
export function moveBlocks(space: Space, root: Node, targets: readonly number[]): Node {
  if (isIdentity(targets)) return root;
  const { store, bits } = space;
  const map = store.cache.intern(`move ${targets.join()}`, () =>
    substitution(
      store,
      targets.flatMap((target, block) => sequence(bits, (target === DROP ? block : target) * bits)),
    ),
  );
  return substitute(store, root, map);
}

function arrangeRoot(space: Space, root: Node, targets: readonly number[]): Node {
  const dropped = sequence(targets.length).filter((column) => targets[column] === DROP);
  if (dropped.length > 0) root = exists(space.store, root, space.levels(dropped));
  return moveBlocks(space, root, targets);
}

function valuesInMatrix({ matrix }: Relation, [first, second]: readonly number[]): Rows {
  return first === second
    ? matrix.valuesWhere((code) => matrix.has(code, code))
    : matrix.occurring(first === DROP ? 1 : 0);
}

function arrangeRows(rows: Rows, targets: readonly number[], arity: number, bits: number): Rows {
  const sources = Int32Array.from(sequence(arity), (target) => targets.indexOf(target));
  const repeats = sequence(rows.arity).filter((c) => targets[c] !== DROP && sources[targets[c]] !== c);
  const from = rows.cells;
  const cells = new Int32Array(rows.length * arity);
  let at = 0;
  nextRow: for (let start = 0; start < from.length; start += rows.arity) {
    for (let i = 0; i < repeats.length; i++) {
      if (from[start + repeats[i]] !== from[start + sources[targets[repeats[i]]]]) continue nextRow;
    }
    for (let column = 0; column < arity; column++) cells[at++] = from[start + sources[column]];
  }
  return sortRows(arity, at / arity, cells, bits);
}

function targetsFor(labelled: LabelledRelation, attributes: readonly Attribute[]): number[] {
  return labelled.attributes.map((attribute) => attributes.indexOf(attribute));
}

function isIdentity(targets: readonly number[]): boolean {
  for (let column = 0; column < targets.length; column++) if (targets[column] !== column) return false;
  return true;
}
