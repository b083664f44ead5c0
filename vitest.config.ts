import { defineConfig } from 'vitest/config';
import { wasmBytes } from './scripts/wasm-bytes.ts';
import { watAsModule } from './scripts/wat.ts';

/** They check thousands of answers to exercises, and take minutes. */
const SLOW = ['src/exercises/checking/trial.test.ts', 'src/exercises/course/course.test.ts'];

export default defineConfig({
  plugins: [wasmBytes(), { name: 'wat', load: (id) => (id.endsWith('.wat') ? watAsModule(id) : undefined) }],
  test: {
    projects: [
      {
        extends: true,
        test: { name: 'usual', include: ['{src,bench,scripts,conformance}/**/*.test.ts'], exclude: SLOW },
      },
      { extends: true, test: { name: 'slow', include: SLOW } },
    ],
    // By default one core is left idle, which on two is half of them.
    maxWorkers: '100%',
    testTimeout: 120_000,
    server: { deps: { inline: [/\.wasm\.bytes\.js$/] } },
  },
});
