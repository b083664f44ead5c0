import { expect, test } from 'vitest';
import { workbenchOf } from '../../session/testing/workbench';
import { brief, run } from './testing/run';

const data = 'Age ann 9\nAge bo 100\nAge cy 18\nAge di unknown\nOwns ann cat\nOwns ann dog\nOwns bo cat\n';

test('text order on numbers is reported by a run, but not under --compat', () => {
  const program = 'PRINT Age(x,a) & a > "18";';
  const numeric = data.replace('unknown', 'NULL');
  expect(run(program, { data: numeric }).diagnostics).toMatchObject([{ code: 'text-order' }]);
  expect(run(program, { data: numeric, compat: true }).diagnostics).toEqual([]);
  expect(run(program, { data }).diagnostics).toEqual([]);
});

test('text order on a computed column is reported', () => {
  const program = 'N(x,n) := Owns(x,_) & n = #(p, Owns(x,p)); PRINT N(x,n) & N(y,m) & n < m;';
  expect(run(program, { data }).diagnostics).toMatchObject([{ code: 'text-order' }]);
});

test('relations keep their tuples while a loop enlarges the universe', () => {
  const program = `
    Other(x) := !Owns(x,_) & @"^[a-c]"(x);
    Power(n) := n = 1;
    WHILE #(Power(n)) < 6 { Power(n) := Power(n) | EX(m, Power(m) & n = 2 * m); }
    PRINT Power(n), Other(x);`;
  const { stdout, diagnostics } = run(program, { data });
  expect([brief(stdout), diagnostics]).toEqual(['1; 16; 2; 32; 4; 8; cat; cy', []]);
});

test('a number that depends on the universe which it enlarges is reported', () => {
  expect(run('PRINT TRUE(x) & n = x + 1;', { data }).diagnostics).toMatchObject([{ code: 'endless-growth' }]);
});

test('two attributes with many values are compared by sorting, with the same result', () => {
  const numbers = Array.from({ length: 200 }, (_, i) => (i * 37) % 150);
  const many = numbers.map((number, i) => `V ${number}${i >= 150 ? '.0' : ''}\n`).join('');
  const expected = numbers.flatMap((a) => numbers.filter((b) => a <= 2 * b)).length;
  expect(run('PRINT #(V(a) & V(b) & NUMBER(a) <= 2 * b);', { data: many }).stdout).toBe(String(expected));
});

test('the page shows relations from before and after the universe grew, and the console makes it grow', async () => {
  const { result, views, query } = await workbenchOf(
    'Old(x) := EX(a, Age(x,a) & a > 17); Pets(x,n) := Age(x,_) & n = #(p, Owns(x,p));',
    data,
  );
  const rowsOf = async ({ key }) => (await views.rows(key, 0, 10)).rows.map(String);
  const named = (name) => result.relations.find((relation) => relation.name === name);
  expect(await rowsOf(named('Pets'))).toEqual(['ann,2', 'bo,1', 'cy,0', 'di,0']);
  const { relation } = await query('Pets(x,n) & m = n + 0.5 & x = "ann"');
  expect(await rowsOf(relation)).toEqual(['ann,2,2.5']);
  expect(await rowsOf(named('Old'))).toEqual(['bo', 'cy']);
});

test('Why gives the number of a computed column, and the tuples that were counted', async () => {
  const { inspector } = await workbenchOf('Pets(x,n) := Age(x,_) & n = #(p, Owns(x,p));', data);
  const lines = ({ holds, claim, grounds = [] }) => [`${holds} ${claim}`, ...grounds.flatMap(lines)];
  expect(lines(await inspector.why('variable:Pets', ['ann', '2']))).toEqual(
    expect.arrayContaining([
      'true 2 = #(p, Owns("ann",p))',
      'true Owns("ann", "cat")',
      'true Owns("ann", "dog")',
    ]),
  );
  expect(lines(await inspector.why('variable:Pets', ['ann', '1']))).toContain(
    'false 1 = #(p, Owns("ann",p))',
  );
});
