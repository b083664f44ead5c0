// Builds the command line and the library.

import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build, transform, type BuildOptions, type Plugin } from 'esbuild';
import ts from 'typescript';
import { classes } from '../bench/models';
import { LANGUAGE_IDS, type LanguageId } from '../src/languages';
import { folderOf } from '../src/languages/parts';
import { globImports } from './glob-imports';
import { LICENCES_FILE, licenceText } from './licences';
import { bytesAsModule, WASM_BYTES, wasmPathOf } from './wasm-bytes';
import { watAsModule } from './wat';

async function bundle(options: BuildOptions & { outdir: string }): Promise<void> {
  rmSync(options.outdir, { recursive: true, force: true });
  const { metafile } = await build({ ...options, bundle: true, metafile: true, logLevel: 'warning' });
  writeFileSync(`${options.outdir}/${LICENCES_FILE}`, licenceText(Object.keys(metafile.inputs)));
}

/** Leaves the tools out of the main bundle: parsing them would double the time that a plain run takes to start. */
const separateTools: Plugin = {
  name: 'separate-tools',
  setup: (builder) =>
    builder.onResolve({ filter: /^\.\/tools$/ }, ({ path, kind }) =>
      kind === 'dynamic-import' ? { path: `${path}.cjs`, external: true } : undefined,
    ),
};

/**
 * A language loads on demand what only the page needs: its services, examples, reference and inspector. Here, nothing
 * asks for those, and only the engines and the converters are kept.
 */
const withoutPageParts: Plugin = {
  name: 'without-page-parts',
  setup(builder) {
    builder.onResolve({ filter: /./ }, ({ kind, importer, path }) => {
      const isPagePart =
        kind === 'dynamic-import' &&
        /[\\/]languages[\\/]/.test(importer) &&
        !/\/(engine|converter)\.ts$/.test(path);
      return isPagePart ? { path: 'left-out', namespace: 'page-part' } : undefined;
    });
    builder.onLoad({ filter: /./, namespace: 'page-part' }, () => ({
      contents: 'throw new Error("This part of the language is only in the page.");',
    }));
  },
};

/** `plain-ID` is the bundle that runs a program of that language on standard input. It has no parsers of source code. */
const plainRuns: Plugin = {
  name: 'plain-runs',
  setup(builder) {
    builder.onResolve({ filter: /^plain-/ }, ({ path }) => ({ path, namespace: 'plain' }));
    builder.onResolve({ filter: /^\.\/parsers\// }, ({ path, kind }) =>
      kind === 'dynamic-import' ? { path, external: true } : undefined,
    );
    builder.onLoad({ filter: /./, namespace: 'plain' }, ({ path }) => ({
      resolveDir: 'src',
      contents: `import { plainRunOf } from './cli/plain-run';
        import { engine } from './languages/${folderOf(path.replace('plain-', '') as LanguageId)}/batch-engine';
        export const run = plainRunOf(engine);`,
    }));
  },
};

const wat: Plugin = {
  name: 'wat',
  setup: (builder) =>
    builder.onLoad({ filter: /\.wat$/ }, async ({ path }) => ({ contents: await watAsModule(path) })),
};

const wasm: Plugin = {
  name: 'wasm-bytes',
  setup(builder) {
    builder.onResolve({ filter: WASM_BYTES }, ({ path }) => ({ path: wasmPathOf(path) }));
    builder.onLoad({ filter: /\.wasm$/ }, ({ path }) => ({ contents: bytesAsModule(path) }));
  },
};

// CommonJS, because Node starts it sooner than a module.
const COMMAND_LINE = {
  outdir: 'dist/cli',
  outExtension: { '.js': '.cjs' },
  platform: 'node',
  target: 'node20',
  supported: { 'dynamic-import': false },
  plugins: [separateTools, globImports, withoutPageParts, wat, wasm],
} satisfies BuildOptions;
await bundle({
  ...COMMAND_LINE,
  entryPoints: ['caiman', 'crocopat', 'main', 'tools', 'checker'].map((name) => `src/cli/${name}.ts`),
});
// The tools have all that these have, so the licences are listed already.
const PLAIN_RUNS = LANGUAGE_IDS.map((id) => `plain-${id}`);
await build({
  ...COMMAND_LINE,
  entryPoints: PLAIN_RUNS.map((name) => ({ in: name, out: name })),
  bundle: true,
  plugins: [plainRuns, ...COMMAND_LINE.plugins],
});

// The launcher compiles these bundles itself, as functions.
for (const name of ['main', ...PLAIN_RUNS]) {
  const path = `${COMMAND_LINE.outdir}/${name}.cjs`;
  const { code } = await transform(readFileSync(path, 'utf8'), { minifyWhitespace: true, lineLimit: 160 });
  writeFileSync(path, `(function (module, require, __dirname) {${code}})`);
}
for (const args of [
  ['scripts/warm-up.rsl'],
  ['conformance/groove/grammars/own-ludo-turns.gps', '--control', 'variables'],
  ['scripts/warm-up.rml'],
])
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/save-code-cache.ts', ...args], {
    input: classes(0.1),
    stdio: ['pipe', 'ignore', 'inherit'],
  });

const LIBRARY = 'src/library/index.ts';
await bundle({
  entryPoints: [LIBRARY],
  outdir: 'dist/library',
  format: 'esm',
  plugins: [globImports, withoutPageParts, wasm],
  target: 'es2023',
});
writeFileSync(
  'dist/library/index.d.ts',
  ts.transpileDeclaration(readFileSync(LIBRARY, 'utf8'), {}).outputText,
);
