import { sequence } from '../../relation/space';
import type { Code, Universe } from '../../relation/universe';
import { compareNaturally, naturalPlaces } from '../../text/natural-order';

const ORDERS = new WeakMap<Universe, CodeOrder>();

/** Puts the codes of a universe in the natural order of their values. */
export class CodeOrder {
  /** The codes are in that order as they are. */
  readonly isNatural: boolean;

  private codesSorted = 0;
  /** Each code's place in the natural order. It is made once the sorting so far has cost more than making it would. */
  private ranks: Int32Array | undefined;

  private constructor(private readonly values: readonly string[]) {
    this.isNatural = values.every(
      (value, code) => code === 0 || compareNaturally(values[code - 1], value) < 0,
    );
  }

  static of(universe: Universe): CodeOrder {
    const order = ORDERS.get(universe) ?? new CodeOrder(universe.values);
    ORDERS.set(universe, order);
    return order;
  }

  /** The places in `codes`, from that of the least value. */
  places(codes: ArrayLike<Code>): number[] {
    if (codes.length === 1) return [0];
    const { values } = this;
    if (this.codesSorted > 2 * values.length) this.ranks ??= ranksOf(values);
    const { ranks } = this;
    const places = sequence(codes.length);
    if (ranks) return places.sort((a, b) => ranks[codes[a]] - ranks[codes[b]]);
    this.codesSorted += codes.length;
    return naturalPlaces(places.map((place) => values[codes[place]]));
  }
}

function ranksOf(values: readonly string[]): Int32Array {
  const ranks = new Int32Array(values.length);
  for (const [rank, code] of naturalPlaces(values).entries()) ranks[code] = rank;
  return ranks;
}
