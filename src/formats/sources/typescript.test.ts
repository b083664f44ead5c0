// The resolver against TypeScript's own, on seeded random projects.

import ts from 'typescript';
import { expect, test } from 'vitest';
import { randomSource } from '../../languages/rml/testing/random-programs';
import { extract } from './extract';

const STEMS = [
  'src/index',
  'src/a',
  'src/a/index',
  'src/b',
  'src/b.ios',
  'src/ui/b',
  'src/ui/index',
  'gen/c',
  'gen/ui/c',
  'lib/a',
  'lib/main',
];
const SPECIFIERS = [
  ...['./a', './a/', './a.js', './b', './c', './ui', './ui/c', '.', '..', '../lib', '../a', '../b.js'],
  ...[
    '@/a',
    '@/ui/b',
    '@/c',
    '@ui/b',
    'one',
    'a',
    'ui/b',
    'src/b',
    '#x',
    '#in/a',
    '#in/ui/b',
    'app',
    'app/parts/b',
  ],
];

function randomProject(seed) {
  const { chance, pick } = randomSource(seed);
  const sometimes = (value) => (chance(0.5) ? value : undefined);
  const base = {
    baseUrl: sometimes(pick(['..', '../src'])),
    paths: sometimes({
      '@/*': ['../src/*', 'gen/*', '*'],
      '@/ui/*': ['${configDir}/src/*'],
      '@ui/*': ['src/ui/*', 'ui/*'],
      one: ['../lib/main'],
    }),
    rootDirs: sometimes(['../src', '../gen']),
  };
  const own = {
    moduleResolution: 'bundler',
    module: 'esnext',
    allowJs: true,
    moduleSuffixes: sometimes(['.ios', '']),
    customConditions: sometimes(['own']),
  };
  const files = {
    'config/shared.json': JSON.stringify({ compilerOptions: base }),
    'tsconfig.json': JSON.stringify({
      extends: [pick(['./config/shared', './config/shared.json'])],
      compilerOptions: own,
    }),
    'package.json': JSON.stringify({
      name: 'app',
      exports: { '.': { require: './lib/a.js', import: './lib/main.js' }, './parts/*': './src/*.js' },
      imports: { '#x': { own: './src/a.js', default: './lib/a.js' }, '#in/*': './src/*.js' },
    }),
    'lib/package.json': JSON.stringify({ main: pick(['main.js', 'a', 'none.js']) }),
  };
  for (const stem of STEMS) if (chance(0.75)) files[stem + pick(['.ts', '.tsx', '.js'])] = '';
  return { files, from: pick(['src/from.ts', 'src/ui/from.ts']) };
}

function resolveByTypeScript(files, from, specifier) {
  const host = {
    fileExists: (path) => path.slice(3) in files,
    readFile: (path) => files[path.slice(3)],
    readDirectory: () => [],
    useCaseSensitiveFileNames: true,
  };
  const { options } = ts.parseJsonConfigFileContent(
    JSON.parse(files['tsconfig.json']),
    host,
    '/p',
    undefined,
    '/p/tsconfig.json',
  );
  return ts
    .resolveModuleName(specifier, `/p/${from}`, options, host)
    .resolvedModule?.resolvedFileName.slice(3);
}

test('whatever TypeScript resolves to a file, so does the extractor', async () => {
  const resolved = new Set();
  for (let seed = 0; seed < 40; seed++) {
    const { files, from } = randomProject(seed);
    for (const specifier of SPECIFIERS) {
      const all = { ...files, [from]: `import '${specifier}';` };
      const expected = resolveByTypeScript(all, from, specifier);
      if (expected === undefined) continue;
      resolved.add(specifier);
      const { rsf } = await extract({ paths: Object.keys(all), read: (path) => Buffer.from(all[path]) });
      expect(/^Imports\t.*\t(.*)$/m.exec(rsf)?.[1], `seed ${seed}: ${specifier} from ${from}`).toBe(expected);
    }
  }
  expect(SPECIFIERS.filter((specifier) => !resolved.has(specifier))).toEqual([]);
});
