import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { sheetDocument } from '../exercises/documents';
import { toFile } from '../workspace/document';
import { CheckThread } from './check-thread';

const cwd = mkdtempSync(join(tmpdir(), 'caiman-'));
afterAll(() => rmSync(cwd, { recursive: true }));

const solution = 'Top(x) := Boss(_,x) & !Boss(x,_);';
const exercise = {
  id: 'e',
  title: 'Top',
  task: '',
  data: [{ name: 'data.rsf', text: 'Boss a b\nBoss b c\n' }],
  language: 'rml',
  libraries: [],
  starter: '',
  solution,
  relation: 'Top',
  constraints: '',
  hints: [],
};

function grade(folder, changed = {}) {
  const sheet = {
    id: 's',
    title: 'Sheet',
    language: 'rml',
    text: '',
    exercises: [{ ...exercise, ...changed }],
  };
  writeFileSync(join(cwd, 'sheet.json'), toFile('sheet', sheetDocument(sheet, false)));
  const args = [resolve('dist/cli/caiman.cjs'), '--grade', '--time-limit=3600', 'sheet.json', folder];
  return spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
}

test('grades every file, whatever the others do, with no shell and no file output', () => {
  mkdirSync(join(cwd, 'in', 'late'), { recursive: true });
  const hand = (name, program, more) =>
    writeFileSync(
      join(cwd, 'in', `${name}.json`),
      toFile('answers', { sheet: 's', student: name, answers: [{ exercise: 'e', program }], ...more }),
    );
  hand('b', `EXEC "touch ran"; PRINT "x" TO "written"; ${solution}`);
  hand('c', 'Top("c");', { student: '=cmd()' });
  hand('d', 'WHILE TRUE() { }');
  hand('e', '', { answers: [] });
  hand('f', solution, { sheet: 'other' });
  writeFileSync(join(cwd, 'in', 'g.json'), '{');
  hand('late/h', solution);

  const { stdout, status } = grade('in');
  expect(status).toBe(0);
  expect(stdout.replaceAll('"', '').trim().split(/\r?\n/)).toEqual([
    'file,student,passed,of,Top,note',
    'b.json,b,1,1,pass,',
    "c.json,'=cmd(),0,1,wrong,",
    'd.json,d,0,1,invalid,',
    'e.json,e,0,1,missing,',
    'f.json,,,1,,Not graded. It answers another sheet.',
    expect.stringMatching(/^g.json,,,1,,Not graded. It is not valid JSON/),
    'late/h.json,late/h,1,1,pass,',
  ]);
  expect(['ran', 'written'].filter((name) => existsSync(join(cwd, name)))).toEqual([]);
});

test('a faulty sheet or a missing folder grades nobody', () => {
  expect(grade('in', { solution: 'Top(' })).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('"Top" cannot be graded'),
  });
  expect(grade('nowhere')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('Cannot read the answers in nowhere'),
  });
});

test('a weak check is told on standard error, and in the note of each pass', () => {
  const { stdout, stderr } = grade('in', { constraints: '#(Boss(x,y)) = 2 & Boss("a","b") & Boss("b","c")' });
  expect(stderr).toMatch(/^Warning: sheet.json: The check of "Top" is weak. Only 1 data set/);
  expect(stdout).toMatch(/b.json,b,1,1,pass,"The check of ""Top"" is weak. Only 1 data set/);
});

test('a check that is stuck in a regular expression is ended from outside', async () => {
  const thread = new CheckThread(resolve('dist/cli/checker.cjs'), 1);
  const answer = `V("${'a'.repeat(200)}b"); PRINT @"^(a*)(a*)(a*)(a*)(a*)(a*)(a*)(a*)\\1\\2\\3\\4\\5\\6\\7\\8$"(x); ${solution}`;
  const files = exercise.data.map(({ name, text }) => ({ name, content: text }));
  expect((await thread.check({ exercise, files, answer })).kind).toBe('timeout');
});
