import fc from 'fast-check';
import { expect, test } from 'vitest';
import { closure } from './closure';
import { complement } from './join/join';
import { plain, Relation } from './relation';
import { RowBuffer } from './rows';
import { sequence, Space } from './space';
import { Universe } from './universe';

const spaceOf = (size, options = {}) =>
  new Space(new Universe(sequence(size).map((i) => String(i).padStart(7, '0'))), options);

function relationOf(space, arity, tuples) {
  const buffer = new RowBuffer(arity);
  for (const tuple of tuples) buffer.add(tuple);
  return Relation.fromRows(space, buffer.sort(space.bits));
}

const tuplesOf = ({ arity, length, cells }) =>
  sequence(length).map((i) => [...cells.subarray(i * arity, (i + 1) * arity)]);

const sample = (arity, maxSize, maxLength) =>
  fc.integer({ min: 1, max: maxSize }).chain((size) => {
    const tuple = fc.array(fc.nat(size - 1), { minLength: arity, maxLength: arity });
    return fc.tuple(fc.constant(size), fc.array(tuple, { maxLength, size: 'max' }));
  });

test('any page of a BDD is that slice of its sorted tuples', () => {
  fc.assert(
    fc.property(sample(3, 300, 200), fc.nat(200), fc.nat(50), ([size, tuples], from, count) => {
      const space = spaceOf(size, { initialNodes: 4 });
      const expected = [...new Map(tuples.map((t) => [String(t), t])).values()].sort(
        (a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2],
      );
      const symbolic = Relation.fromRoot(space, 3, relationOf(space, 3, tuples).root);
      expect(symbolic.count).toBe(expected.length);
      expect(tuplesOf(symbolic.page(from, count))).toEqual(expected.slice(from, from + count));
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('the last page of a huge relation is found by rank', () => {
  const space = spaceOf(6000);
  const { relation } = complement(space, plain(relationOf(space, 4, [[5999, 5999, 5999, 5998]])));
  expect(tuplesOf(relation.page(relation.count - 2, 10))).toEqual([
    [5999, 5999, 5999, 5997],
    [5999, 5999, 5999, 5999],
  ]);
});

test('the three methods of closure agree', () => {
  fc.assert(
    fc.property(sample(2, 130, 160), ([size, edges]) => {
      const [inMatrix, byComponents, bySquaring] = [
        { matrixPrice: 0 },
        { matrixPrice: Infinity },
        { maxCells: 0 },
      ].map((options) => {
        const space = spaceOf(size, { initialNodes: 4, ...options });
        return closure(relationOf(space, 2, edges)).rows.cells.join();
      });
      expect([inMatrix, byComponents]).toEqual([bySquaring, bySquaring]);
    }),
    { seed: 2, numRuns: 150 },
  );
});

test('a retained relation outlives collections, and a released one does not hold memory', () => {
  const space = spaceOf(100, { initialNodes: 4, maxCells: 0 });
  const relation = closure(
    relationOf(
      space,
      2,
      sequence(99).map((i) => [i, i + 1]),
    ),
  );
  space.retain(relation);
  space.settle();
  space.store.collect();
  expect(tuplesOf(relation.page(4949, 1))).toEqual([[98, 99]]);
  space.release(relation);
  space.store.collect();
  expect(space.store.freeNodes).toBe(space.store.capacity - 2);
});
