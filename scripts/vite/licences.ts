import type { Plugin } from 'vite';
import { LICENCES_FILE, licenceText } from '../licences.ts';

/** Writes the site's licence notices. Workers are bundled apart, and before the page is, so each of them needs `collect`. */
export function licences(): { readonly collect: () => Plugin; readonly write: Plugin } {
  const bundled = new Set<string>();
  const collect = (): Plugin => ({
    name: 'collect-licences',
    apply: 'build',
    renderChunk(_, { moduleIds }) {
      for (const id of moduleIds) bundled.add(id);
    },
  });
  const write: Plugin = {
    name: 'write-licences',
    apply: 'build',
    generateBundle() {
      // With a byte-order mark, a browser shows it as UTF-8 whatever the host says.
      this.emitFile({ type: 'asset', fileName: LICENCES_FILE, source: `\ufeff${licenceText(bundled)}` });
    },
  };
  return { collect, write };
}
