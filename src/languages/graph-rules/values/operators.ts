// The operators of each sort.

import { remembered } from '../../../text/remembered';
import { realText, SORTS, type Sort, type Value } from '../syntax/sorts';

export interface Operator {
  readonly name: string;
  /** The sort that has it: the `int` of `int:add`. */
  readonly sort: Sort;
  readonly operands: readonly Sort[];
  readonly result: Sort;
  /** Undefined where it has no result, as in a division by zero. */
  readonly apply: (a: Value, b: Value, c: Value) => Value | undefined;
}

/** Combines the values that a quantifier has matched. */
export interface Fold {
  /** The name of the operator that combines two. */
  readonly operator: string;
  /** The result for no values, as a literal. */
  readonly neutral?: string;
}

export const FOLDS: ReadonlyMap<string, Fold> = new Map([
  ['sum', { operator: 'add', neutral: '0' }],
  ['prod', { operator: 'mul', neutral: '1' }],
  ['bigmax', { operator: 'max' }],
  ['bigmin', { operator: 'min' }],
  ['bigand', { operator: 'and', neutral: 'true' }],
  ['bigor', { operator: 'or', neutral: 'false' }],
]);

type Signature = readonly [operands: readonly Sort[], result: Sort];
type Definition = readonly [...Signature, apply: (a: never, b: never, c: never) => Value | undefined];
type Definitions = Record<string, Definition>;

const INT_PATTERN = /^[-+]?\d+$/;
const REAL_PATTERN = /^[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?$/;
const LEAST_INT = -(2 ** 31);
const MOST_INT = 2 ** 31 - 1;

function common(sort: Sort): Definitions {
  return {
    eq: [[sort, sort], 'bool', (a: Value, b: Value) => a === b],
    neq: [[sort, sort], 'bool', (a: Value, b: Value) => a !== b],
    ite: [['bool', sort, sort], sort, (test: boolean, a: Value, b: Value) => (test ? a : b)],
    toString: [[sort], 'string', sort === 'real' ? realText : String] as Definition,
  };
}

function ordered(sort: Sort): Definitions {
  return {
    ...common(sort),
    lt: [[sort, sort], 'bool', (a: Value, b: Value) => a < b],
    le: [[sort, sort], 'bool', (a: Value, b: Value) => a <= b],
    gt: [[sort, sort], 'bool', (a: Value, b: Value) => a > b],
    ge: [[sort, sort], 'bool', (a: Value, b: Value) => a >= b],
    min: [[sort, sort], sort, (a: Value, b: Value) => (a < b ? a : b)],
    max: [[sort, sort], sort, (a: Value, b: Value) => (a > b ? a : b)],
  };
}

const INTS: Signature = [['int', 'int'], 'int'];
const REALS: Signature = [['real', 'real'], 'real'];
const BOOLS: Signature = [['bool', 'bool'], 'bool'];

/** Groove takes two doubles for equal if they differ by less than this share of their sizes' sum. */
const TOLERANCE = 1e-7;

/** Unbounded reals are decimals in Groove. Rounding to the digits that a double is sure of gives the same in plain sums. */
const DECIMAL_DIGITS = 15;

function areClose(a: number, b: number): boolean {
  return a === b || Math.abs(a - b) < (Math.abs(a) + Math.abs(b)) * TOLERANCE;
}

const TOLERANT_COMPARISONS: Definitions = {
  eq: [['real', 'real'], 'bool', areClose],
  neq: [['real', 'real'], 'bool', (a: number, b: number) => !areClose(a, b)],
  lt: [['real', 'real'], 'bool', (a: number, b: number) => a < b && !areClose(a, b)],
  le: [['real', 'real'], 'bool', (a: number, b: number) => a < b || areClose(a, b)],
  gt: [['real', 'real'], 'bool', (a: number, b: number) => a > b && !areClose(a, b)],
  ge: [['real', 'real'], 'bool', (a: number, b: number) => a > b || areClose(a, b)],
};

const WRAPPING_INTS: Definitions = {
  add: [...INTS, (a: number, b: number) => (a + b) | 0],
  sub: [...INTS, (a: number, b: number) => (a - b) | 0],
  mul: [...INTS, Math.imul],
  div: [...INTS, (a: number, b: number) => (b === 0 ? undefined : (a / b) | 0)],
  mod: [...INTS, (a: number, b: number) => (b === 0 ? undefined : (a % b) | 0)],
  neg: [['int'], 'int', (a: number) => -a | 0],
  abs: [['int'], 'int', (a: number) => Math.abs(a) | 0],
};

const BIG_INTS: Definitions = {
  add: [...INTS, (a: bigint, b: bigint) => a + b],
  sub: [...INTS, (a: bigint, b: bigint) => a - b],
  mul: [...INTS, (a: bigint, b: bigint) => a * b],
  div: [...INTS, (a: bigint, b: bigint) => (b === 0n ? undefined : a / b)],
  mod: [...INTS, (a: bigint, b: bigint) => (b === 0n ? undefined : a % b)],
  neg: [['int'], 'int', (a: bigint) => -a],
  abs: [['int'], 'int', (a: bigint) => (a < 0n ? -a : a)],
};

function definitionsOf(hasBigNumbers: boolean): Record<Sort, Definitions> {
  const int = (whole: number | string): Value => (hasBigNumbers ? BigInt(whole) : Number(whole));
  const real = (exact: number): number => (hasBigNumbers ? Number(exact.toPrecision(DECIMAL_DIGITS)) : exact);
  const isInt = (text: string): boolean =>
    INT_PATTERN.test(text) && (hasBigNumbers || (Number(text) >= LEAST_INT && Number(text) <= MOST_INT));
  const truncated = (real: number): Value | undefined => {
    if (!hasBigNumbers) return Math.max(LEAST_INT, Math.min(MOST_INT, real)) | 0;
    return Number.isFinite(real) ? BigInt(Math.trunc(real)) : undefined;
  };
  const part = (text: string, start: Value, end: Value): string | undefined =>
    Number(start) >= 0 && start <= end && Number(end) <= text.length
      ? text.slice(Number(start), Number(end))
      : undefined;
  return {
    bool: {
      ...common('bool'),
      and: [...BOOLS, (a: boolean, b: boolean) => a && b],
      or: [...BOOLS, (a: boolean, b: boolean) => a || b],
      not: [['bool'], 'bool', (a: boolean) => !a],
    },
    int: {
      ...ordered('int'),
      ...(hasBigNumbers ? BIG_INTS : WRAPPING_INTS),
      toReal: [['int'], 'real', Number],
    },
    real: {
      ...ordered('real'),
      ...(hasBigNumbers ? {} : TOLERANT_COMPARISONS),
      add: [...REALS, (a: number, b: number) => real(a + b)],
      sub: [...REALS, (a: number, b: number) => real(a - b)],
      mul: [...REALS, (a: number, b: number) => real(a * b)],
      div: [...REALS, (a: number, b: number) => (b === 0 ? undefined : real(a / b))],
      neg: [['real'], 'real', (a: number) => -a],
      abs: [['real'], 'real', Math.abs],
      toInt: [['real'], 'int', truncated],
    },
    string: {
      ...ordered('string'),
      concat: [['string', 'string'], 'string', (a: string, b: string) => a + b],
      add: [['string', 'string'], 'string', (a: string, b: string) => a + b],
      length: [['string'], 'int', (text: string) => int(text.length)],
      lookup: [['string', 'string'], 'int', (text: string, sought: string) => int(text.indexOf(sought))],
      substring: [['string', 'int', 'int'], 'string', part],
      suffix: [['string', 'int'], 'string', (text: string, start: Value) => part(text, start, text.length)],
      isBool: [['string'], 'bool', (text: string) => text === 'true' || text === 'false'],
      isInt: [['string'], 'bool', isInt],
      isReal: [['string'], 'bool', (text: string) => REAL_PATTERN.test(text)],
      toBool: [['string'], 'bool', (text: string) => text === 'true'],
      toInt: [['string'], 'int', (text: string) => int(isInt(text) ? text : 0)],
      toReal: [['string'], 'real', (text: string) => (REAL_PATTERN.test(text) ? Number(text) : 0)],
    },
  };
}

/** The operators by name. A name has one for each sort that has it. */
export const operatorTable = remembered(
  (hasBigNumbers: boolean): ReadonlyMap<string, readonly Operator[]> => {
    const table = new Map<string, Operator[]>();
    const definitions = definitionsOf(hasBigNumbers);
    for (const sort of SORTS) {
      for (const [name, [operands, result, apply]] of Object.entries(definitions[sort])) {
        const operator = { name, sort, operands, result, apply: apply as Operator['apply'] };
        table.set(name, [...(table.get(name) ?? []), operator]);
      }
    }
    return table;
  },
);
