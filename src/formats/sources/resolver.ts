import { folderOf, packageOf } from './model';

const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.cts', '.mjs', '.cjs', '.d.ts', '.json'];

export type Resolution = { readonly file: string } | { readonly package: string } | undefined;

interface Aliases {
  readonly baseUrl?: string;
  /** Patterns with their targets, and the folder of the file that gave them. */
  readonly paths?: { readonly folder: string; readonly entries: readonly (readonly [string, unknown])[] };
}

interface Config {
  readonly extends?: unknown;
  readonly references?: readonly { readonly path?: unknown }[];
  readonly compilerOptions?: { readonly baseUrl?: unknown; readonly paths?: unknown };
}

export function isConfig(path: string): boolean {
  return /(^|\/)[jt]sconfig[\w.-]*\.json$/.test(path);
}

/** Finds what an import means, much as TypeScript and bundlers do. */
export class Resolver {
  private readonly aliases = new Map<string, Aliases>();

  /** `configs` are the texts of the tsconfig and jsconfig files, by path. */
  constructor(
    private readonly paths: ReadonlySet<string>,
    private readonly configs: ReadonlyMap<string, string>,
  ) {}

  resolve(from: string, written: string): Resolution {
    const specifier = written.replace(/\?.*$/s, '');
    if (/^\.\.?(\/|$)/.test(specifier)) return this.find(join(folderOf(from), specifier));
    const { baseUrl, paths } = this.aliasesFor(folderOf(from));
    let aliased = false;
    for (const [pattern, targets] of paths?.entries ?? []) {
      const [head, tail] = pattern.split('*');
      if (tail === undefined ? specifier !== head : !specifier.startsWith(head) || !specifier.endsWith(tail))
        continue;
      const middle = specifier.slice(head.length, specifier.length - (tail?.length ?? 0));
      const candidates = [targets].flat().filter((target) => typeof target === 'string');
      const found = candidates
        .map((target) =>
          this.find(
            join(
              baseUrl ?? paths?.folder ?? '',
              target.replace('*', () => middle),
            ),
          ),
        )
        .find(Boolean);
      if (found) return found;
      aliased ||= head !== '' && !candidates.some((target) => target.includes('node_modules'));
    }
    const based = baseUrl === undefined ? undefined : this.find(join(baseUrl, specifier));
    if (based || aliased) return based;
    return /^(node:)?(@[\w.-]+\/)?\w[\w.-]*(\/|$)/.test(specifier)
      ? { package: packageOf(specifier) }
      : undefined;
  }

  private find(path: string): Resolution {
    // TypeScript imports a.ts as a.js.
    const sources = [path.replace(/\.([cm]?)js(x?)$/, '.$1ts$2'), path.replace(/\.js$/, '.tsx')];
    const candidates = [
      ...sources,
      path,
      path.replace(/\.js$/, '.d.ts'),
      ...[path, join(path, 'index')].flatMap((stem) => EXTENSIONS.map((extension) => stem + extension)),
    ];
    const file = candidates.find((candidate) => this.paths.has(candidate));
    return file === undefined ? undefined : { file };
  }

  private aliasesFor(folder: string): Aliases {
    let aliases = this.aliases.get(folder);
    if (!aliases) {
      const own = ['tsconfig.json', 'jsconfig.json']
        .map((name) => join(folder, name))
        .find((path) => this.configs.has(path));
      if (own) aliases = this.read(own, []);
      else aliases = folder === '' ? {} : this.aliasesFor(folderOf(folder));
      this.aliases.set(folder, aliases);
    }
    return aliases;
  }

  private read(path: string, seen: readonly string[]): Aliases {
    const config = seen.includes(path) ? {} : parseConfig(this.configs.get(path) ?? '{}');
    const folder = folderOf(path);
    // A project that only lists others, as Vite's templates do, takes their aliases too.
    const references = Array.isArray(config.references)
      ? (config.references as Config['references'])?.map((each) => each?.path)
      : [];
    const bases = [references, config.extends].flat().filter((base) => typeof base === 'string');
    const inherited = bases.map((base) =>
      this.read(join(folder, base.endsWith('.json') ? base : `${base}.json`), [...seen, path]),
    );
    const { baseUrl, paths } = config.compilerOptions ?? {};
    const entries =
      typeof paths === 'object' && paths
        ? Object.entries(paths).sort(([a], [b]) => prefixLength(b) - prefixLength(a))
        : undefined;
    const own = [
      typeof baseUrl === 'string' ? { baseUrl: join(folder, baseUrl) } : {},
      entries ? { paths: { folder, entries } } : {},
    ];
    return [...inherited, ...own].reduce<Aliases>((all, next) => ({ ...all, ...next }), {});
  }
}

function prefixLength(pattern: string): number {
  return pattern.includes('*') ? pattern.indexOf('*') : 1e6;
}

/** JSON with comments and trailing commas. One that cannot be read gives no aliases, and imports show as unresolved. */
function parseConfig(text: string): Config {
  const withoutComments = text.replace(/("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[^]*?\*\//g, '$1');
  try {
    return (
      (JSON.parse(withoutComments.replace(/("(?:[^"\\]|\\.)*")|,(?=\s*[}\]])/g, '$1')) as Config | null) ?? {}
    );
  } catch {
    return {};
  }
}

function join(folder: string, relative: string): string {
  const parts: string[] = [];
  for (const part of `${folder}/${relative}`.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return parts.join('/');
}
