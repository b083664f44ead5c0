// Runs the manual's shell commands and scripts as they are written, among files of the names that they use.

import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { bin } from '../package.json';
import { scratchFolder } from '../src/cli/testing/scratch-folder';

const read = (path) => readFileSync(path, 'utf8');
const blocksIn = (text, language) =>
  [...text.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\`$`, 'gms'))].map(([, block]) => block);
const pages = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)]
  .filter((path) => path.endsWith('.md'))
  .map(read);
const example = (name) => read(`src/languages/graph-rules/examples/${name}`);

const LUDO = 'conformance/groove/grammars/own-ludo-turns.gps';
const ludoFiles = readdirSync(LUDO).map((name) => [`ludo.gps/${name}`, read(`${LUDO}/${name}`)]);
const rulesPage = read('docs/rsl.md');

const { cwd } = scratchFolder({
  ...Object.fromEntries(ludoFiles),
  'river.rules': example('river.rules'),
  'diners.rules': example('checks.rules'),
  'checks.rml': example('checks.rml'),
  'untangle.rules': example('break-cycle.rules'),
  'shop.rsf': example('shop.rsf'),
  'no-cycles.rml': blocksIn(read('docs/command-line.md'), 'rml')[0],
  'src/area.js': blocksIn(rulesPage, 'js')[0],
  'pipes.rsf': blocksIn(rulesPage, 'rsf')[0],
  'supply.rsl': blocksIn(rulesPage, 'rsl')[0],
  'calls.rsl': blocksIn(rulesPage, 'rsl').at(-1),
  'a.rsl': 'transcript a; rel fish: [string]; begin true -> fish(tetra); end;',
  'b.rml': 'PRINT #(fish(x));',
  'week-1.sheet.json': read('src/exercises/frozen/v1.sheet.json'),
  'answers/one.json': read('src/exercises/frozen/v1.answers.json'),
  'bin/caiman': `#!/bin/sh\nexec "${process.execPath}" "${resolve(bin.caiman)}" "$@"\n`,
});
chmodSync(join(cwd, 'bin/caiman'), 0o755);
writeFileSync(
  join(cwd, 'ludo.zip'),
  zipSync(Object.fromEntries(ludoFiles.map(([path, text]) => [path, Buffer.from(text)]))),
);
mkdirSync(join(cwd, 'node_modules'));
symlinkSync(resolve('.'), join(cwd, 'node_modules/caiman'));

/** What each command prints, or writes to the file that is its last word. */
const RESULTS = {
  'caiman --data src no-cycles.rml': /^$/,
  'caiman ludo.gps --control variables --stats': /^\{"states":13,/,
  'caiman river.rules --find allAcross': /^Path 7 /m,
  'caiman diners.rules --graphs | caiman checks.rml': /^Deadlock\s+s4\s*$/m,
  'caiman untangle.rules --data shop.rsf --strategy linear --final-graph > after.rsf': /^Interface new1$/m,
  'caiman ludo.zip --convert ludo.rules': /^rule move_pawn/m,
  'caiman supply.rsl < pipes.rsf': blocksIn(rulesPage, 'text')[0],
  'caiman --source src calls.rsl': /warn/,
  'caiman a.rsl | caiman b.rml': /^1$/,
  'caiman --grade week-1.sheet.json answers > grades.csv': /Student 1.*pass/,
};

// A command with a word in capitals is a pattern, and one without a file only names an option.
const commands = pages
  .flatMap((page) => [
    ...blocksIn(page, 'sh').flatMap((block) => block.split('\n')),
    ...[...page.matchAll(/`(caiman [^`]+)`/g)].map(([, code]) => code),
  ])
  .filter((line) => line.startsWith('caiman ') && /\.\w/.test(line) && !/ [A-Z]{3,}/.test(line));

test('the manual has the commands whose results are known here, and no others', () =>
  expect(commands.toSorted()).toEqual(Object.keys(RESULTS).sort()));

test.each(commands)('%s', (command) => {
  const env = { ...process.env, PATH: `${join(cwd, 'bin')}${delimiter}${process.env.PATH}` };
  const printed = execFileSync('sh', ['-c', command], {
    cwd,
    env,
    input: '',
    encoding: 'utf8',
    stdio: 'pipe',
  });
  const written = /(?:>|--convert) (\S+)$/.exec(command)?.[1];
  expect(written ? read(join(cwd, written)) : printed).toMatch(RESULTS[command]);
});

test.each(blocksIn(read('docs/command-line.md'), 'js'))(
  'script %$ has the values in its comments',
  (script) => {
    const checked = script.replace(
      /^(.+); \/\/ (.+)$/gm,
      'assert.deepEqual($1, $2); console.log("checked");',
    );
    const args = ['--input-type=module', '--eval', `import assert from 'node:assert/strict';\n${checked}`];
    expect(execFileSync(process.execPath, args, { cwd, encoding: 'utf8' })).toBe('checked\n');
  },
);
