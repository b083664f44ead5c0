// A folder of JavaScript, TypeScript or Python, as RSF.

import { languageOf } from '../../code/languages';
import { isCode, isInOtherLanguage } from '../../code/selection';
import { counted } from '../../text/words';
import { ModelWriter, type Extraction, type ProgressListener } from '../model-writer';
import { importsOf, type Import } from './imports';
import { addFile, COLUMNS, type ModelRelation } from './model';
import { inside, join } from './paths';
import { ProjectFiles, type SourceFolder } from './project-files';
import { pythonImportsOf, PythonResolver } from './python';
import { Resolver, type Resolution } from './resolver';

export interface ExtractOptions {
  /** Goes before every path, to keep this folder's files apart from another's. */
  readonly prefix?: string | undefined;
  readonly progress?: ProgressListener;
}

export async function extract(
  folder: SourceFolder,
  { prefix = '', progress }: ExtractOptions = {},
): Promise<Extraction> {
  const files = new ProjectFiles(folder);
  const extractor = new Extractor(files, prefix, folder.name);
  const { model } = extractor;
  // Declarations beside their own JavaScript would count that module twice.
  const code = [...files.own].filter(
    (path) => isCode(path) && !(path.endsWith('.d.ts') && files.own.has(path.replace(/\.d\.ts$/, '.js'))),
  );
  for (const [done, path] of code.entries()) {
    progress?.(done, code.length);
    await extractor.read(path);
  }
  for (const path of [...files.own].filter(isInOtherLanguage)) model.add('Unread', extractor.nameOf(path));
  for (const path of files.damaged) model.add('Unparsed', extractor.nameOf(path));

  const summary = summaryOf(code.length, (relation) => model.count(relation));
  return {
    kind: 'sources',
    rsf: model.toRsf(summary),
    files: code.map((path) => extractor.nameOf(path)),
    summary,
  };
}

function summaryOf(fileCount: number, size: (relation: ModelRelation) => number): string {
  const ifAny = (relation: ModelRelation, noun: string, rest: string): string[] =>
    size(relation) > 0 ? [`${counted(size(relation), noun)} ${rest}`] : [];
  const parts = [
    counted(fileCount, 'source file'),
    `${counted(size('Imports'), 'import')} between them`,
    counted(size('Unresolved'), 'unresolved import'),
    ...ifAny('Outside', 'import', 'from outside the folder'),
    ...ifAny('Unparsed', 'file', 'that could not be parsed'),
    ...ifAny('Unread', 'file', 'in other languages, not read'),
  ];
  return `${parts.join(', ')}.`;
}

/** An import of several kinds goes by the first of these. */
const KIND_WORDS = [
  ['TypeImport', 'type'],
  ['DynamicImport', 'dynamic'],
  ['Requires', 'require'],
  ['ReExports', 're-export'],
] as const;

function wordFor(kinds: Import['kinds']): string {
  return KIND_WORDS.find(([kind]) => kinds.includes(kind))?.[1] ?? 'static';
}

class Extractor {
  readonly model = new ModelWriter(Object.keys(COLUMNS) as ModelRelation[]);
  private readonly resolver: Resolver;
  private readonly python: PythonResolver;

  constructor(
    private readonly files: ProjectFiles,
    private readonly prefix: string,
    folderName: string | undefined,
  ) {
    this.resolver = new Resolver(files);
    this.python = new PythonResolver(files, folderName);
  }

  /** A file outside the folder goes by its own name alone. */
  nameOf(path: string): string {
    return join(this.prefix, inside(this.files.root, path) ?? `../${path.slice(path.lastIndexOf('/') + 1)}`);
  }

  /** The imports of a file, each with what it leads to. Undefined if the file cannot be parsed. */
  private async resolvedImports(
    path: string,
    text: string,
  ): Promise<(Import & { found: Resolution })[] | undefined> {
    if (languageOf(path) === 'python')
      return pythonImportsOf(text)?.map((each) => ({
        ...each,
        found: each.specifier === undefined ? undefined : this.python.resolve(path, each.specifier),
      }));
    const settings = await this.resolver.tsconfigs.settingsFor(path);
    const imports = importsOf(path, text, !settings.verbatimModuleSyntax && !settings.emitDecoratorMetadata);
    const resolve = async ({ specifier, kinds, isAmd }: Import): Promise<Resolution> =>
      specifier === undefined
        ? undefined
        : this.resolver.resolve({
            from: path,
            specifier,
            isRequire: kinds.includes('Requires'),
            isAmd,
            settings,
          });
    return imports && Promise.all(imports.map(async (each) => ({ ...each, found: await resolve(each) })));
  }

  async read(path: string): Promise<void> {
    const { add } = this.model;
    const name = this.nameOf(path);
    const text = await this.files.text(path);
    const imports = text === undefined ? undefined : await this.resolvedImports(path, text);
    addFile(name, add);
    add('Lines', name, String(text ? text.replace(/\n$/, '').split('\n').length : 0));
    if (!imports) add('Unparsed', name);

    const importsByTarget = new Map<string, Import[]>();
    for (const each of imports ?? []) {
      const { specifier, found, isTentative } = each;
      if (isTentative && !(found && 'file' in found && found.file !== path)) continue;
      if (!found || specifier === undefined) add('Unresolved', name, specifier ?? '(computed)');
      else if ('package' in found) add('UsesPackage', name, found.package);
      else if (!this.files.own.has(found.file)) add('Outside', name, specifier);
      else importsByTarget.set(found.file, [...(importsByTarget.get(found.file) ?? []), each]);
    }
    for (const [file, uses] of importsByTarget) {
      const target = this.nameOf(file);
      addFile(target, add);
      add('Imports', name, target);
      for (const { line, kinds } of uses) add('ImportAt', name, target, String(line), wordFor(kinds));
      // So that Imports & !TypeImport is what is needed at run time, a pair counts as such only if all its imports are.
      for (const kind of uses.flatMap(({ kinds }) => kinds))
        if (kind !== 'TypeImport' || uses.every(({ kinds }) => kinds.includes(kind))) add(kind, name, target);
    }
  }
}
