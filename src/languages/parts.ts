// Each part of a language is found by its place in the language's folder, so a bundle gets only the parts that it asks for.

import type { LanguageId } from './index';

/** A folder has its language's id for a name, unless the product has come to call the language something else. */
export function folderOf(id: LanguageId): string {
  return id === 'rewrite' ? 'graph-rules' : id;
}

/** The language's among the `files` that `import.meta.glob` has found in all folders. */
export function partOf<Part>(files: Readonly<Record<string, Part>>, id: LanguageId): Part {
  const path = Object.keys(files)[0].replace(/(?<=\/)[^/]+/, folderOf(id));
  if (!(path in files)) throw new Error(`The language ${id} lacks the file ${path}.`);
  return files[path];
}
