// The imports of a Python file, and the files that they mean.

import type { Import } from './imports';
import { folderOf, join, upwardFrom } from './paths';
import type { ProjectFiles } from './project-files';
import type { Resolution } from './resolver';

const STRING_OR_COMMENT =
  /#.*|"""(?:\\[^]|[^\\])*?"""|'''(?:\\[^]|[^\\])*?'''|"(?:\\[^]|[^\\"\n])*"|'(?:\\[^]|[^\\'\n])*'/g;
const STATEMENT = /(?:^|[:;])\s*(?:from(?=[\s.])([\s.\p{L}\p{N}_]+?)\bimport\b|import\s)([^;]*)/gu;
const DYNAMIC = /\b(?:import_module|__import__)\s*\(\s*(?:"([\w.]+)"\s*[,)])?/g;
const TYPE_CHECKING = /^\s*(?:el)?if\s*\(?\s*(?:\w+\.)?TYPE_CHECKING\s*\)?\s*:/;

/** In a specifier, a colon stands before a name that may be a module or just something in one: `os:path`. */
export function pythonImportsOf(text: string): Import[] {
  const imports: Import[] = [];
  /** The indentation of the `if TYPE_CHECKING` whose block this is. */
  let guard = Infinity;
  for (const line of logicalLines(text)) {
    const indentation = line.search(/\S/);
    if (indentation <= guard) guard = TYPE_CHECKING.test(line) ? indentation : Infinity;
    const kinds: Import['kinds'] = guard < Infinity ? ['TypeImport'] : [];
    for (const match of line.matchAll(STATEMENT)) {
      const module = match.at(1)?.replace(/\s/g, '');
      const names = match[2].split(',').map((item) => item.replace(/\sas\s.*/s, '').replace(/[\s()]/g, ''));
      for (const name of names.filter(Boolean))
        imports.push({ specifier: module === undefined ? name : `${module}:${name}`, kinds });
    }
    if (!/^\s*def\s/.test(line))
      for (const match of line.matchAll(DYNAMIC))
        imports.push({ specifier: match.at(1), kinds: ['DynamicImport'] });
  }
  return imports;
}

/** Without comments and blank lines. A string stays only if it could be a module's name. */
function logicalLines(text: string): string[] {
  const code = text
    .replace(/\r\n?/g, '\n')
    .replace(STRING_OR_COMMENT, (found) =>
      found.startsWith('#') ? '' : `"${/^["']([\w.]+)["']$/.exec(found)?.[1] ?? ''}"`,
    )
    .replaceAll('\\\n', ' ');
  const lines: string[] = [];
  let depth = 0;
  for (const line of code.split('\n')) {
    if (depth > 0) lines[lines.length - 1] += ` ${line}`;
    else if (line.trim() !== '') lines.push(line);
    depth = Math.max(0, depth + line.replace(/[^([{]/g, '').length - line.replace(/[^)\]}]/g, '').length);
  }
  return lines;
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
