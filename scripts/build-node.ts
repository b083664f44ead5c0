// Builds the command line and the library.

import { readFileSync, writeFileSync } from 'node:fs';
import { build, type Plugin } from 'esbuild';
import ts from 'typescript';

/** Leaves the tools out of the bins: parsing them would double the time that a plain run takes to start. */
const separateTools: Plugin = {
  name: 'separate-tools',
  setup: (builder) =>
    builder.onResolve({ filter: /^\.\/tools$/ }, () => ({ path: './tools.cjs', external: true })),
};

// CommonJS, because Node starts it sooner than a module.
await build({
  entryPoints: ['src/cli/caiman.ts', 'src/cli/crocopat.ts', 'src/cli/tools.ts', 'src/cli/examiner.ts'],
  outdir: 'dist/cli',
  outExtension: { '.js': '.cjs' },
  bundle: true,
  platform: 'node',
  target: 'node20',
  supported: { 'dynamic-import': false },
  plugins: [separateTools],
  logLevel: 'warning',
});

const LIBRARY = 'src/library/index.ts';
await build({
  entryPoints: [LIBRARY],
  outdir: 'dist/library',
  bundle: true,
  format: 'esm',
  target: 'es2023',
  logLevel: 'warning',
});
writeFileSync(
  'dist/library/index.d.ts',
  ts.transpileDeclaration(readFileSync(LIBRARY, 'utf8'), {}).outputText,
);
