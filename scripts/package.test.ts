import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { satisfies } from 'semver';
import { expect, test } from 'vitest';
import { packages } from '../package-lock.json';
import { engines } from '../package.json';

const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name)));

test('every Node version that the package admits is one that its tools accept', () => {
  const versions = Array.from({ length: 12 * 30 }, (_, i) => `${18 + Math.floor(i / 30)}.${i % 30}.0`);
  const admitted = versions.filter((version) => satisfies(version, engines.node));
  const refusing = Object.entries(packages).filter(
    ([, tool]) => !admitted.every((version) => satisfies(version, tool.engines?.node ?? '*')),
  );
  expect(admitted).toContain('20.19.0');
  expect(refusing.map(([path]) => path)).toEqual([]);
});

test.each([
  ['site', ['Caiman', 'react', 'monaco-editor', 'cytoscape', '@dagrejs/dagre', '@babel/parser', 'papaparse']],
  ['cli', ['Caiman', '@babel/parser', 'papaparse', 'valibot']],
  ['library', ['Caiman', 'papaparse']],
])('the built %s has the notices of what it bundles, its workers included', (part, names) => {
  const text = readFileSync(`dist/${part}/licences.txt`, 'utf8');
  for (const name of names)
    expect(text).toMatch(new RegExp(`^${name}( [\\d.]+)?\\n=+\\n[^=]*Copyright`, 'm'));
});

test('the installed package runs all three languages, as a command and as a library', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'caiman-package-'));
  const sh = (command, ...args) => execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  const programs = [
    ['rml', 'p.rml', 'PRINT ["Far"] Road("a", y);', 'Far\tb\t\n'],
    [
      'rsl',
      'p.rsl',
      'transcript t; rel far: [string]; external Road: [string, string]; begin Road(.x, .y) -> far(.y); end;',
      'far b\n',
    ],
    ['rewrite', 'p.rules', 'rule close { del x -Road-> y; }', 'Start s0\nTransition s0 s1 close\nFinal s1\n'],
  ];
  try {
    // From a copy without scripts, since packing would rebuild the package under the other tests.
    for (const path of ['package.json', 'dist/cli', 'dist/library'])
      cpSync(path, join(cwd, 'source', path), { recursive: true });
    writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
    writeFileSync(join(cwd, 'roads.rsf'), 'Road a b\n');
    sh('npm', 'pkg', 'delete', 'scripts.prepare', '--prefix', 'source');
    sh('npm', 'install', '--offline', '--no-audit', '--no-fund', '--install-links', './source');
    rmSync(join(cwd, 'source'), { recursive: true });

    for (const [language, file, text, expected] of programs) {
      writeFileSync(join(cwd, file), text);
      expect(sh(join(cwd, 'node_modules/.bin/caiman'), '--data', 'roads.rsf', file)).toBe(expected);
      const call = `run(${JSON.stringify(text)}, { language: '${language}', data: 'Road a b' })`;
      writeFileSync(
        join(cwd, 'use.js'),
        `import { run } from 'caiman'; process.stdout.write(${call}.stdout);`,
      );
      expect(sh(process.execPath, 'use.js')).toBe(expected);
    }
  } finally {
    rmSync(cwd, { recursive: true });
  }
});

// A stand-in with the same first step of `prepare`, since the real build needs the registry and a minute.
test('a global install from a git URL leaves a command that works, and can be repeated', () => {
  const root = mkdtempSync(join(tmpdir(), 'caiman-git-'));
  const cwd = join(root, 'repository');
  const sh = (command, ...args) => execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  try {
    mkdirSync(cwd);
    cpSync('scripts/global-install.mjs', join(cwd, 'global-install.mjs'));
    writeFileSync(join(cwd, 'source.js'), '#!/usr/bin/env node\nconsole.log("built");');
    const scripts = { prepare: 'node global-install.mjs && cp source.js built.js' };
    writeFileSync(
      join(cwd, 'package.json'),
      JSON.stringify({ name: 'stand-in', version: '1.0.0', bin: 'built.js', scripts }),
    );
    sh('git', 'init');
    sh('git', 'add', '.');
    sh('git', '-c', 'user.name=Test', '-c', 'user.email=test@example.org', 'commit', '-m', 'Start');
    for (let round = 0; round < 2; round++) {
      sh('npm', 'install', '-g', '--offline', '--prefix', join(root, 'global'), `git+file://${cwd}`);
      expect(sh(join(root, 'global', 'bin', 'stand-in'))).toBe('built\n');
    }
  } finally {
    rmSync(root, { recursive: true });
  }
});
