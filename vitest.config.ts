import { defineConfig } from 'vitest/config';
import { wasmBytes } from './scripts/wasm-bytes.ts';
import { watAsModule } from './scripts/wat.ts';

export default defineConfig({
  plugins: [wasmBytes(), { name: 'wat', load: (id) => (id.endsWith('.wat') ? watAsModule(id) : undefined) }],
  test: {
    include: ['{src,bench,scripts,conformance}/**/*.test.ts'],
    // By default one core is left idle, which on two is half of them.
    maxWorkers: '100%',
    testTimeout: 120_000,
    server: { deps: { inline: [/\.wasm\.bytes\.js$/] } },
  },
});
