// Mends `npm install -g` from a git URL, as part of `prepare`.
//
// npm prepares its temporary clone with a second install, which inherits -g and so links the global package folder to
// the clone. The first install then unpacks the package through that link, and deletes the clone. An empty folder in
// place of the link gives it somewhere to unpack.

import { lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

const {
  npm_config_global: isGlobal,
  npm_config_global_prefix: prefix,
  npm_package_name: name,
  _PACOTE_NO_PREPARE_: fromGit,
} = process.env;

if (fromGit && isGlobal === 'true' && prefix && name) {
  const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  const isLink = lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink();
  if (isLink && realpathSync(folder) === realpathSync('.')) {
    unlinkSync(folder);
    mkdirSync(folder);
  }
}
