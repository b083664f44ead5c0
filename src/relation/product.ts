import { joinAll } from './join/join';
import { unlessTooLarge } from './matrix/builder';
import { unite } from './matrix/combine';
import { Matrix, rowOfCodes } from './matrix/matrix';
import { widthFor } from './matrix/row';
import { Relation, type LabelledRelation } from './relation';
import type { Rows } from './rows';
import type { Space } from './space';
import { union } from './union';

/** Adding one pair in another form costs about as much as this many words of a matrix. */
const WORDS_PER_PAIR = 64;

/**
 * Adds products of two sets to one relation, round after round. Each would change most rows of a BDD, while a
 * matrix can take it in place, as long as nobody else holds the relation that the last round made.
 */
export class ProductAdder {
  private last: Relation | undefined;
  /** Set once a result was needed in another form: converting in every round costs more than is saved. */
  private symbolic = false;

  constructor(private readonly space: Space) {}

  /** `old | first & second`, for unary relations that have one each of its attributes. `old` must be dropped afterwards. */
  add(old: LabelledRelation, first: LabelledRelation, second: LabelledRelation): LabelledRelation {
    const { space } = this;
    const { relation, attributes } = old;
    const [xs, ys] =
      first.attributes[0] === attributes[0]
        ? [first.relation, second.relation]
        : [second.relation, first.relation];
    if (xs.isEmpty || ys.isEmpty) return old;

    const continues = relation === this.last;
    this.symbolic ||= continues && (relation.hasRoot || relation.hasRows);
    const words = space.size * widthFor(space.size);
    const pairsTouched = xs.count * ys.count + (relation.hasRoot ? 0 : relation.count);
    const large = pairsTouched * WORDS_PER_PAIR >= words * space.tuning.matrixPrice && xs.count > 1;
    const inMatrix = (): Relation => {
      const { matrix } = relation;
      const spent = space.isHeldOnce(relation) ? matrix : undefined;
      return Relation.fromMatrix(space, unite(space, [matrix, productOf(space, xs.rows, ys.rows)], spent));
    };
    this.last =
      !this.symbolic && relation.fitsMatrix && (continues || large) ? unlessTooLarge(inMatrix) : undefined;
    return this.last
      ? { relation: this.last, attributes }
      : union(space, [old, joinAll(space, [first, second])]);
  }
}

function productOf({ size }: Space, xs: Rows, ys: Rows): Matrix {
  const matrix = new Matrix(size);
  const row = rowOfCodes(ys.cells, matrix.width);
  for (let i = 0; i < xs.length; i++) matrix.put(xs.cells[i], row, ys.length);
  matrix.hasSharedRows = true;
  return matrix;
}
