import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['{src,bench,scripts,conformance}/**/*.test.ts'], testTimeout: 120_000 },
});
