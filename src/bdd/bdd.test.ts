import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { and, diff, or } from './apply';
import { Counter } from './count';
import { innerNodes } from './inspect';
import { FALSE, TRUE } from './node';
import { andExists, diffExists, exists, levelSet } from './quantify';
import { substitute, substitution, TO_FALSE, TO_TRUE } from './rename';
import { OutOfMemory, Store } from './store';

// A truth table has one entry per assignment; bit `level` of the index is that variable's value.
const indices = (variables) => [...Array(2 ** variables).keys()];
const tinyStore = (options = {}) => new Store({ maxBytes: 1e8, initialNodes: 4, ...options });

function build(store, table, level = 0, index = 0) {
  if (2 ** level === table.length) return table[index] ? TRUE : FALSE;
  const mark = store.mark();
  const low = build(store, table, level + 1, index);
  const high = build(store, table, level + 1, index | (1 << level));
  return store.release(mark, store.make(level, low, high));
}

function holds(store, f, index) {
  while (f > TRUE) f = (index >> store.level(f)) & 1 ? store.high(f) : store.low(f);
  return f === TRUE;
}

/** `f` has the table's values, and is the one reduced diagram that has them. */
function expectTable(store, f, table) {
  if (table.some((value, index) => holds(store, f, index) !== value) || build(store, table) !== f) {
    expect.fail(`not the diagram of ${table.map(Number).join('')}`);
  }
}

function quantified(table, levels) {
  const mask = levels.reduce((bits, level) => bits | (1 << level), 0);
  const found = new Set(table.flatMap((value, index) => (value ? [index & ~mask] : [])));
  return table.map((_, index) => found.has(index & ~mask));
}

function checkPair(store, a, b, levels) {
  const mark = store.mark();
  const f = build(store, a);
  const g = build(store, b);
  const both = a.map((value, i) => value && b[i]);
  const either = a.map((value, i) => value || b[i]);
  const onlyFirst = a.map((value, i) => value && !b[i]);
  const set = levelSet(store, levels);
  expectTable(store, andExists(store, f, g, set), quantified(both, levels));
  expectTable(store, diffExists(store, f, g, set), quantified(onlyFirst, levels));
  expectTable(store, exists(store, f, set), quantified(a, levels));
  expectTable(store, and(store, f, g), both);
  expectTable(store, or(store, f, g), either);
  expectTable(store, diff(store, f, g), onlyFirst);
  store.release(mark);
}

const tableOf = (variables) =>
  fc.array(fc.boolean(), { minLength: 2 ** variables, maxLength: 2 ** variables });

test('every pair of functions of three variables agrees with its truth tables', () => {
  const store = tinyStore();
  const tables = indices(8).map((bits) => indices(3).map((index) => ((bits >> index) & 1) === 1));
  const sets = indices(3).map((bits) => [0, 1, 2].filter((level) => (bits >> level) & 1));
  tables.forEach((a, i) => tables.forEach((b, j) => checkPair(store, a, b, sets[(i + j) % 8])));
  expect(store.collections).toBeGreaterThan(0);
});

describe('in a store that collects and grows in mid-operation', () => {
  test('connectives and quantifiers agree with truth tables', () => {
    const levels = fc.subarray([0, 1, 2, 3, 4, 5, 6]);
    fc.assert(
      fc.property(tableOf(7), tableOf(7), levels, (a, b, set) => checkPair(tinyStore(), a, b, set)),
      { seed: 1, numRuns: 300 },
    );
  });

  test('results hold when the store is at its ceiling and collects all the time', () => {
    const store = tinyStore({ maxBytes: 35 * 160 });
    fc.assert(
      fc.property(tableOf(6), tableOf(6), (a, b) => checkPair(store, a, b, [1, 4])),
      { seed: 2, numRuns: 500 },
    );
    expect(store.collections).toBeGreaterThan(200);
  });

  test('substitution moves, merges and fixes variables', () => {
    const targets = fc.array(fc.constantFrom(TO_FALSE, TO_TRUE, 0, 1, 2, 3, 4, 5), { maxLength: 6 });
    fc.assert(
      fc.property(tableOf(6), targets, (table, target) => {
        const store = tinyStore();
        const bit = (index, to) => (to < 0 ? Number(to === TO_TRUE) : (index >> to) & 1);
        const source = (index) =>
          [0, 1, 2, 3, 4, 5].reduce((bits, level) => bits | (bit(index, target[level] ?? level) << level), 0);
        const result = substitute(store, build(store, table), substitution(store, target));
        expectTable(
          store,
          result,
          table.map((_, index) => table[source(index)]),
        );
      }),
      { seed: 3, numRuns: 500 },
    );
  });

  test('counts stay right across collections and widths', () => {
    const store = tinyStore();
    const counter = new Counter(store);
    fc.assert(
      fc.property(tableOf(6), (table) => {
        const f = build(store, table);
        const ones = table.filter(Boolean).length;
        expect([counter.count(f, 0, 6), counter.count(f, 0, 46)]).toEqual([ones, ones * 2 ** 40]);
        store.release(0);
      }),
      { seed: 4, numRuns: 300 },
    );
  });
});

describe('the store', () => {
  const parity = (variables) => indices(variables).map((i) => i.toString(2).split('1').length % 2 === 0);
  const noise = (variables) => indices(variables).map((i) => Math.sin(i * i) > 0);

  test('frees what is neither kept nor a root', () => {
    const roots = [];
    const store = tinyStore({ roots: () => roots });
    roots.push(build(store, parity(8)));
    build(store, noise(8));
    store.release(0);
    store.collect();
    expect(innerNodes(store, roots[0])).toHaveLength(15);
    expect(store.capacity - store.freeNodes).toBe(15 + 2);
    expectTable(store, roots[0], parity(8));
  });

  test('stops at its ceiling, and works again afterwards', () => {
    const store = tinyStore({ maxBytes: 35 * 64 });
    expect(() => build(store, noise(10))).toThrow(OutOfMemory);
    store.release(0);
    expectTable(store, build(store, parity(6)), parity(6));
  });

  test('gives up an attempt that runs out of steps', () => {
    const store = tinyStore();
    expect(store.attempt(100, () => build(store, noise(8)))).toBeUndefined();
    expect(store.mark()).toBe(0);
    expectTable(
      store,
      store.attempt(1000, () => build(store, noise(8))),
      noise(8),
    );
  });
});
