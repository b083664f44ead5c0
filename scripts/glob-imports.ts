// Vite's `import.meta.glob` for esbuild, as far as src/languages uses it: one file in each folder, at once or on demand.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Plugin } from 'esbuild';

const GLOB = /import\.meta\.glob<.*?>\(\s*'\.\/\*\/([^']+)'(,\s*\{ eager: true \})?,?\s*\)/gs;

export const globImports: Plugin = {
  name: 'glob-imports',
  setup: (builder) =>
    builder.onLoad({ filter: /[\\/]languages[\\/][\w-]+\.ts$/ }, ({ path }) => {
      const imports: string[] = [];
      const importNow = (file: string): string => {
        imports.push(`import * as found${imports.length} from '${file}';\n`);
        return `found${imports.length - 1}`;
      };
      const code = readFileSync(path, 'utf8').replace(
        GLOB,
        (_, part: string, isEager: string | undefined) => {
          const files = readdirSync(dirname(path))
            .map((folder) => `./${folder}/${part}`)
            .filter((file) => existsSync(join(dirname(path), file)));
          const entries = files.map(
            (file) => `'${file}': ${isEager ? importNow(file) : `() => import('${file}')`}`,
          );
          return `{ ${entries.join(', ')} }`;
        },
      );
      return { contents: imports.join('') + code, loader: 'ts' };
    }),
};
