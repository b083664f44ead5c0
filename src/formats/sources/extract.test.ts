import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { MODELS } from '../../workspace/models';
import { extract } from './extract';

async function relationsOf(files) {
  const { rsf, summary } = await extract({
    paths: Object.keys(files),
    read: (path) => Buffer.from(files[path]),
  });
  const found = { summary };
  for (const [name, ...values] of rsf
    .split('\n')
    .slice(1, -1)
    .map((line) => line.split('\t')))
    found[name] = [...(found[name] ?? []), values.join(' ')];
  return found;
}

test('every kind of import is found, and nothing in strings or comments', async () => {
  const found = await relationsOf({
    'src/a.tsx': `import b from './b.js'; import type { T } from './types'; export * from './lib';
      import { type U } from './both'; import './both'; import './a.css?inline';
      const lazy = () => import(\`./lazy\`), any = (name) => import(name), fs = require('node:fs/promises');
      // import './comment'
      const text = <p>it's {"import './string'"} {/require('x')/.source}</p>; import '@scope/pkg/deep'; import './gone';`,
    'src/b.ts': 'import c = require("./lib/index"); let t: import("./types").T = <T>x;\n\n',
    'src/types.d.ts': 'export const a: number;',
    'src/both.ts': '',
    'src/lazy.mjs': '',
    'src/lib/index.js': '// @flow\nconst a: number = 1;',
    'src/broken.js': 'const = = {',
    'src/a.css': '',
    'node_modules/x/index.js': '',
    'dist/bundle.js': '',
  });
  expect(found).toMatchObject({
    Imports: ['a.css', 'b.ts', 'both.ts', 'lazy.mjs', 'lib/index.js', 'types.d.ts']
      .map((to) => `src/a.tsx src/${to}`)
      .concat('src/b.ts src/lib/index.js', 'src/b.ts src/types.d.ts'),
    TypeImport: ['src/a.tsx src/types.d.ts', 'src/b.ts src/types.d.ts'],
    DynamicImport: ['src/a.tsx src/lazy.mjs'],
    Requires: ['src/b.ts src/lib/index.js'],
    ReExports: ['src/a.tsx src/lib/index.js'],
    UsesPackage: ['src/a.tsx @scope/pkg', 'src/a.tsx fs'],
    Unresolved: ['src/a.tsx (computed)', 'src/a.tsx ./gone'],
    Unparsed: ['src/broken.js'],
    Folder: ['src', 'src/lib'],
    Lines: expect.arrayContaining(['src/b.ts 2', 'src/both.ts 0']),
    summary: '7 source files, 8 imports between them, 2 unresolved imports, 1 file that could not be parsed.',
  });
});

test('paths come from the nearest tsconfig and those that it extends', async () => {
  const found = await relationsOf({
    'tsconfig.base.json':
      '{ // shared\n "compilerOptions": { "baseUrl": ".", "paths": { "@/*": ["none/*", "lib/*"], "core": ["lib/core"], }, } }',
    'app/tsconfig.json': '{ "extends": "../tsconfig.base" }',
    'app/my main.ts': 'import "@/util"; import "core"; import "lib/util"; import "@/gone"; import "react";',
    'lib/util.ts': '',
    'lib/core/index.ts': '',
  });
  expect(found).toMatchObject({
    Imports: ['"app/my main.ts" lib/core/index.ts', '"app/my main.ts" lib/util.ts'],
    Unresolved: ['"app/my main.ts" @/gone'],
    UsesPackage: ['"app/my main.ts" react'],
  });
});

test('a bundled model keeps its content for good', () => {
  const digests = MODELS.map(({ name }) => [
    name,
    createHash('sha256')
      .update(readFileSync(`public/models/${name}.rsf`))
      .digest('hex')
      .slice(0, 16),
  ]);
  expect(Object.fromEntries(digests)).toEqual({
    'ajv-8.17.1': 'e1df0a84dd72bd86',
    'monaco-editor-0.55.1': '068e6e259d56e96a',
  });
});
