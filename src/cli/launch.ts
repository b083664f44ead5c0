// Starts the command line from its bundles, with the bytecode that the build has saved. Compiling it anew would take as
// long as a small run. Another version of Node ignores the saved bytecode.

import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import type { main } from './main';

/** Each is a function in `NAME.cjs`, with its bytecode in `NAME.cache`. */
const CACHED_BUNDLE = /^\.\/(main|plain-.+)\.cjs$/;

type Load = (id: string) => unknown;
type Bundle = (module: { exports?: unknown }, load: Load, folder: string) => void;

/** `scripts` gets each bundle that is compiled. */
export function loadMain(folder: string, loadOther: Load, scripts = new Map<string, Script>()): typeof main {
  function load(id: string): unknown {
    const name = CACHED_BUNDLE.exec(id)?.[1];
    if (!name) return loadOther(id);
    const filename = `${folder}/${name}.cjs`;
    const cachedData = bytecodeIn(`${folder}/${name}.cache`);
    const script = new Script(readFileSync(filename, 'utf8'), { filename, cachedData });
    scripts.set(name, script);
    const module: Parameters<Bundle>[0] = {};
    (script.runInThisContext() as Bundle)(module, load, folder);
    if (!module.exports) throw new Error(`${filename} is damaged.`);
    return module.exports;
  }
  return (load('./main.cjs') as { main: typeof main }).main;
}

function bytecodeIn(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

export function launch(command: string, options: readonly string[] = []): void {
  void loadMain(__dirname, require)(command, [...options, ...process.argv.slice(2)]).then((status) => {
    process.exitCode = status;
    // Otherwise Node waits for its compiler to finish work that nobody needs any more.
    if (process.getActiveResourcesInfo().length === 0) process.exit();
  });
}
