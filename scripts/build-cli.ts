import { build } from 'esbuild';

// CommonJS, because Node starts it sooner than a module.
await build({
  entryPoints: ['src/cli/caiman.ts', 'src/cli/crocopat.ts'],
  outdir: 'dist/cli',
  outExtension: { '.js': '.cjs' },
  bundle: true,
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
});
