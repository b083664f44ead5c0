// Every answer that the page shows lists its values in one order.

import { describe, expect, test } from 'vitest';
import { sequence } from '../relation/space';
import { workbenchOf } from './testing/workbench';

const short = (rows) => rows.map((row) => row.join(' ')).join('; ');
const lines = (count, lineOf) => sequence(count, 1).map(lineOf).join('\n');

describe('the table', () => {
  const DATA = [
    { name: 'R.csv', header: true, content: 'at,n\na.py:10,9\na.py:6,10\na.py:7,\nb,-2.5\nb,1e2\n' },
  ];

  test.each([
    [{}, 'a.py:6 10; a.py:7 ; a.py:10 9; b -2.5; b 1e2'],
    [{ sortBy: 1 }, 'a.py:7 ; b -2.5; a.py:10 9; a.py:6 10; b 1e2'],
    [{ sortBy: 0, descending: true }, 'b 1e2; b -2.5; a.py:10 9; a.py:7 ; a.py:6 10'],
    [{ filters: ['py'] }, 'a.py:6 10; a.py:7 ; a.py:10 9'],
  ])('with %j, on screen and exported', async (settings, expected) => {
    const { views } = await workbenchOf('', DATA);
    expect(short((await views.rows('input:R', 0, 9, settings)).rows)).toBe(expected);
    const csv = await (await views.export('input:R', 'csv', settings)).content.text();
    const exported = csv.trim().split(/\r?\n/).slice(1);
    expect(exported.join('; ').replaceAll(',', ' ').replaceAll('"', '')).toBe(expected);
  });
});

describe('the graph and the matrix', () => {
  const CYCLES = 'E s10 s11\nE s11 s10\nE s5 s45\nE s45 s6\nE s6 s5\nE s9 s12\nE s12 s9';

  test('the matrix by name', async () => {
    const { views } = await workbenchOf('', CYCLES);
    expect((await views.matrixOutline('input:E', { order: 'name' })).names.join(' ')).toBe(
      's5 s6 s9 s10 s11 s12 s45',
    );
  });

  test('cycles start at their first member, and those of one size go by that', async () => {
    const { tangles } = await (await workbenchOf('', CYCLES)).views.cycles('input:E', {});
    expect(short(tangles.map(({ shortest }) => shortest))).toBe('s5 s45 s6; s9 s12; s10 s11');
  });

  test('the first nodes by name', async () => {
    const { views } = await workbenchOf(
      '',
      lines(3000, (i) => `N s${i}`),
    );
    const { nodes, cut } = await views.picture('input:N', {});
    expect(cut).toContain('by name');
    expect(nodes.map(({ name }) => name)).toEqual(sequence(nodes.length, 1).map((i) => `s${i}`));
  });

  test('the label of an edge, and the tuples behind it', async () => {
    const { views } = await workbenchOf('', 'T a b 100\nT a b 20\nT a b 3\nT a b 1000');
    expect((await views.picture('input:T', {})).edges[0].label).toBe('3, 20, 100, …');
    const [{ rows }] = await views.tuplesBehind('input:T', {}, { source: 'a', target: 'b' });
    expect(short(rows)).toBe('a b 3; a b 20; a b 100; a b 1000');
  });
});

describe('Inspect', () => {
  const DATA = `${lines(300, (i) => `N s${i + 4}`)}\nOne a`;

  test('an algebra step shows the first rows of all', async () => {
    const { inspector } = await workbenchOf('A(x) := N(x);', DATA);
    const { algebra } = await inspector.translation({ file: 'main.rml', line: 1, column: 1 });
    expect(algebra[0].firstRows.flat()).toEqual(sequence(200, 5).map((i) => `s${i}`));
  });

  test.each([
    ['FA(y, N(y) -> y != x)', 's5 s6 s7 s8 s9'],
    ['EX(y, N(y) & y != x)', 's5'],
    ['N(_)', 's5'],
  ])('Why takes the first values for %s', async (formula, expected) => {
    const { inspector } = await workbenchOf(`A(x) := One(x) & ${formula};`, DATA);
    const claimsBelow = async (line) => {
      const { grounds = [] } = await inspector.expand(line.id);
      return [line.claim, ...(await Promise.all(grounds.map(claimsBelow))).flat()];
    };
    const claims = await claimsBelow(await inspector.why('variable:A', ['a']));
    expect([...new Set(claims.join().match(/s\d+/g))].join(' ')).toBe(expected);
  });
});
