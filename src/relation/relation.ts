import { FALSE, TRUE, type Node } from '../bdd/node';
import { decode, encode, follow } from './encoding';
import { matrixOfRoot, rootOfMatrix } from './matrix/encoding';
import { Matrix } from './matrix/matrix';
import { widthFor } from './matrix/row';
import { Rows } from './rows';
import { sequence, type Space } from './space';
import type { Code } from './universe';

const NOT_BUILT = -1;
const BYTES_PER_MATRIX_ROW = 100;

const NO_GROWTH: Relation['growth'] = [];
let nextId = 0;

/**
 * An unchanging set of tuples. It is a BDD, and may also be held as sorted rows or as a matrix where
 * those are small enough. A missing form is made from another when an operation first asks for it.
 */
export class Relation {
  /** Work spent for want of a missing form. Once it matches the cost of making that form, it is made. */
  extraWork = 0;
  readonly id = nextId++;
  /** The last steps by which it was made, each from the relation with that id. Their attributes are column numbers. */
  growth: readonly { readonly from: number; readonly added: LabelledRelation }[] = NO_GROWTH;

  private size: number;
  private variants?: Map<string, Relation>;

  private constructor(
    readonly space: Space,
    readonly arity: number,
    private node: Node,
    private list?: Rows,
    private asMatrix?: Matrix,
  ) {
    this.size = list ? list.length : -1;
  }

  static fromRoot(space: Space, arity: number, root: Node): Relation {
    if (root === FALSE) return Relation.empty(space, arity);
    return arity === 0 ? Relation.truth(space, true) : new Relation(space, arity, space.hold(root));
  }

  static fromRows(space: Space, rows: Rows): Relation {
    return new Relation(space, rows.arity, rows.length === 0 ? FALSE : NOT_BUILT, rows);
  }

  static fromMatrix(space: Space, matrix: Matrix): Relation {
    if (matrix.count === 0) return Relation.empty(space, 2);
    const relation = new Relation(space, 2, NOT_BUILT, undefined, matrix);
    relation.size = matrix.count;
    return relation;
  }

  static empty(space: Space, arity: number): Relation {
    return new Relation(space, arity, FALSE, new Rows(arity, 0, NO_CELLS));
  }

  static truth(space: Space, holds: boolean): Relation {
    return new Relation(space, 0, holds ? TRUE : FALSE, holds ? EMPTY_TUPLE : NO_TUPLE);
  }

  static full(space: Space, arity: number): Relation {
    if (arity === 0) return Relation.truth(space, true);
    return space.constant(`full ${arity}`, () =>
      Relation.fromRoot(space, arity, space.domain(sequence(arity))),
    );
  }

  static single(space: Space, tuple: readonly Code[]): Relation {
    return Relation.fromRows(space, new Rows(tuple.length, 1, new Int32Array(tuple)));
  }

  get hasRoot(): boolean {
    return this.node !== NOT_BUILT;
  }

  get hasRows(): boolean {
    return this.list !== undefined;
  }

  get hasMatrix(): boolean {
    return this.asMatrix !== undefined;
  }

  /** The size of the forms that lie outside the BDD store. */
  get bytes(): number {
    return (
      (this.list?.cells.byteLength ?? 0) +
      (this.asMatrix ? 4 * this.asMatrix.ownCells + BYTES_PER_MATRIX_ROW * this.space.size : 0)
    );
  }

  /** Whether a method that works on rows may take this relation. */
  get listable(): boolean {
    const { maxCells } = this.space.tuning;
    return maxCells > 0 && (this.hasRows || this.count * this.arity <= maxCells);
  }

  get root(): Node {
    if (this.node === NOT_BUILT) {
      const { space, asMatrix } = this;
      this.node = space.hold(asMatrix ? rootOfMatrix(space, asMatrix) : encode(space, this.rows));
      this.extraWork = 0;
    }
    return this.node;
  }

  get rows(): Rows {
    this.list ??=
      this.asMatrix?.page(0, this.count) ?? decode(this.space, this.node, this.arity, 0, this.count);
    return this.list;
  }

  /** The cells of its matrix, or as many as that could have. */
  get matrixCells(): number {
    const { size } = this.space;
    return this.asMatrix?.cells ?? Math.min(this.count, size * widthFor(size));
  }

  /** Whether a method that works on matrices may take this relation. */
  get fitsMatrix(): boolean {
    const { maxMatrixCells } = this.space;
    return this.arity === 2 && maxMatrixCells > 0 && (this.hasMatrix || this.matrixCells <= maxMatrixCells);
  }

  /** Only for a relation that `fitsMatrix`. */
  get matrix(): Matrix {
    const { space, list } = this;
    this.asMatrix ??= list ? Matrix.of(space.size, list) : matrixOfRoot(space, this.node);
    return this.asMatrix;
  }

  get isEmpty(): boolean {
    return this.node === FALSE;
  }

  /** Whether it is known to hold every tuple. A count too large to be exact leaves that open. */
  get isFull(): boolean {
    return Number.isSafeInteger(this.count) && this.count === this.space.size ** this.arity;
  }

  /** Exact below 2^53. */
  get count(): number {
    if (this.size < 0) this.size = this.space.counter.count(this.node, 0, this.arity * this.space.bits);
    return this.size;
  }

  has(tuple: ArrayLike<Code>): boolean {
    if (this.asMatrix) return this.asMatrix.has(tuple[0], tuple[1]);
    if (this.list) return this.list.has(tuple);
    let node = this.node;
    for (let block = 0; block < this.arity && node > TRUE; block++) {
      node = follow(this.space, node, block, tuple[block]);
    }
    return node === TRUE;
  }

  /** The tuples ranked `from` up to `from + count`, found without visiting earlier ones. */
  page(from: number, count: number): Rows {
    const { arity, list } = this;
    const length = Math.max(0, Math.min(count, this.count - from));
    if (!list) return this.asMatrix?.page(from, length) ?? decode(this.space, this.root, arity, from, length);
    return new Rows(arity, length, list.cells.subarray(from * arity, (from + length) * arity));
  }

  /** A projection or reordering of this relation, made once and kept as long as the relation is. */
  variant(key: string, create: () => Relation): Relation {
    let variant = this.variants?.get(key);
    if (!variant) {
      variant = create();
      this.variants ??= new Map();
      this.variants.set(key, variant);
    }
    return variant;
  }

  hasVariant(key: string): boolean {
    return this.variants?.has(key) ?? false;
  }

  listRoots(roots: Node[]): void {
    if (this.node > TRUE) roots.push(this.node);
    for (const { added } of this.growth) added.relation.listRoots(roots);
    for (const variant of this.variants?.values() ?? []) variant.listRoots(roots);
  }
}

const NO_CELLS = new Int32Array(0);
const NO_TUPLE = new Rows(0, 0, NO_CELLS);
const EMPTY_TUPLE = new Rows(0, 1, NO_CELLS);

/** Names an attribute within one statement, or a column of a stored relation. */
export type Attribute = number;

/** A relation whose column `i` is called `attributes[i]`. Operations return whichever order is cheapest. */
export interface LabelledRelation {
  readonly relation: Relation;
  readonly attributes: readonly Attribute[];
}

/** The relation with each column named by its number. */
export function plain(relation: Relation): LabelledRelation {
  return { relation, attributes: sequence(relation.arity) };
}

export function emptyOver(space: Space, attributes: readonly Attribute[]): LabelledRelation {
  return { relation: Relation.empty(space, attributes.length), attributes };
}

export function truthValue(space: Space, holds: boolean): LabelledRelation {
  return { relation: Relation.truth(space, holds), attributes: [] };
}

export function rename(
  labelled: LabelledRelation,
  name: (attribute: Attribute) => Attribute,
): LabelledRelation {
  return { relation: labelled.relation, attributes: labelled.attributes.map(name) };
}

export function haveSameColumns(
  { attributes }: Pick<LabelledRelation, 'attributes'>,
  other: Pick<LabelledRelation, 'attributes'>,
): boolean {
  return (
    attributes.length === other.attributes.length &&
    attributes.every((attribute, column) => attribute === other.attributes[column])
  );
}

/** For each attribute, those that have it, in their order. */
export function groupsByAttribute<Group extends Pick<LabelledRelation, 'attributes'>>(
  groups: readonly Group[],
): Map<Attribute, Group[]> {
  const found = new Map<Attribute, Group[]>(attributesOf(groups).map((attribute) => [attribute, []]));
  for (const group of groups) for (const attribute of group.attributes) found.get(attribute)?.push(group);
  return found;
}

/** Every attribute of these relations, in the order first met. */
export function attributesOf(operands: readonly Pick<LabelledRelation, 'attributes'>[]): Attribute[] {
  const found = new Set<Attribute>();
  for (const { attributes } of operands) for (const attribute of attributes) found.add(attribute);
  return [...found];
}
