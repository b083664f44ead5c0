// Finds what an import means, as TypeScript does, and then by the conventions of bundlers and frameworks.

import { packageOf } from './model';
import { entriesOf, mappedBy, Packages, type Package } from './packages';
import { bestPattern, folderOf, inside, join, upwardFrom } from './paths';
import type { ProjectFiles } from './project-files';
import { Tsconfigs, type CompilerSettings } from './tsconfig';

/** A module comes before its declarations, which are not files of the model if they lie beside it. */
const EXTENSIONS = [
  '.ts',
  '.tsx',
  '.js',
  '.jsx',
  '.d.ts',
  '.mts',
  '.cts',
  '.mjs',
  '.cjs',
  '.json',
  '.vue',
  '.svelte',
];
const BUILT = /^(?:(?:dist|lib|build|out|esm?|cjs|types)\/)+/;
const PACKAGE_NAME = /^(node:)?(@[\w.-]+\/)?\w[\w.-]*(\/|$)/;
/** Modules that a runtime or a framework supplies, such as astro:content and SvelteKit's $app/stores. */
const SUPPLIED = /^(?!node:)([a-z][\w-]+:|\$(?:app|env|service-worker)\b)/;

export type Resolution = { readonly file: string } | { readonly package: string } | undefined;

export interface Request {
  readonly from: string;
  readonly specifier: string;
  readonly isRequire: boolean;
  readonly isAmd?: boolean | undefined;
  readonly settings: CompilerSettings;
}

export class Resolver {
  readonly tsconfigs: Tsconfigs;
  private readonly packages: Packages;

  constructor(private readonly files: ProjectFiles) {
    this.packages = new Packages(files);
    this.tsconfigs = new Tsconfigs(files, this.packages);
  }

  async resolve(written: Request): Promise<Resolution> {
    // Bundlers take a query after the name, and loaders before it.
    const request = { ...written, specifier: written.specifier.replace(/^.*!|\?.*$/gs, '') };
    const { specifier } = request;
    if (/^\.\.?(\/|$)/.test(specifier)) return this.relative(request);

    const alias = bestPattern(request.settings.paths?.entries ?? [], specifier);
    const { baseUrl, paths } = request.settings;
    const aliased = (alias?.value ?? []).map((target) =>
      join(target.startsWith('/') ? '' : (baseUrl ?? paths?.folder ?? ''), alias?.fill(target) ?? ''),
    );
    const configured = await this.firstOf(
      [...aliased, ...(baseUrl === undefined ? [] : [join(baseUrl, specifier)])],
      request,
    );
    if (configured) return configured;
    if (specifier.startsWith('#')) return this.subpathImport(request);

    const member = PACKAGE_NAME.test(specifier)
      ? await this.packages.named(packageOf(specifier), folderOf(request.from))
      : undefined;
    if (member)
      return this.inPackage(
        member,
        entriesOf(member, `.${specifier.slice(packageOf(specifier).length)}`, conditionsOf(request)),
        request,
      );
    const isOwnAlias =
      alias !== undefined && alias.key !== '*' && !aliased.some((path) => path.includes('node_modules'));
    return (
      (await this.fromAmdBase(request)) ??
      (await this.byConvention(request)) ??
      this.external(request, isOwnAlias)
    );
  }

  private async relative(request: Request): Promise<Resolution> {
    const path = join(folderOf(request.from), request.specifier);
    const roots = request.settings.rootDirs ?? [];
    const below = roots
      .flatMap((root) => inside(root, path) ?? [])
      .sort((a, b) => a.length - b.length)
      .at(0);
    const isFolder = /(^|\/)\.{0,2}$/.test(request.specifier);
    const found = isFolder
      ? await this.asFolder(path, request)
      : await this.firstOf(
          [path, ...(below === undefined ? [] : roots.map((root) => join(root, below)))],
          request,
        );
    // SvelteKit generates these.
    return found ?? (/\/\$types(\.js)?$/.test(request.specifier) ? { package: '$types' } : undefined);
  }

  private async subpathImport(request: Request): Promise<Resolution> {
    const owner = (await this.packages.around(folderOf(request.from))).at(0);
    const targets = mappedBy(owner?.manifest.imports, request.specifier, conditionsOf(request));
    const bare = targets.at(0)?.match(PACKAGE_NAME)?.input;
    if (bare !== undefined) return this.resolve({ ...request, specifier: bare });
    return owner && this.inPackage(owner, targets, request);
  }

  /** An entry that has yet to be built stands for the source that it is built from. */
  private async inPackage(
    { folder }: Package,
    entries: readonly string[],
    request: Request,
  ): Promise<Resolution> {
    const { outDir, rootDir = join(folder, 'src') } = (await this.tsconfigs.settingsIn(folder)) ?? {};
    const paths = entries.map((entry) => join(folder, entry));
    const sources = paths.flatMap((path) => {
      const stem = path.replace(/(\.d)?\.[cm]?[jt]s$/, '');
      const emitted = outDir === undefined ? undefined : inside(outDir, stem);
      const conventional = join(folder, `src/${inside(folder, stem)?.replace(BUILT, '') ?? ''}`);
      return emitted === undefined ? [conventional] : [join(rootDir, emitted), conventional];
    });
    const isMain = request.specifier === packageOf(request.specifier) && !request.specifier.startsWith('#');
    return this.firstOf([...paths, ...sources, ...(isMain ? [join(folder, 'src/index')] : [])], request);
  }

  /** An AMD loader's base folder is taken to be the nearest above the file in which the name leads to another file. */
  private async fromAmdBase(request: Request): Promise<Resolution> {
    const { from, specifier, isAmd } = request;
    if (!isAmd || (await this.packages.dependency(folderOf(from), packageOf(specifier)))) return undefined;
    return upwardFrom(folderOf(from))
      .map((base) => this.asFile(join(base, specifier), request))
      .find((found) => found && 'file' in found && found.file !== from && this.files.own.has(found.file));
  }

  /** Aliases that are set in a bundler's configuration, which is a program and cannot be read. */
  private async byConvention(request: Request): Promise<Resolution> {
    const [, prefix, rest] = /^(\$lib(?=\/|$)|[@~]{0,2}(?=\/))(.*)/s.exec(request.specifier) ?? [];
    if (rest === undefined) return undefined;
    const folder = (await this.packages.around(folderOf(request.from))).at(0)?.folder ?? this.files.root;
    const bases = prefix === '$lib' ? ['src/lib'] : ['src', '.', 'public'];
    return this.firstOf(
      bases.map((base) => join(folder, base + rest)),
      request,
    );
  }

  /** Undefined for a name that is likelier a file of the project than a package. */
  private async external(request: Request, isOwnAlias: boolean): Promise<Resolution> {
    const { specifier, from } = request;
    const supplied = SUPPLIED.exec(specifier);
    if (supplied) return { package: supplied[1].replace(/:$/, '') };
    if (!PACKAGE_NAME.test(specifier)) return undefined;
    const name = packageOf(specifier);
    if (specifier.startsWith('node:') || (await this.packages.dependency(folderOf(from), name)))
      return { package: name };
    const { root } = this.files;
    const looksOwn =
      !NODE_MODULES.has(name) &&
      (await this.firstOf([join(root, specifier), join(root, `src/${specifier}`)], request));
    return isOwnAlias || looksOwn ? undefined : { package: name };
  }

  private async firstOf(paths: readonly string[], request: Request): Promise<Resolution> {
    for (const path of paths) {
      const found = this.asFile(path, request) ?? (await this.asFolder(path, request));
      if (found) return found;
    }
    return undefined;
  }

  private asFile(path: string, { settings: { moduleSuffixes = [''] } }: Request): Resolution {
    // TypeScript imports a.ts as a.js.
    const [, stem, kind] = /^(.*)\.([cm]?)jsx?$/s.exec(path) ?? [];
    const declared = /^(.*)\.d\.ts$/s.exec(path)?.[1];
    const candidates = [
      ...(stem === undefined ? [] : [`${stem}.${kind}ts`, `${stem}.tsx`]),
      ...(declared === undefined ? [] : [`${declared}.js`]),
      path,
      ...(stem === undefined ? [] : [`${stem}.jsx`, `${stem}.d.${kind}ts`]),
      ...EXTENSIONS.map((extension) => path + extension),
    ];
    const file = candidates
      .flatMap((candidate) =>
        moduleSuffixes.map((suffix) =>
          candidate.replace(/(\.d)?\.\w+$|$/, (extension) => suffix + extension),
        ),
      )
      .find((candidate) => this.files.has(candidate));
    return file === undefined ? undefined : { file };
  }

  private async asFolder(folder: string, request: Request): Promise<Resolution> {
    const found = this.files.has(join(folder, 'package.json')) ? await this.packages.at(folder) : undefined;
    const entries = found
      ? entriesOf({ folder, manifest: { ...found.manifest, exports: undefined } }, '.', [])
      : ['index'];
    return entries
      .flatMap((entry) => [join(folder, entry), join(folder, `${entry}/index`)])
      .map((path) => this.asFile(path, request))
      .find(Boolean);
  }
}

const NODE_MODULES = new Set(
  `assert async_hooks buffer child_process cluster console constants crypto dgram dns domain events fs http http2 https
  inspector module net os path perf_hooks process punycode querystring readline repl stream string_decoder test timers tls
  tty url util v8 vm worker_threads zlib`.split(/\s+/),
);

function conditionsOf({ isRequire, settings: { customConditions = [] } }: Request): string[] {
  return [...customConditions, 'source', 'types', isRequire ? 'require' : 'import', 'default'];
}
