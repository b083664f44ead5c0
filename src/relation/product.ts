import { joinAll } from './join/join';
import { wordsFor } from './matrix/bit-matrix';
import { Relation, type LabelledRelation } from './relation';
import type { Space } from './space';
import { union } from './union';

/** Adding one pair in another form costs about as much as this many words of a matrix. */
const WORDS_PER_PAIR = 64;

/**
 * Adds products of two sets to one relation, round after round. Each would change most rows of a BDD, while a
 * bit matrix can take it in place, as long as nobody else holds the relation that the last round made.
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
    const large =
      xs.count * ys.count * WORDS_PER_PAIR >= wordsFor(space.size) * space.tuning.matrixPrice && xs.count > 1;
    if (this.symbolic || !space.fitsMatrix || !(continues || large))
      return union(space, [old, joinAll(space, [first, second])]);

    const matrix = continues ? relation.matrix : relation.matrix.copy();
    const count = relation.count + matrix.addProduct(xs.rows, ys.rows);
    this.last = Relation.fromMatrix(space, matrix, count);
    return { relation: this.last, attributes };
  }
}
