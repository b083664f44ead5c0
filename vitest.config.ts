import { defineConfig } from 'vitest/config';
import { wasmBytes } from './scripts/wasm-bytes.ts';
import { watAsModule } from './scripts/wat.ts';

export default defineConfig({
  plugins: [wasmBytes(), { name: 'wat', load: (id) => (id.endsWith('.wat') ? watAsModule(id) : undefined) }],
  test: {
    include: ['{src,bench,scripts,conformance}/**/*.test.ts'],
    testTimeout: 120_000,
    server: { deps: { inline: [/\.wasm\.bytes\.js$/] } },
  },
});
