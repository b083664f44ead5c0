import { defineConfig } from 'vitest/config';
import { watAsModule } from './scripts/wat.ts';

export default defineConfig({
  plugins: [{ name: 'wat', load: (id) => (id.endsWith('.wat') ? watAsModule(id) : undefined) }],
  test: { include: ['{src,bench,scripts,conformance}/**/*.test.ts'], testTimeout: 120_000 },
});
