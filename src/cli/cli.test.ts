// These run the built command, which `npm test` builds first.

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, openSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { bin } from '../../package.json';

let cwd;
beforeEach(() => {
  cwd = mkdtempSync(join(tmpdir(), 'caiman-'));
});
afterEach(() => rmSync(cwd, { recursive: true }));

const command = (args, name = 'caiman') => [process.execPath, [resolve(bin[name]), ...args]];

function caiman(program, args = ['-e', 'p.rml'], { input = '', name = 'caiman' } = {}) {
  writeFileSync(join(cwd, 'p.rml'), program);
  const { status, stdout, stderr } = spawnSync(...command(args, name), {
    cwd,
    input,
    encoding: 'utf8',
    maxBuffer: 1e9,
  });
  return { status, stdout, stderr };
}

function start(program, args = ['-e', 'p.rml']) {
  writeFileSync(join(cwd, 'p.rml'), program);
  return spawn(...command(args), { cwd });
}

test('reads RSF from standard input, and writes nothing else on a clean run', () => {
  expect(caiman('PRINT R(x);', ['p.rml'], { input: 'R a' })).toEqual({
    status: 0,
    stdout: 'a\t\n',
    stderr: '',
  });
});

test.each([
  [['-eqm50', 'p.rml', 'a']],
  [['-e', '-q', '-m', '50', 'p.rml', 'a']],
  [['p.rml', '--no-input', 'a', '--quiet', '--memory=50']],
  [['-qe', '--memory', '50', '--', 'p.rml', 'a']],
])('takes the options %j', (args) => {
  expect(caiman('PRINT $1, argCount, R(x);', args, { input: 'R a' })).toEqual({
    status: 0,
    stdout: 'a1',
    stderr: '',
  });
});

test.each([
  [[], 'No program'],
  [['-x', 'p.rml'], 'Unknown option -x'],
  [['p.rml', '-m'], '-m needs a value'],
  [['-mlots', 'p.rml'], 'not "lots"'],
  [['--quiet=1', 'p.rml'], 'takes no value'],
  [['none.rml'], 'Cannot read the program none.rml: there is no such file'],
  [['-l', '.', 'p.rml'], 'Cannot read the library .: it is a folder'],
])('refuses %j', (args, message) => {
  expect(caiman('', args)).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(message) });
});

test('prints help and version', () => {
  expect(caiman('', ['-h']).stdout).toMatch(/^Usage: caiman .*--library FILE/s);
  expect(caiman('', ['--version']).stdout).toMatch(/^Caiman \d+\.\d+\.\d+/);
});

test('crocopat is caiman with --compat', () => {
  const program = 'EXEC "exit 2"; PRINT argCount, " ", exitStatus; EXIT 7;';
  expect(caiman(program)).toMatchObject({ status: 7, stdout: '0 2' });
  expect(caiman(program, undefined, { name: 'crocopat' })).toMatchObject({ status: 7, stdout: '1 512' });
});

test('an error in a library names the library', () => {
  writeFileSync(join(cwd, 'lib.rml'), 'PROCEDURE p {\n  PRINT 1 DIV 0; }');
  expect(caiman('p;', ['-el', 'lib.rml', 'p.rml']).stderr).toContain('Error: lib.rml:2:15: DIV by zero.');
});

test('a command sees what was printed, and may move the file', () => {
  const program = 'PRINT "a"; PRINT "b" TO "f"; EXEC "cat f; mv f g"; PRINT "c" TO "f"; PRINT "d";';
  expect(caiman(program).stdout).toBe('abd');
  expect(['f', 'g'].map((name) => readFileSync(join(cwd, name), 'utf8'))).toEqual(['c', 'b']);
});

test('writes more files than it keeps open', () => {
  caiman('n := 0; WHILE n < 400 { PRINT n, " " TO "f" + STRING(n MOD 200); n := n + 1; }');
  expect(readFileSync(join(cwd, 'f7'), 'utf8')).toBe('7 207 ');
});

test('--data reads files and folders, and not standard input', () => {
  writeFileSync(join(cwd, 'Owns.csv'), 'team,file\nweb,a.js\n');
  writeFileSync(join(cwd, 'a.js'), 'require("./p.rml")');
  const args = ['--data', 'Owns.csv', '--data=.', 'p.rml'];
  const program = 'PRINT Owns(team,a) & Imports(a,b), #(TRUE(x));';
  expect(caiman(program, args, { input: 'R unread' })).toEqual({
    status: 0,
    stdout: 'web\ta.js\tp.rml\t\n5',
    stderr: '',
  });
  expect(caiman(program, ['--summary', '--no-header', ...args]).stderr).toMatch(
    /Owns.csv: CSV, 2 tuples.*first row is data.*1 source file/s,
  );
});

test('--no-exec runs no command', () => {
  expect(caiman('EXEC "echo ran"; PRINT exitStatus;', ['-e', '--no-exec', 'p.rml'])).toMatchObject({
    stdout: '127',
    stderr: expect.stringContaining('did not run'),
  });
});

test('-m is a ceiling', () => {
  const input = Array.from({ length: 60 }, (_, i) => `V ${i}\n`).join('');
  const program = 'PRINT 1;\nPRINT NODESPERVAR(TRUE(a,b,c) & a = d & b = e & c = f);';
  expect(caiman(program, ['-m1', 'p.rml'], { input })).toEqual({
    status: 1,
    stdout: '1',
    stderr: expect.stringMatching(/^Error: p.rml:2:1: BDD package out of memory.*-m raises/s),
  });
  expect(caiman(program, ['p.rml'], { input }).status).toBe(0);
});

test('output appears while the program still runs', async () => {
  const child = start('PRINT "a"; PRINT "b"; WHILE TRUE() { }');
  let output = '';
  for await (const chunk of child.stdout) {
    output += chunk;
    if (output === 'ab') child.kill();
  }
  expect(output).toBe('ab');
});

test('a closed pipe ends it quietly', async () => {
  const child = start('WHILE TRUE() { PRINT "y", ENDL; }');
  let stderr = '';
  child.stderr.on('data', (chunk) => {
    stderr += chunk;
  });
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect([...(await once(child, 'close')), stderr]).toEqual([0, null, '']);
});

test('a line with a dot ends the input without waiting for more', async () => {
  const child = start('PRINT R(x);', ['p.rml']);
  child.stdin.write('R a\n.\n');
  expect(String(await once(child.stdout, 'data'))).toBe('a\t\n');
  child.stdin.destroy();
});

describe('when standard error is a closed pipe', () => {
  async function outcome(program) {
    const child = start(program, ['p.rml']);
    child.stderr.destroy();
    await once(child.stderr, 'close');
    // The run begins only when its input has ended.
    child.stdin.end('R a');
    const [stdout, [status]] = await Promise.all([child.stdout.toArray(), once(child, 'close')]);
    return [status, stdout.join('')];
  }

  test.each([
    ['a syntax error', 'PRINT (;', 1, ''],
    ['an error in the run', 'PRINT 1; PRINT 1 DIV 0;', 1, '1'],
    ['a warning', 'PRINT #(Unknown(x)), #(R("b")); EXIT 4;', 4, '00'],
    ['output to it', 'PRINT 1 TO STDERR; PRINT 2; EXIT 3;', 3, '2'],
  ])('%s changes neither the output nor the status', async (_, program, ...expected) => {
    expect(await outcome(program)).toEqual(expected);
  });

  test('and standard output is the same pipe, the run ends', () => {
    writeFileSync(join(cwd, 'p.rml'), 'WHILE TRUE() { PRINT "y", ENDL TO STDERR; }');
    expect(
      String(spawnSync('sh', ['-c', `${shellLine(['-e', 'p.rml'])} 2>&1 | head -n 1`], { cwd }).stdout),
    ).toBe('y\n');
  });
});

const shellLine = (args) =>
  command(args)
    .flat()
    .map((word) => `'${word}'`)
    .join(' ');

const hasScript = spawnSync('script', ['--version'], { encoding: 'utf8' }).stdout?.includes('util-linux');
describe.skipIf(!hasScript)('on a terminal (needs script from util-linux)', () => {
  function onTerminal(program, args, { input = '', env } = {}) {
    writeFileSync(join(cwd, 'p.rml'), program);
    const options = { cwd, input, encoding: 'utf8', env: { ...process.env, TERM: 'xterm', ...env } };
    return spawnSync('script', ['-qc', shellLine(args), '/dev/null'], options).stdout;
  }

  test('it says that it is waiting', () => {
    expect(onTerminal('PRINT #(R(x)) * 21;', ['p.rml'], { input: 'R a\nR b\n.\n' })).toMatch(
      /Waiting for RSF on standard input.*42/s,
    );
  });

  test('a long run shows its time, memory and statement, and takes them away again', () => {
    // It goes on for a while after the first status is due, by rounds and not by the clock.
    const program =
      't := 0; n := 0;\nWHILE n < 999 { t := t + ELAPSED; IF t > 3.1 { n := n + 1; } }\nPRINT "done";';
    const shown = onTerminal(program, ['-e', 'p.rml']);
    expect(shown).toMatch(/\d+ s, \d+ of 2,048 MB, p\.rml:2: (WHILE|t :=|IF|n :=)/);
    expect(shown.endsWith('\x1b[Jdone')).toBe(true);
  });

  test('on Windows, output goes through the stream that converts it for the console', () => {
    const asWindows = `Object.defineProperty(process, 'platform', { value: 'win32' });
      const write = process.stdout.write.bind(process.stdout);
      process.stdout.write = (bytes) => write(\`<\${bytes}>\`);`;
    writeFileSync(join(cwd, 'windows.cjs'), asWindows);
    const env = { NODE_OPTIONS: '--require ./windows.cjs' };
    expect(onTerminal('PRINT "é魚"; EXEC "";', ['-eq', '--no-exec', 'p.rml'], { env })).toBe('<é魚>');
  });
});

test('a file past the limit is refused, by name and on an endless standard input', () => {
  writeFileSync(join(cwd, 'big.rsf'), '');
  truncateSync(join(cwd, 'big.rsf'), 2 ** 30);
  expect(caiman('', ['--data', 'big.rsf', 'p.rml'])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/big\.rsf.*larger than 256 MB/),
  });
  const { status, stderr } = spawnSync(...command(['p.rml']), {
    cwd,
    stdio: [openSync('/dev/zero'), 'pipe', 'pipe'],
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/stdin.*larger than 256 MB/)]);
});
