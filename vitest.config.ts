import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';
import { wasmBytes } from './scripts/wasm-bytes.ts';
import { watAsModule } from './scripts/wat.ts';

const FOLDERS = ['src', 'bench', 'scripts', 'conformance'];

/** Long random searches, thousands of answers to exercises, large models, and installs. */
const SLOW = [
  'src/**/{fuzz,random-programs,loops,matrix}.test.ts',
  'bench/spellings/spellings.test.ts',
  'src/exercises/checking/trial.test.ts',
  'src/exercises/course/course.test.ts',
  'conformance/workloads.test.ts',
  'scripts/package.test.ts',
];

/** These replace modules or globals, so each needs a process of its own. The others share what is loaded and compiled. */
const MOCKING = FOLDERS.flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((path) => `${folder}/${path.replaceAll('\\', '/')}`)
    .filter((path) => path.endsWith('.test.ts') && /\bvi\.\w/.test(readFileSync(path, 'utf8'))),
);

export default defineConfig({
  plugins: [wasmBytes(), { name: 'wat', load: (id) => (id.endsWith('.wat') ? watAsModule(id) : undefined) }],
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: 'usual',
          include: FOLDERS.map((folder) => `${folder}/**/*.test.ts`),
          exclude: [...SLOW, ...MOCKING],
          isolate: false,
        },
      },
      { extends: true, test: { name: 'mocking', include: MOCKING, exclude: SLOW } },
      { extends: true, test: { name: 'slow', include: SLOW } },
    ],
    // By default one core is left idle, which on two is half of them.
    maxWorkers: '100%',
    testTimeout: 120_000,
    server: { deps: { inline: [/\.wasm\.bytes\.js$/] } },
  },
});
