// The imports of a Python file, and the files that they mean.

import { logicalLines } from '../../code/python-lines';
import type { Import } from './imports';
import { folderOf, join, upwardFrom } from './paths';
import type { ProjectFiles } from './project-files';
import type { Resolution } from './resolver';

const STATEMENT = /(?:^|[:;])\s*(?:from(?=[\s.])([\s.\p{L}\p{N}_]+?)\bimport\b|import\s)([^;]*)/gu;
const DYNAMIC = /\b(?:import_module|__import__)\s*\(\s*(?:"([\w.]+)"\s*[,)])?/g;
const TYPE_CHECKING = /^\s*(?:el)?if\s*\(?\s*(?:\w+\.)?TYPE_CHECKING\s*\)?\s*:/;

/**
 * In a specifier, a colon stands before a name that may be a module or just something in one: `os:path`.
 * Undefined if a bracket is left open, since imports after it would be missed.
 */
export function pythonImportsOf(source: string): Import[] | undefined {
  const lines = logicalLines(source);
  if (!lines) return undefined;
  const imports: Import[] = [];
  /** The indentation of the `if TYPE_CHECKING` whose block this is. */
  let guard = Infinity;
  for (const { text, line } of lines) {
    const indentation = text.search(/\S/);
    if (indentation <= guard) guard = TYPE_CHECKING.test(text) ? indentation : Infinity;
    const kinds: Import['kinds'] = guard < Infinity ? ['TypeImport'] : [];
    for (const match of text.matchAll(STATEMENT)) {
      const module = match.at(1)?.replace(/\s/g, '');
      const names = match[2].split(',').map((item) => item.replace(/\sas\s.*/s, '').replace(/[\s()]/g, ''));
      for (const name of names.filter(Boolean))
        imports.push({ specifier: module === undefined ? name : `${module}:${name}`, kinds, line });
    }
    if (!/^\s*def\s/.test(text))
      for (const match of text.matchAll(DYNAMIC))
        imports.push({ specifier: match.at(1), kinds: ['DynamicImport'], line });
  }
  return imports;
}

export class PythonResolver {
  /** The folders from which absolute imports start: the folder itself, and each that holds an outermost package. */
  private readonly roots: readonly string[];

  /** `name` is the folder's own, under which it is imported if it is a package. */
  constructor(
    private readonly files: ProjectFiles,
    private readonly name: string | undefined,
  ) {
    const sources = [...files.own].filter((path) => path.endsWith('.py'));
    const packages = sources.filter((path) => /(^|\/)__init__\.py$/.test(path)).map(folderOf);
    const holders = packages.map((folder) => this.rootAbove(folder)).sort((a, b) => a.length - b.length);
    this.roots = [...new Set([files.root, join(files.root, 'src'), ...holders])].filter(
      (root) => !this.isPackage(root),
    );
  }

  resolve(from: string, specifier: string): Resolution {
    const [, dots = '', module = '', member = ''] = /^(\.*)([^:]*):?(.*)$/s.exec(specifier) ?? [];
    const parts = module.split('.').filter(Boolean);
    if (dots !== '') return this.find(join(folderOf(from), '../'.repeat(dots.length - 1)), parts, member);
    if (parts[0] === this.name && this.isPackage(this.files.root))
      return this.find(this.files.root, parts.slice(1), member);

    const own = this.rootAbove(folderOf(from));
    const roots = [...(this.isPackage(own) ? [] : [own]), ...this.roots];
    const found = roots.map((root) => this.find(root, parts, member)).find(Boolean);
    const isOwn = roots.some((root) => this.isPackage(join(root, parts[0])));
    return found ?? (isOwn ? undefined : { package: parts[0] });
  }

  private find(root: string, parts: readonly string[], member: string): Resolution {
    const path = join(root, parts.join('/'));
    const stems = member === '' || member === '*' ? [path] : [join(path, member), path];
    const file = stems
      .flatMap((stem) => [join(stem, '__init__.py'), `${stem}.py`])
      .find((each) => this.files.has(each));
    return file === undefined ? undefined : { file };
  }

  /** The folder above the outermost package that holds `folder`; `folder` itself if none does. */
  private rootAbove(folder: string): string {
    const outermost = upwardFrom(folder).findLast((each) => this.isPackage(each));
    return outermost === undefined ? folder : folderOf(outermost);
  }

  private isPackage(folder: string): boolean {
    return this.files.has(join(folder, '__init__.py'));
  }
}
