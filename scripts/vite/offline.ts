import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { build } from 'esbuild';
import type { Plugin } from 'vite';

/** Builds the service worker, with the list of the site's files and their digest. */
export function offline(): Plugin {
  return {
    name: 'offline',
    apply: 'build',
    async writeBundle({ dir = '' }) {
      const paths = readdirSync(dir, { recursive: true, withFileTypes: true })
        .flatMap((entry) => (entry.isFile() ? join(entry.parentPath, entry.name) : []))
        .sort();
      const digest = paths.reduce((hash, path) => hash.update(readFileSync(path)), createHash('sha256'));
      await build({
        entryPoints: ['workers/offline.ts'],
        outfile: join(dir, 'offline.js'),
        bundle: true,
        minify: true,
        define: {
          FILES: JSON.stringify(paths.map((path) => relative(dir, path).replaceAll(sep, '/'))),
          RELEASE: JSON.stringify(`release-${digest.digest('hex').slice(0, 16)}`),
        },
      });
    },
  };
}
