// Builds the command line and the library.

import { readFileSync, writeFileSync } from 'node:fs';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import ts from 'typescript';
import { LICENCES_FILE, licenceText } from './licences';

async function bundle(options: BuildOptions & { outdir: string }): Promise<void> {
  const { metafile } = await build({ ...options, bundle: true, metafile: true, logLevel: 'warning' });
  writeFileSync(`${options.outdir}/${LICENCES_FILE}`, licenceText(Object.keys(metafile.inputs)));
}

/** Leaves the tools out of the bins: parsing them would double the time that a plain run takes to start. */
const separateTools: Plugin = {
  name: 'separate-tools',
  setup: (builder) =>
    builder.onResolve({ filter: /^\.\/tools$/ }, () => ({ path: './tools.cjs', external: true })),
};

// CommonJS, because Node starts it sooner than a module.
await bundle({
  entryPoints: ['src/cli/caiman.ts', 'src/cli/crocopat.ts', 'src/cli/tools.ts', 'src/cli/checker.ts'],
  outdir: 'dist/cli',
  outExtension: { '.js': '.cjs' },
  platform: 'node',
  target: 'node20',
  supported: { 'dynamic-import': false },
  plugins: [separateTools],
});

const LIBRARY = 'src/library/index.ts';
await bundle({
  entryPoints: [LIBRARY],
  outdir: 'dist/library',
  format: 'esm',
  target: 'es2023',
});
writeFileSync(
  'dist/library/index.d.ts',
  ts.transpileDeclaration(readFileSync(LIBRARY, 'utf8'), {}).outputText,
);
