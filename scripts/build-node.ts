// Builds the command line and the library.

import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import ts from 'typescript';
import { LICENCES_FILE, licenceText } from './licences';

async function bundle(options: BuildOptions & { outdir: string }): Promise<void> {
  rmSync(options.outdir, { recursive: true, force: true });
  const { metafile } = await build({ ...options, bundle: true, metafile: true, logLevel: 'warning' });
  writeFileSync(`${options.outdir}/${LICENCES_FILE}`, licenceText(Object.keys(metafile.inputs)));
}

/** Leaves the tools out of the bins: parsing them would double the time that a plain run takes to start. */
const separateTools: Plugin = {
  name: 'separate-tools',
  setup: (builder) =>
    builder.onResolve({ filter: /^\.\/tools$/ }, () => ({ path: './tools.cjs', external: true })),
};

/**
 * A language loads on demand what only the page needs: its services, examples, reference and inspector. Here, nothing
 * asks for those, and of the parts in the index only the engines are kept.
 */
const withoutPageParts: Plugin = {
  name: 'without-page-parts',
  setup(builder) {
    builder.onResolve({ filter: /./ }, ({ kind, importer, path }) => {
      const isPagePart =
        kind === 'dynamic-import' && /[\\/]languages[\\/]/.test(importer) && !path.endsWith('/engine');
      return isPagePart ? { path: 'left-out', namespace: 'page-part' } : undefined;
    });
    builder.onLoad({ filter: /./, namespace: 'page-part' }, () => ({
      contents: 'throw new Error("This part of the language is only in the page.");',
    }));
  },
};

// CommonJS, because Node starts it sooner than a module.
await bundle({
  entryPoints: ['src/cli/caiman.ts', 'src/cli/crocopat.ts', 'src/cli/tools.ts', 'src/cli/checker.ts'],
  outdir: 'dist/cli',
  outExtension: { '.js': '.cjs' },
  platform: 'node',
  target: 'node20',
  supported: { 'dynamic-import': false },
  plugins: [separateTools, withoutPageParts],
});

const LIBRARY = 'src/library/index.ts';
await bundle({
  entryPoints: [LIBRARY],
  outdir: 'dist/library',
  format: 'esm',
  plugins: [withoutPageParts],
  target: 'es2023',
});
writeFileSync(
  'dist/library/index.d.ts',
  ts.transpileDeclaration(readFileSync(LIBRARY, 'utf8'), {}).outputText,
);
