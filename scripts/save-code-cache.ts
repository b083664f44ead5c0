// Runs a program on standard input, and saves the bytecode of all that this has called in the bundles that it has loaded.

import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import type { Script } from 'node:vm';
import { loadMain } from '../src/cli/launch';

const args = process.argv.slice(2);
const folder = resolve('dist/cli');
const scripts = new Map<string, Script>();
process.exitCode = await loadMain(folder, createRequire(join(folder, 'main.cjs')), scripts)('caiman', args);
for (const [name, script] of scripts) writeFileSync(join(folder, `${name}.cache`), script.createCachedData());
