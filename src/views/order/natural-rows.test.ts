import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plain, Relation } from '../../relation/relation';
import { RowBuffer, Rows } from '../../relation/rows';
import { sequence, Space } from '../../relation/space';
import { Universe } from '../../relation/universe';
import { compareRowsNaturally } from '../../text/natural-order';
import { Table } from '../table';
import { NaturalRows } from './natural-rows';

const universe = new Universe(['', '-1', '-2', '10', '9', '1e1', 'a', 's10', 's5', 's45', 'x'].sort());

test('every page is a slice of the sorted tuples, in each form of a relation', () => {
  const code = fc.nat(universe.size - 1);
  const tuples = fc.integer({ min: 1, max: 3 }).chain((arity) =>
    fc.array(fc.array(code, { minLength: arity, maxLength: arity }), {
      minLength: 1,
      maxLength: 150,
      size: 'max',
    }),
  );
  fc.assert(
    fc.property(tuples, fc.array(fc.tuple(fc.nat(60), fc.nat(30))), (given, pages) => {
      const space = new Space(universe, { initialNodes: 1 << 12 });
      const buffer = new RowBuffer(given[0].length);
      for (const tuple of given) buffer.add(tuple);
      const listed = Relation.fromRows(space, buffer.sort(space.bits));
      const expected = universe.tuples(listed.rows).sort(compareRowsNaturally);
      const forms = [listed, Relation.fromRoot(space, listed.arity, listed.root)];
      if (listed.arity === 2) forms.push(Relation.fromMatrix(space, listed.matrix));
      for (const rows of forms.map((form) => new NaturalRows(form)))
        for (const [from, count] of [...pages, [0, 150]])
          expect(universe.tuples(rows.page(from, count))).toEqual(expected.slice(from, from + count));
    }),
    { seed: 1, numRuns: 100 },
  );
});

test('a row is found among a trillion', () => {
  const space = new Space(new Universe(sequence(1000).map(String).sort()));
  const rows = new NaturalRows(Relation.full(space, 4));
  expect(space.universe.tuples(rows.page(12_345_678_999, 2))).toEqual([
    ['12', '345', '678', '999'],
    ['12', '345', '679', '0'],
  ]);
});

test('where the codes are in natural order, a page is a piece of the stored rows', () => {
  const space = new Space(new Universe(['', '1', '2', 'a', 'v01', 'v10']));
  const cells = Int32Array.of(0, 2, 4, 5);
  const { buffer } = new NaturalRows(Relation.fromRows(space, new Rows(1, 4, cells))).page(1, 2).cells;
  expect(buffer).toBe(cells.buffer);
});

test('a table with too many values to sort says so, and a small one beside it is sorted', () => {
  const many = Array.from({ length: 3_000_000 }, (_, i) => `v${1_000_000 + i}`);
  const space = new Space(new Universe(['10', '9', ...many]));
  const whole = new Table(space, plain(Relation.full(space, 1)));
  expect([whole.unsorted, whole.rows(0, 2).join()]).toEqual([true, '10,9']);
  const small = new Table(space, plain(Relation.fromRows(space, new Rows(1, 2, Int32Array.of(0, 1)))));
  expect([small.unsorted, small.rows(0, 2).join()]).toEqual([false, '9,10']);
});
