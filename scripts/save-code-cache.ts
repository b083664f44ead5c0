// Runs a program on standard input, and saves the bytecode of all that this has called in one bundle.

import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import type { Script } from 'node:vm';
import { loadMain } from '../src/cli/launch';

const [bundle, ...args] = process.argv.slice(2);
const folder = resolve('dist/cli');
const scripts = new Map<string, Script>();
process.exitCode = await loadMain(folder, createRequire(join(folder, 'main.cjs')), scripts)('caiman', args);
const script = scripts.get(bundle);
if (!script) throw new Error(`${args[0]} did not load ${bundle}.`);
writeFileSync(join(folder, `${bundle}.cache`), script.createCachedData());
