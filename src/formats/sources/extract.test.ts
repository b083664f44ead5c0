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

test('components are read, and a name that only a template uses is no type', async () => {
  const found = await relationsOf({
    'a.vue': `<!-- <script>import './gone'</script> -->
      <script setup lang="ts" generic="T extends Array<string>">
      import MyBox from './b.svelte'; import { Shape } from './shape'; let box: InstanceType<typeof MyBox>, s: Shape;
      </script><template><my-box /></template>`,
    'b.svelte':
      '<script context="module" src="./shape.ts" /><script type="application/ld+json">{ "a": 1 }</script>',
    'c.astro':
      "---\nimport A from '@/a.vue'; import { z } from 'astro:content';\n---\n<A /><script>import './shape';</script>",
    'shape.ts': '',
    'tool.rb': '',
  });
  expect(found).toMatchObject({
    Imports: ['a.vue b.svelte', 'a.vue shape.ts', 'b.svelte shape.ts', 'c.astro a.vue', 'c.astro shape.ts'],
    TypeImport: ['a.vue shape.ts'],
    UsesPackage: ['c.astro astro'],
    summary:
      '4 source files, 5 imports between them, 0 unresolved imports, 1 file in other languages, not read.',
  });
});

test('a workspace that has not been built leads to its sources, and a fixture of the same name is no workspace', async () => {
  const found = await relationsOf({
    'pnpm-workspace.yaml': "packages:\n  - 'packages/*' # all\ncatalog:\n  - fixtures/*\n",
    'fixtures/react/package.json': '{ "name": "react" }',
    'fixtures/react/index.js': '',
    'packages/core/package.json':
      '{ "name": "@z/core", "exports": { ".": "./dist/core.cjs", "./*": "./dist/esm/*.js" } }',
    'packages/core/src/index.ts': '',
    'packages/core/src/math.ts': '',
    'packages/ui/main.ts': 'import "@z/core"; import "@z/core/math"; import "@z/core/gone"; import "react";',
  });
  expect(found).toMatchObject({
    Imports: [
      'packages/ui/main.ts packages/core/src/index.ts',
      'packages/ui/main.ts packages/core/src/math.ts',
    ],
    Unresolved: ['packages/ui/main.ts @z/core/gone'],
    UsesPackage: ['packages/ui/main.ts react'],
  });
});

test('without its configuration, an import that looks like a file of the folder is unresolved and no package', async () => {
  const found = await relationsOf({
    'store.ts': 'import "views/home"; import "util";',
    'views/home.ts': '',
    'util.ts': '',
    'tsconfig.json': '{',
  });
  expect(found).toMatchObject({
    Unresolved: ['store.ts views/home'],
    UsesPackage: ['store.ts util'],
    Unparsed: ['tsconfig.json'],
  });
});

test('Python: packages, relative imports, a src layout and TYPE_CHECKING', async () => {
  const found = await relationsOf({
    'src/zoo/__init__.py': 'from . import pen, VERSION',
    'src/zoo/pen.py': `"""import zoo.gone"""
import os.path as p, typing as t  # import zoo.gone
if t.TYPE_CHECKING:
    from .food.hay import (Bale,
  Stack)
else:
    from zoo import food
try: import zoo.missing
except ImportError: importlib.import_module("zoo.food.hay")`,
    'src/zoo/food/__init__.py': 'if TYPE_CHECKING:\n  from ..pen import *\nimport json',
    'src/zoo/food/hay.py': '',
    'tests/test_pen.py': 'from zoo.pen import \\\n  Pen; import helper',
    'tests/helper.py': '',
    'venv/x.py': '',
  });
  expect(found).toMatchObject({
    Imports: [
      'src/zoo/__init__.py src/zoo/__init__.py',
      'src/zoo/__init__.py src/zoo/pen.py',
      'src/zoo/food/__init__.py src/zoo/pen.py',
      'src/zoo/pen.py src/zoo/food/__init__.py',
      'src/zoo/pen.py src/zoo/food/hay.py',
      'tests/test_pen.py src/zoo/pen.py',
      'tests/test_pen.py tests/helper.py',
    ],
    TypeImport: ['src/zoo/food/__init__.py src/zoo/pen.py'],
    DynamicImport: ['src/zoo/pen.py src/zoo/food/hay.py'],
    UsesPackage: ['src/zoo/food/__init__.py json', 'src/zoo/pen.py os', 'src/zoo/pen.py typing'],
    Unresolved: ['src/zoo/pen.py zoo.missing'],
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

test('each import has its line and kind, in components and in Python too', async () => {
  const found = await relationsOf({
    'a.ts':
      '/// <reference path="b.ts" />\r\n\r\nimport type { T } from "./b";\r\nexport {\r\n x } from "./b";\r\nimport("./c.vue");',
    'b.ts': '',
    'c.vue':
      '<template>\n</template>\n<script src="./b.ts"></script>\n<script\n  setup>\n\nrequire("./b")\n</script>',
    'd.astro': '\n---\nimport "./b";\n---\n<p/>\n<script>import "./a"</script>',
    'e.py': "s = '''\nimport f\n'''; t = 1 + \\\n 2\nfrom f import (\n  x)\nif TYPE_CHECKING:\n  import f\n",
    'f.py': 'x = (1,\nimport e',
  });
  expect(found.ImportAt).toEqual([
    'a.ts b.ts 1 static',
    'a.ts b.ts 3 type',
    'a.ts b.ts 4 re-export',
    'a.ts c.vue 6 dynamic',
    'c.vue b.ts 3 static',
    'c.vue b.ts 7 require',
    'd.astro a.ts 6 static',
    'd.astro b.ts 3 static',
    'e.py f.py 5 static',
    'e.py f.py 8 type',
  ]);
  expect(found.Unparsed).toEqual(['f.py']);
});

test('AMD names start from a folder above, and a plugin is loaded with its resource', async () => {
  const found = await relationsOf({
    'js/views/todo.js':
      'define(["require", "jquery", "models/todo", "text!./todo.html", "../ready!", "todo"], f);',
    'js/models/todo.js': 'define(function (require) { require("views/todo"); });',
    'js/views/todo.html': '',
    'js/ready.js': 'require("models/todo");',
  });
  expect(found.Imports).toEqual([
    'js/models/todo.js js/views/todo.js',
    'js/views/todo.js js/models/todo.js',
    'js/views/todo.js js/ready.js',
    'js/views/todo.js js/views/todo.html',
  ]);
  expect(found.UsesPackage).toEqual([
    'js/ready.js models',
    ...['jquery', 'text', 'todo'].map((name) => `js/views/todo.js ${name}`),
  ]);
});
