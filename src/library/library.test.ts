import { expect, test } from 'vitest';
import { run } from '.';

test('gives the output, the status and the relations', () => {
  const result = run('Reach(x,y) := TC(Road(x,y)); PRINT $1; PRINT "é" TO STDERR; EXIT 3;', {
    data: 'Road a b\nRoad b c\n',
    args: ['one'],
  });
  expect(result).toMatchObject({ status: 3, stdout: 'one', stderr: 'é', diagnostics: [] });
  expect(result.relation('Reach')).toEqual([
    ['a', 'b'],
    ['a', 'c'],
    ['b', 'c'],
  ]);
  expect(result.relation('constructor')).toBeUndefined();
});

test('reads files of other formats, and libraries', () => {
  const data = [{ name: 'Road.csv', content: new TextEncoder().encode('from,to\nx,y\n') }];
  const libraries = [{ name: 'lib.rml', content: 'PROCEDURE Count { PRINT #(Road(a,b)); }' }];
  expect(run('Count;', { data, libraries }).stdout).toBe('1');
});

test('a fault is a diagnostic with its place', () => {
  const result = run('R("a");\nPRINT R(x;');
  expect(result).toMatchObject({
    status: 1,
    diagnostics: [{ severity: 'error', range: { line: 2, column: 8 } }],
  });
  expect(result.relation('R')).toBeUndefined();
  expect(() => run({ program: '' })).toThrow('the text of a program');
});

test('has no shell and writes no file unless it is given the means', () => {
  expect(run('EXEC "true"; PRINT exitStatus;')).toMatchObject({
    stdout: '127',
    diagnostics: [{ severity: 'warning' }],
  });
  expect(run('PRINT "a" TO "out";')).toMatchObject({
    status: 1,
    diagnostics: [{ message: expect.stringContaining('no appendFile') }],
  });

  const log = [];
  const means = {
    exec: (command) => log.push(command),
    appendFile: (path, text) => log.push(`${path}: ${text}`),
  };
  expect(run('PRINT "a" TO "out"; EXEC "cat out"; PRINT "b" TO "out"; PRINT exitStatus;', means).stdout).toBe(
    '2',
  );
  expect(log).toEqual(['out: a', 'cat out', 'out: b']);
});

test('refuses to list a relation that would not fit', () => {
  const data = Array.from({ length: 200 }, (_, i) => `V ${i}`).join('\n');
  expect(() => run('All(a,b,c) := TRUE(a,b,c);', { data }).relation('All')).toThrow('8000000 tuples');
});

test('runs RSL, on data and on sources', () => {
  const program = `transcript a; rel none: [string]; begin end;
    transcript b; rel risky: [tree]; external banned: [string]; begin match(%expr, .f(.x)%) | banned(.f) -> risky(.x); end;`;
  const sources = [
    { name: 'a.py', content: 'eval(p); print(q)' },
    { name: 'b.ts', content: new TextEncoder().encode('eval(r)') },
  ];
  const result = run(program, { language: 'rsl', transcript: 'b', data: 'banned eval', sources });
  expect(result).toMatchObject({ status: 0, stdout: 'risky p\nrisky r\n', diagnostics: [] });
  expect(result.relation('risky')).toEqual([['p'], ['r']]);
  expect(() => run('', { language: 'prolog' })).toThrow('must be "rml", "rsl" or "rewrite"');
});
