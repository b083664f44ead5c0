import { joinAll } from './join/join';
import { Matrix, rowOfCodes } from './matrix/matrix';
import { addCounting, bitmapOf, widthFor } from './matrix/row';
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
    this.symbolic ||= continues && (relation.hasRoot || relation.hasRows || !space.isHeldOnce(relation));
    const words = space.size * widthFor(space.size);
    const large = xs.count * ys.count * WORDS_PER_PAIR >= words * space.tuning.matrixPrice && xs.count > 1;
    if (this.symbolic || words > space.maxMatrixCells || !(continues || large))
      return union(space, [old, joinAll(space, [first, second])]);

    const matrix = continues ? relation.matrix : changingCopyOf(relation.matrix);
    addProduct(matrix, xs.rows, ys.rows);
    this.last = Relation.fromMatrix(space, matrix);
    return { relation: this.last, attributes };
  }
}

/** All its rows that have pairs are bitmaps of its own. */
function changingCopyOf({ size, width, rows, counts }: Matrix): Matrix {
  const copy = new Matrix(size);
  for (let x = 0; x < size; x++) if (counts[x] > 0) copy.put(x, bitmapOf(rows[x], width), counts[x]);
  copy.isChanging = true;
  copy.ownCells = copy.cells;
  return copy;
}

function addProduct(matrix: Matrix, xs: Rows, ys: Rows): void {
  const { width, rows, counts } = matrix;
  const added = rowOfCodes(ys.cells, width);
  for (let i = 0; i < xs.length; i++) {
    const x = xs.cells[i];
    const row = counts[x] > 0 ? rows[x] : new Int32Array(width);
    matrix.put(x, row, counts[x] + addCounting(row, added));
  }
}
