import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { run } from '../../library';
import { copiesOf } from '../testing/edits';
import { check } from '../testing/trial';
import { VARIATIONS } from './search';

afterEach(() => vi.restoreAllMocks());

const lines = (count, line) => Array.from({ length: count }, (_, i) => `${line(i)}\n`).join('');
const exerciseOn = (text, solution, constraints = '') => ({
  data: [{ name: 'd.rsf', text }],
  language: 'rml',
  libraries: [],
  solution,
  relation: 'Answer',
  constraints,
});
const countTo = (rounds) => `n := 0; WHILE n < ${rounds} { n := n + 1; }`;

const exercise = {
  data: [{ name: 'd.rsf', text: 'Boss a b\nBoss b c\nBoss d c\n' }],
  language: 'rml',
  libraries: [],
  solution: 'Top(x) := Boss(_,x) & !Boss(x,_);',
  relation: 'Top',
  constraints: '',
};

test('another way to say the same passes', async () => {
  expect(
    await check(exercise, 'Top(y) := EX(x, Boss(x,y)) & FA(z, !Boss(y,z)); PRINT 1 TO "f"; EXEC "false";'),
  ).toMatchObject({ kind: 'pass', tried: VARIATIONS + 1 });
});

test('a list of the expected tuples fails on other data', async () => {
  expect(await check(exercise, 'Top("c");')).toMatchObject({
    kind: 'wrong',
    rightOnGiven: true,
    data: expect.stringMatching(/^Boss \w+ \w+\n$/),
  });
});

test('constraints keep out data that the task rules out', async () => {
  const answer = 'Top(x) := Boss(_,x) & !EX(y, Boss(x,y) & x != y);';
  expect((await check(exercise, answer)).kind).toBe('wrong');
  for (const constraints of ['!Boss(x,x);', 'Above(x,y) := TC(Boss(x,y)); Valid() := !EX(x, Above(x,x));']) {
    expect((await check({ ...exercise, constraints }, answer)).kind).toBe('pass');
  }
});

test('an answer that is endless only on a cycle gets that cycle', async () => {
  const answer =
    'Left(x) := TRUE(x); WHILE Left(_) { Left(x) := EX(y, Left(y) & Boss(y,x)); } Top(x) := Boss(_,x) & !Boss(x,_);';
  expect(await check(exercise, answer)).toMatchObject({
    kind: 'wrong',
    failure: expect.stringContaining('never ends: the loop in line 1'),
    data: expect.stringMatching(/^Boss (\w+) \1\n$|^Boss (\w+) (\w+)\nBoss \3 \2\n$/),
  });
});

test.each([
  ['WHILE TRUE() { }', 'never ends'],
  ['n := 0; WHILE TRUE() { n := 1 - n; }', 'never ends'],
  ['Top(x) := ', 'Expected an expression'],
  ['Tip(x) := Boss(x,_);', 'must assign the relation Top'],
  ['Top(x,y) := Boss(x,y);', 'must have 1 column'],
])('%s cannot be compared', async (answer, message) => {
  expect(await check(exercise, answer)).toMatchObject({
    kind: 'invalid',
    message: expect.stringContaining(message),
  });
});

test('a fault of the exercise is not blamed on the student, and does not give the solution away', async () => {
  expect(await check({ ...exercise, solution: 'Top(x) := Secret(x,y);' }, '')).toEqual({
    kind: 'broken',
    message: 'The solution of the exercise has an error at main.rml:1:20.',
  });
  expect((await check({ ...exercise, constraints: '!Boss(_,_)' }, '')).kind).toBe('broken');
});

test('on a real model the counterexample is small', async () => {
  const real = {
    ...exercise,
    data: [{ name: 'm.rsf', text: readFileSync('public/models/ajv-8.17.1.rsf', 'utf8') }],
    solution: 'Top(x) := EX(y, TC(Imports(x,y)) & x = y);',
  };
  const { kind, data } = await check(real, 'Top(x) := EX(y, Imports(x,y) & Imports(y,x));');
  expect([kind, data.trim().split('\n').length]).toEqual(['wrong', 3]);
});

describe('on data too large to vary whole', () => {
  const university =
    lines(300, (i) => `Student s${i} name${i}`) +
    lines(60, (i) => `Course c${i} title${i}`) +
    lines(900, (i) => `Takes s${(i * 7) % 300} c${(i * i + (i >> 3)) % 60}`);
  const keys = 'FA(s, Takes(s,_) -> Student(s,_)) & FA(c, Takes(_,c) -> Course(c,_))';

  test.each([
    ['title3', ''],
    ['title41', ''],
    ['title58', keys],
  ])('copied rows fail, though the solution names %s', async (title, constraints) => {
    const solution = `Answer(s) := EX(c, Takes(s,c) & Course(c,"${title}"));`;
    const course = exerciseOn(university, solution, constraints);
    const rows = run(solution, { data: university }).relation('Answer');
    for (const { program } of copiesOf(rows, 1))
      expect(await check(course, program)).toMatchObject({ kind: 'wrong', rightOnGiven: true });
    expect(await check(course, solution)).toMatchObject({ kind: 'pass', weakness: undefined });
  });

  test('an empty answer fails where the given data has no case', async () => {
    const unique = exerciseOn(university, 'Answer(s,t) := EX(n, Student(s,n) & Student(t,n)) & s < t;');
    expect((await check(unique, 'Answer(s,t) := FALSE(s,t);')).kind).toBe('wrong');
  });

  test('a difference in one tuple of the given data is enough', async () => {
    const all = exerciseOn(university, 'Answer(s) := Student(s,_);');
    expect(await check(all, 'Answer(s) := Student(s,_) & !@"^s299$"(s);')).toMatchObject({
      kind: 'wrong',
      rightOnGiven: false,
      missing: [['s299']],
    });
  });
});

describe('boundaries', () => {
  const AGES = 'Age ada 45\nAge bo 33\nAge cal 55\nAge dot 25\nAge eve 17\nPrice tea 2.25\nPrice rum 7.50\n';
  const having = (condition, relation = 'Age') =>
    `Answer(p) := FALSE(p); FOR v IN ${relation}(_,a) { IF (${condition}) { Answer(p) := Answer(p) | ${relation}(p,v); } }`;
  const asText = (condition) =>
    `Known("40"); Known("39"); Known("c"); Answer(p) := EX(a, Age(p,a) & ${condition});`;
  const counting = (condition) =>
    `Answer(a) := FALSE(a); FOR v IN Age(_,x) { IF (#(Age(p,v)) ${condition}) { Answer(a) := Answer(a) | a = v; } }`;

  test.each([
    [having('NUMBER(v) > 40'), having('NUMBER(v) >= 40'), having('NUMBER(v) >= 41')],
    [having('NUMBER(v) > 40'), having('NUMBER(v) > 43'), having('!(40 >= NUMBER(v))')],
    [
      having('NUMBER(v) > 40'),
      having('NUMBER(v) > 40 & NUMBER(v) < 100'),
      `limit := 40; ${having('NUMBER(v) > limit')}`,
    ],
    [
      having('NUMBER(v) <= 5', 'Price'),
      having('NUMBER(v) < 6', 'Price'),
      having('!(NUMBER(v) > 5)', 'Price'),
    ],
    [asText('a > "40"'), asText('a >= "40"'), having('NUMBER(v) > 40')],
    [asText('a >= "40"'), asText('a > "40"'), asText('a > "39"')],
    [asText('p < "c"'), asText('p <= "c"'), asText('!(p >= "c")')],
    [counting('> 25'), counting('>= 25'), counting('>= 26')],
    [
      'Answer(p) := Age(p,_) & @"^ad"(p);',
      'Answer(p) := Age(p,_) & @"ad"(p);',
      'Answer(p) := Age(p,_) & @"^a[d]"(p);',
    ],
  ])('case %#: the near miss fails, and another way to say it passes', async (solution, miss, same) => {
    const ages = exerciseOn(AGES, solution);
    expect(await check(ages, miss)).toMatchObject({ kind: 'wrong', rightOnGiven: true });
    expect(await check(ages, same)).toMatchObject({ kind: 'pass', weakness: undefined });
  });

  test('a value that only the answer names stays in the data', async () => {
    const ages = exerciseOn(AGES, 'Answer(p) := Age(p,_);');
    expect((await check(ages, 'Answer(p) := Age(p,_) & (p = "bo" | p != "bo");')).kind).toBe('pass');
  });
});

describe('slow programs', () => {
  const slow = { ...exercise, solution: `${countTo(30_000)} ${exercise.solution}` };

  test('a long solution still tells a wrong answer from a right one', async () => {
    expect(await check(slow, 'Top(x) := FALSE(x);')).toMatchObject({ kind: 'wrong', rightOnGiven: false });
    expect(await check(slow, 'Top("c");')).toMatchObject({ kind: 'wrong', rightOnGiven: true });
  });

  test('a long answer is not taken for an endless one', async () => {
    expect(await check(exercise, slow.solution)).toMatchObject({ kind: 'pass', weakness: undefined });
  });

  test('the steps that an answer may take grow with the time limit', async () => {
    vi.spyOn(Date, 'now').mockReturnValue(0);
    const answer = `${countTo(40_000)} Top("c");`;
    expect(await check(exercise, answer, 1)).toMatchObject({
      kind: 'invalid',
      message: expect.stringContaining('did not end in'),
    });
    expect((await check(exercise, answer, 20)).kind).toBe('wrong');
  });

  test('time alone never makes an answer wrong, and a longer limit lets it finish', async () => {
    let now = 0;
    vi.spyOn(Date, 'now').mockImplementation(() => {
      now += 100;
      return now;
    });
    const answer = `${countTo(6000)} ${exercise.solution}`;
    expect((await check(exercise, answer, 10)).kind).toBe('timeout');
    expect(await check(exercise, answer, 600)).toMatchObject({
      kind: 'pass',
      weakness: expect.stringContaining('in the time allowed'),
    });
  });
});

test.each([
  [
    'constraints',
    { constraints: '#(Boss(x,y)) = 3 & Boss("a","b") & Boss("b","c") & Boss("d","c")' },
    'allow few others',
  ],
  [
    'errors',
    {
      solution:
        'n := 1 DIV (1 DIV (1 + (#(Boss(x,y)) - 3)^2 + (#(TRUE(x)) - 4)^2)); IF !Boss("a","b") | !Boss("d","c") { n := 1 DIV 0; } Top(x) := Boss(_,x);',
    },
    'solution fails',
  ],
  ['a constant result', { solution: 'Top(x) := Boss(x,_) & !Boss(x,_);' }, 'same result on all data'],
])('a check that is weak because of %s says so', async (_, change, weakness) => {
  const weak = { ...exercise, ...change };
  expect(await check(weak, weak.solution)).toMatchObject({
    kind: 'pass',
    weakness: expect.stringContaining(weakness),
  });
});

test('an answer that is wrong on the given data fails, even if no other data can be tried', async () => {
  const fixed = { ...exercise, data: [], solution: 'Top("a");' };
  expect(await check(fixed, 'Top("b");')).toMatchObject({ kind: 'wrong', missing: [['a']], extra: [['b']] });
  expect(await check(fixed, 'Top("a");')).toMatchObject({ kind: 'pass', weakness: undefined });
});
