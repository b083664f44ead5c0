import type { Code } from './universe';

/** A comparison is the set of outcomes that it accepts: a sum of LESS, EQUAL and GREATER. */
export type Order = number;

export const LESS = 1;
export const EQUAL = 2;
export const GREATER = 4;

export function negate(order: Order): Order {
  return order ^ (LESS | EQUAL | GREATER);
}

/** The same comparison with its sides exchanged. */
export function mirror(order: Order): Order {
  return (order & EQUAL) | (order & LESS ? GREATER : 0) | (order & GREATER ? LESS : 0);
}

export function inOrder(order: Order, left: Code, right: Code): boolean {
  if (left === right) return (order & EQUAL) !== 0;
  return (order & (left < right ? LESS : GREATER)) !== 0;
}

/** False for "equal" and "not equal", which are the same in any order of the values. */
export function asksLessOrGreater(order: Order): boolean {
  return Boolean(order & LESS) !== Boolean(order & GREATER);
}
