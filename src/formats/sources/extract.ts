// A folder of JavaScript or TypeScript, as RSF.

import { sortByCodePoint } from '../../relation/universe';
import { counted } from '../../text/words';
import { decodeText } from '../decode';
import { rsfValue } from '../rsf-writer';
import { importsOf, type Import } from './imports';
import { addFile, COLUMNS, type Add, type ModelRelation } from './model';
import { isConfig, Resolver } from './resolver';
import { isCode, selectPaths } from './selection';

export interface SourceFolder {
  /** Of all files, from the folder down, with / between the parts. */
  readonly paths: readonly string[];
  read(path: string): Uint8Array | Promise<Uint8Array>;
}

export interface Extraction {
  readonly rsf: string;
  readonly files: number;
  /** One sentence on what was found. */
  readonly summary: string;
}

export async function extract(
  folder: SourceFolder,
  progress?: (done: number, total: number) => void,
): Promise<Extraction> {
  const paths = selectPaths(folder.paths);
  const textOf = async (path: string): Promise<string> => decodeText(path, await folder.read(path)).text;
  const configs = await Promise.all(
    [...paths].filter(isConfig).map(async (path) => [path, await textOf(path)] as const),
  );
  const resolver = new Resolver(paths, new Map(configs));

  const lines = new Map(Object.keys(COLUMNS).map((relation) => [relation, new Set<string>()]));
  const add: Add = (relation, ...values) => {
    lines
      .get(relation)
      ?.add(
        [
          relation,
          ...values.map((value) => rsfValue(value) ?? rsfValue(value.replace(/["\\\s]/g, '_'))),
        ].join('\t'),
      );
  };
  // Declarations beside their own JavaScript would count that module twice.
  const code = [...paths].filter(
    (path) => isCode(path) && !(path.endsWith('.d.ts') && paths.has(path.replace(/\.d\.ts$/, '.js'))),
  );
  for (const [done, path] of code.entries()) {
    progress?.(done, code.length);
    const text = await textOf(path);
    addFile(path, add);
    add('Lines', path, String(text.split('\n').length - (text === '' || text.endsWith('\n') ? 1 : 0)));
    const imports = importsOf(path, text);
    if (imports) addImports(path, imports, resolver, add);
    else add('Unparsed', path);
  }

  const size = (relation: ModelRelation): number => lines.get(relation)?.size ?? 0;
  const unparsed =
    size('Unparsed') > 0 ? `, ${counted(size('Unparsed'), 'file')} that could not be parsed` : '';
  const summary = `${counted(code.length, 'source file')}, ${counted(size('Imports'), 'import')} between them, ${counted(size('Unresolved'), 'unresolved import')}${unparsed}.`;
  const rsf = [`# ${summary}`, ...[...lines.values()].flatMap((each) => sortByCodePoint([...each])), ''].join(
    '\n',
  );
  return { rsf, files: code.length, summary };
}

function addImports(path: string, imports: readonly Import[], resolver: Resolver, add: Add): void {
  const kindsByTarget = new Map<string, (readonly ModelRelation[])[]>();
  for (const { specifier, kinds } of imports) {
    const found = specifier === undefined ? undefined : resolver.resolve(path, specifier);
    if (!found) add('Unresolved', path, specifier ?? '(computed)');
    else if ('package' in found) add('UsesPackage', path, found.package);
    else kindsByTarget.set(found.file, [...(kindsByTarget.get(found.file) ?? []), kinds]);
  }
  for (const [target, uses] of kindsByTarget) {
    addFile(target, add);
    add('Imports', path, target);
    // So that Imports & !TypeImport is what is needed at run time, a pair counts as such only if all its imports are.
    for (const kind of uses.flat())
      if (kind !== 'TypeImport' || uses.every((kinds) => kinds.includes(kind))) add(kind, path, target);
  }
}
