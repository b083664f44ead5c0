// Builds the package when npm installs or packs it.

import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import './global-install.mjs';

// The tools are missing in a global install from a git URL.
if (!existsSync('node_modules/vite'))
  execSync('npm ci --global=false --include=dev --ignore-scripts', { stdio: ['ignore', 2, 2] });
execSync('npm run -s build -- --logLevel error', { stdio: 'inherit' });
