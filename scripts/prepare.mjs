// Builds the package when npm installs or packs it.

import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// Tools are missing in a global install from a git URL. Without --install-links, npm also links to a clone that it then deletes.
if (!existsSync('node_modules/vite')) {
  const {
    npm_config_global: global,
    npm_config_install_links: copies,
    _PACOTE_NO_PREPARE_: fromGit,
  } = process.env;
  if (fromGit && global === 'true' && copies !== 'true') {
    console.error('To install globally from a git URL, add --install-links to the npm command.');
    process.exit(1);
  }
  execSync('npm ci --global=false --include=dev --ignore-scripts', { stdio: ['ignore', 2, 2] });
}
execSync('npm run -s build -- --logLevel error', { stdio: 'inherit' });
