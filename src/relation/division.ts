// "For all" over two binary relations. Its "there is an exception" is nearly every pair, so that is never built.

import { ordered } from './arrange';
import { MATRIX_CELL, matrixCost, matrixPass, SHARE_OF_MATRIX_COST, transposingCost, withinOn } from './cost';
import { complement, joinAll } from './join/join';
import { joinSymbolically } from './join/symbolic';
import { unlessTooLarge } from './matrix/builder';
import { areEqual, equalRows, includedRows } from './matrix/compare-rows';
import { Relation, type Attribute, type LabelledRelation } from './relation';
import type { Space } from './space';

/** The pairs of a value of `part` and one of `whole` such that `whole` has every `member` that `part` has. */
export interface Inclusion {
  readonly part: LabelledRelation;
  readonly whole: LabelledRelation;
  readonly member: Attribute;
}

/** Relations whose join is that of all the inclusions. Two that go both ways make one test for equal sets. */
export function divideAll(space: Space, inclusions: readonly Inclusion[]): LabelledRelation[] {
  const waiting = [...inclusions];
  const results: LabelledRelation[] = [];
  for (let inclusion = waiting.shift(); inclusion; inclusion = waiting.shift()) {
    const first = inclusion;
    const converse = waiting.findIndex((other) => areConverse(first, other));
    if (converse < 0) results.push(divide(space, first));
    else results.push(withEqualSets(space, first, ...waiting.splice(converse, 1)));
  }
  return results;
}

function ownerIn({ attributes }: LabelledRelation, member: Attribute): Attribute {
  return attributes[0] === member ? attributes[1] : attributes[0];
}

/** With a row for each owner. */
function byOwner(labelled: LabelledRelation, member: Attribute): Relation {
  return ordered(labelled, [ownerIn(labelled, member), member]);
}

function areConverse(one: Inclusion, other: Inclusion): boolean {
  const areSame = (a: LabelledRelation, b: LabelledRelation): boolean =>
    ownerIn(a, one.member) === ownerIn(b, other.member) &&
    a.relation.count === b.relation.count &&
    a.relation.fitsMatrix &&
    b.relation.fitsMatrix &&
    areEqual(byOwner(a, one.member).matrix, byOwner(b, other.member).matrix);
  return unlessTooLarge(() => areSame(one.part, other.whole) && areSame(one.whole, other.part)) ?? false;
}

function withEqualSets(space: Space, inclusion: Inclusion, ...converse: Inclusion[]): LabelledRelation {
  const { part, whole, member } = inclusion;
  const matrix = unlessTooLarge(() =>
    equalRows(space, byOwner(part, member).matrix, byOwner(whole, member).matrix),
  );
  return matrix
    ? {
        relation: Relation.fromMatrix(space, matrix),
        attributes: [ownerIn(part, member), ownerIn(whole, member)],
      }
    : joinAll(
        space,
        [inclusion, ...converse].map((each) => divide(space, each)),
      );
}

function divide(space: Space, { part, whole, member }: Inclusion): LabelledRelation {
  const keep = [ownerIn(part, member), ownerIn(whole, member)];
  const symbolic = (): LabelledRelation =>
    complement(
      space,
      joinSymbolically(space, { positive: [part], negative: [whole], comparisons: [], keep }),
    );
  const operands = [part.relation, whole.relation];
  const narrowing = part.relation.count * (1 + whole.relation.matrixCells / space.size) * MATRIX_CELL;
  const cost = operands.reduce(
    (sum, relation) => sum + matrixCost(relation) + transposingCost(relation),
    matrixPass(space, space.size) + narrowing * space.tuning.matrixPrice,
  );
  if (!operands.every((relation) => relation.fitsMatrix)) return symbolic();
  const byMatrices = (): LabelledRelation => {
    const holders = ordered(whole, [member, keep[1]]).matrix;
    return {
      relation: Relation.fromMatrix(space, includedRows(space, byOwner(part, member).matrix, holders)),
      attributes: keep,
    };
  };
  return (
    withinOn(space, operands, cost * SHARE_OF_MATRIX_COST, symbolic) ??
    unlessTooLarge(byMatrices) ??
    symbolic()
  );
}
