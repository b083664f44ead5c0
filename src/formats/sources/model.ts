// The relations that describe a body of source code, whichever tool it was read with.

import { folderOf } from './paths';

export const COLUMNS = {
  File: ['file'],
  Folder: ['folder'],
  Contains: ['folder', 'member'],
  Lines: ['file', 'lines'],
  /** Every dependency between two files. The next four say of what kind some are. */
  Imports: ['from', 'to'],
  TypeImport: ['from', 'to'],
  DynamicImport: ['from', 'to'],
  Requires: ['from', 'to'],
  ReExports: ['from', 'to'],
  /** Each import behind a pair of Imports, with its line in the importing file. */
  ImportAt: ['from', 'to', 'line', 'kind'],
  UsesPackage: ['file', 'package'],
  Unresolved: ['file', 'specifier'],
  /** An import of a file that exists, but not in the folder that was read. */
  Outside: ['file', 'specifier'],
  Unparsed: ['file'],
  /** Source code in a language that is not read. */
  Unread: ['file'],
} as const;

export type ModelRelation = keyof typeof COLUMNS;
export type Add = (relation: ModelRelation, ...values: string[]) => void;

/** The file, and the folders above it. */
export function addFile(path: string, add: Add): void {
  add('File', path);
  for (let member = path; folderOf(member) !== ''; member = folderOf(member)) {
    add('Folder', folderOf(member));
    add('Contains', folderOf(member), member);
  }
}

export function packageOf(specifier: string): string {
  return specifier
    .replace(/^node:/, '')
    .split('/', specifier.startsWith('@') ? 2 : 1)
    .join('/');
}
