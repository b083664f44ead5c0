// Builds the package when npm installs or packs it.

import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// For a global install from a git URL, npm leaves out the build tools.
if (!existsSync('node_modules/vite')) execSync('npm ci --global=false --include=dev --ignore-scripts', { stdio: ['ignore', 2, 2] });
execSync('npm run -s build -- --logLevel error', { stdio: 'inherit' });
