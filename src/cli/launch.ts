// Starts the command line from its bundle, with the bytecode that the build has saved. Compiling it anew would take as
// long as a small run. Another version of Node ignores the saved bytecode.

import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import type { main } from './main';

export const BUNDLE = 'main.cjs';
export const CODE_CACHE = 'main.cache';

type Loader = (module: { exports?: { main: typeof main } }, load: NodeJS.Require, folder: string) => void;

export function loadBundle(folder: string, load: NodeJS.Require): { main: typeof main; script: Script } {
  const filename = `${folder}/${BUNDLE}`;
  const script = new Script(readFileSync(filename, 'utf8'), { filename, cachedData: codeCacheIn(folder) });
  const module: Parameters<Loader>[0] = {};
  (script.runInThisContext() as Loader)(module, load, folder);
  if (!module.exports) throw new Error(`${filename} is damaged.`);
  return { main: module.exports.main, script };
}

function codeCacheIn(folder: string): Buffer | undefined {
  try {
    return readFileSync(`${folder}/${CODE_CACHE}`);
  } catch {
    return undefined;
  }
}

export function launch(command: string, options: readonly string[] = []): void {
  void loadBundle(__dirname, require)
    .main(command, [...options, ...process.argv.slice(2)])
    .then((status) => {
      process.exitCode = status;
      // Otherwise Node waits for its compiler to finish work that nobody needs any more.
      if (process.getActiveResourcesInfo().length === 0) process.exit();
    });
}
