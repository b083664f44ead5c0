// Chooses the order in which a branch's literals are joined, from the sizes that the relations have now.

import { ANY, type AtomLiteral, type Literal, type Slot } from './branch';
import { SELECTIVITY } from './primitives';

/** The rows of its table that an atom looks at: those from `from` up to `to`. */
export interface RowRange {
  from: number;
  to: number;
}

export type Ranges = ReadonlyMap<Literal, RowRange>;

export interface Ordered {
  readonly literal: Literal;
  /** About how many solutions there are up to here. */
  readonly solutions: number;
}

/** With more literals, only the one that looks best and the one with the new rows are tried as the first. */
const MOST_STARTS = 12;
/** The values of a column of a smaller table are not counted. */
const LEAST_ROWS_COUNTED = 32;
/** A join that does not start from the new rows must index them, and stays as slow when they become fewer. */
const LATE_NEW_ROWS = 16;

/** A literal that can never get the values that it needs is left out. */
export function order(literals: readonly Literal[], bound: ReadonlySet<Slot>, ranges?: Ranges): Ordered[] {
  const atoms = literals.filter(({ kind }) => kind === 'atom');
  const hasNewRows = (literal: Literal): boolean => (ranges?.get(literal)?.from ?? 0) > 0;
  const starts = atoms.filter((atom) => literals.length <= MOST_STARTS || hasNewRows(atom));
  const orders = [undefined, ...starts].map((first) => greedyOrder(literals, bound, ranges, first));
  const costOf = (steps: readonly Ordered[]): number =>
    steps.reduce((sum, { solutions }) => sum + solutions, 0) *
    (steps.slice(1).some(({ literal }) => hasNewRows(literal)) ? LATE_NEW_ROWS : 1);
  return orders.reduce((best, each) => (costOf(each) < costOf(best) ? each : best));
}

/** After `first`, always takes the literal that multiplies the solutions least. */
function greedyOrder(
  literals: readonly Literal[],
  given: ReadonlySet<Slot>,
  ranges: Ranges | undefined,
  first: Literal | undefined,
): Ordered[] {
  const bound = new Set(given);
  const steps: Ordered[] = [];
  const fanOuts = new Map(literals.map((literal) => [literal, fanOutOf(literal, bound, ranges)]));
  for (let solutions = 1; ;) {
    let best: Literal | undefined;
    let least = Infinity;
    for (const [literal, fanOut] of fanOuts) {
      const isEligible = !first || steps.length > 0 || literal === first;
      if (isEligible && fanOut !== undefined && fanOut < least) [best, least] = [literal, fanOut];
    }
    if (!best) return steps;
    fanOuts.delete(best);
    solutions = Math.max(solutions * least, SELECTIVITY);
    steps.push({ literal: best, solutions });
    const fresh = best.slots.filter((slot) => slot !== ANY && !bound.has(slot));
    for (const slot of fresh) bound.add(slot);
    for (const literal of fresh.length > 0 ? fanOuts.keys() : [])
      if (literal.slots.some((slot) => fresh.includes(slot)))
        fanOuts.set(literal, fanOutOf(literal, bound, ranges));
  }
}

function fanOutOf(
  literal: Literal,
  bound: ReadonlySet<Slot>,
  ranges: Ranges | undefined,
): number | undefined {
  const known = literal.slots.map((slot) => bound.has(slot));
  if (literal.kind === 'primitive') return literal.primitive.fanOut(known);
  if (literal.kind === 'exists') return known.every(Boolean) ? SELECTIVITY : undefined;
  return rowsFound(literal, known, ranges?.get(literal));
}

function rowsFound(
  { store: { table }, slots }: AtomLiteral,
  known: readonly boolean[],
  range: RowRange | undefined,
): number {
  if (slots.every((slot, column) => known[column] || slot === ANY)) return SELECTIVITY;
  const rows = range ? range.to - range.from : table.count;
  const distinctIn = (column: number): number =>
    table.length < LEAST_ROWS_COUNTED ? Math.sqrt(table.length) : table.distinctIn(column);
  const keys = known.reduce(
    (product, isKnown, column) => (isKnown ? product * distinctIn(column) : product),
    1,
  );
  return Math.max(1, rows / Math.max(1, keys));
}
