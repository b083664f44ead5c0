import { nodesByLevel } from '../bdd/inspect';
import { TRUE } from '../bdd/node';
import { ordered } from '../relation/arrange';
import type { LabelledRelation } from '../relation/relation';
import { sequence, type Space } from '../relation/space';
import { NO_CODE } from '../relation/universe';

export interface Diagram {
  readonly bits: number;
  /** The number of nodes on each level. Level `l` tests bit `l % bits`, from the highest, of the `l / bits`-th column in the order. */
  readonly levels: readonly number[];
  /** For a diagram small enough to draw: its nodes from 2 on, since 0 and 1 are the leaves. The root is first. */
  readonly nodes:
    readonly { readonly level: number; readonly low: number; readonly high: number }[] | undefined;
  readonly isEmpty: boolean;
  /** Some values with their codes; those of the tuple are among them. */
  readonly codes: readonly (readonly [value: string, code: number])[];
  readonly valueCount: number;
  /** The tuple's bit on each level, and the leaf at which it ends. */
  readonly path: { readonly bits: readonly number[]; readonly holds: boolean } | undefined;
}

const MOST_NODES_DRAWN = 120;
const CODES_SHOWN = 64;
const STEPS = 3e7;

/** The BDD of a relation with its columns in `order`. */
export function diagramOf(
  space: Space,
  labelled: LabelledRelation,
  order: readonly number[],
  tuple: readonly string[] | undefined,
): Diagram {
  const { store, bits, universe } = space;
  const root = store.attempt(STEPS, () => ordered(labelled, order).root);
  if (root === undefined) throw new Error('In this order the diagram would have many millions of nodes.');
  const byLevel = nodesByLevel(store, root, order.length * bits);
  const inner = byLevel.flat();
  const idOf = (node: number): number => (node <= TRUE ? node : inner.indexOf(node) + 2);

  const codes = order.map((column) => (tuple ? universe.code(tuple[column]) : NO_CODE));
  const pathBits = codes.flatMap((code) => sequence(bits).map((bit) => (code >> (bits - 1 - bit)) & 1));
  const listed = new Set([
    ...sequence(Math.min(space.size, CODES_SHOWN)),
    ...codes.filter((code) => code !== NO_CODE),
  ]);
  return {
    bits,
    levels: byLevel.map(({ length }) => length),
    nodes:
      inner.length <= MOST_NODES_DRAWN
        ? inner.map((node) => ({
            level: store.level(node),
            low: idOf(store.low(node)),
            high: idOf(store.high(node)),
          }))
        : undefined,
    isEmpty: labelled.relation.isEmpty,
    codes: [...listed].sort((a, b) => a - b).map((code) => [universe.values[code], code]),
    valueCount: space.size,
    path:
      tuple && !codes.includes(NO_CODE)
        ? { bits: pathBits, holds: ordered(labelled, order).has(codes) }
        : undefined,
  };
}
