// Runs a program on standard input, and saves the bytecode of all that this has called.

import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { BUNDLE, CODE_CACHE, loadBundle } from '../src/cli/launch';

const folder = resolve('dist/cli');
const { main, script } = loadBundle(folder, createRequire(join(folder, BUNDLE)));
process.exitCode = await main('caiman', ['scripts/warm-up.rml']);
writeFileSync(join(folder, CODE_CACHE), script.createCachedData());
