// The data of an example in Markdown. It is the nearest block above of one of these kinds.

import type { DataFile } from './workspace';

/** A block of `sql` is only for reading, so one that makes tables is called a `dump`. */
const FILE_NAMES = new Map(Object.entries({ rsf: 'data.rsf', dump: 'data.sql', js: 'code.js' }));

export function holdsData(kind: string | undefined): boolean {
  return FILE_NAMES.has(kind ?? '');
}

export function fileOfBlock(kind: string | undefined, text: string): DataFile & { readonly text: string } {
  return { name: FILE_NAMES.get(kind ?? '') ?? 'data.rsf', text, ...(kind === 'js' && { code: true }) };
}
