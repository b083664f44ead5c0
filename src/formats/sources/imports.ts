import { parse, type ParserPlugin } from '@babel/parser';
import { scriptsIn, type Script } from '../../code/components';
import { Source } from '../../text/source';
import type { ModelRelation } from './model';

export interface Import {
  /** Undefined where it is computed when the program runs. */
  readonly specifier: string | undefined;
  readonly kinds: readonly ModelRelation[];
  readonly line: number;
  /** Counts only if it leads to a file of the folder, as with `declare module`, which may also make one up. */
  readonly isTentative?: boolean;
  /** Its name may start from a base folder, which only the loader's configuration knows. */
  readonly isAmd?: boolean;
}

type UnplacedImport = Omit<Import, 'line'>;

/** As much of Babel's tree as is looked at. */
interface Syntax {
  readonly type: string;
  readonly loc: { readonly start: { readonly line: number } };
  readonly name?: string;
  readonly value?: unknown;
  readonly computed?: boolean;
  readonly local?: Syntax;
  readonly id?: Syntax;
  readonly elements?: readonly (Syntax | null)[];
  readonly importKind?: string;
  readonly exportKind?: string;
  readonly source?: Syntax | null;
  readonly argument?: Syntax;
  readonly literal?: Syntax;
  readonly callee?: Syntax;
  readonly expression?: Syntax;
  readonly moduleReference?: Syntax;
  readonly arguments?: readonly Syntax[];
  readonly specifiers?: readonly Syntax[];
  readonly quasis?: readonly { readonly value: { readonly cooked: string } }[];
}

/** The keys under which, and the nodes in which, a name can only mean a type. */
const TYPE_KEYS = new Set([
  'typeAnnotation',
  'returnType',
  'typeParameters',
  'typeArguments',
  'superTypeParameters',
  'implements',
]);
const TYPE_NODES = new Set(['TSInterfaceDeclaration', 'TSTypeAliasDeclaration', 'TSDeclareFunction']);
const REFERENCE = /^\/\/\/\s*<reference\s+(path|types)\s*=\s*["']([^"']+)/gm;
/** What AMD hands to a module without loading it. */
const AMD_BUILT_INS = ['require', 'exports', 'module'];

/**
 * Undefined if the file cannot be parsed. `dropsTypeImports` says that the compiler removes an import whose names are
 * used only as types.
 */
export function importsOf(path: string, text: string, dropsTypeImports: boolean): Import[] | undefined {
  const { scripts, sources, markup } = scriptsIn(path, text);
  const trees = scripts.map((script) => parseLeniently(script));
  if (trees.includes(undefined)) return undefined;

  const { nodes, values, types } = survey(trees);
  // A template may write MyButton as my-button, and a directive vFocus as v-focus.
  const inMarkup = new Set(
    markup
      .toLowerCase()
      .match(/[\w$-]+/g)
      ?.flatMap((word) => [word.replace(/[-$]/g, ''), ...word.split('-')]),
  );
  const isOnlyType = (name: string): boolean =>
    dropsTypeImports && types.has(name) && !values.has(name) && !inMarkup.has(name.toLowerCase());
  const isAmd = nodes.some(({ callee }) => callee?.name === 'define');
  return [
    ...scripts.flatMap(referencesIn),
    ...sources.map((source) => ({ ...source, kinds: [] })),
    ...nodes.flatMap((node) => {
      const found = node.type === 'CallExpression' ? requiredBy(node, isAmd) : [importIn(node, isOnlyType)];
      return found.flatMap((each) => (each ? { ...each, line: node.loc.start.line } : []));
    }),
  ];
}

/** Triple-slash references. */
function referencesIn(script: Script): Import[] {
  const source = new Source('', script.text);
  return Array.from(script.text.matchAll(REFERENCE), ({ 1: kind, 2: name, index }): Import => {
    const line = script.line + source.lineOf(index) - 1;
    return kind === 'path'
      ? { specifier: name.startsWith('.') ? name : `./${name}`, kinds: [], line }
      : { specifier: name, kinds: ['TypeImport'], line };
  });
}

/** The nodes that may import, and the names that are used as values and as types. */
function survey(trees: readonly unknown[]): { nodes: Syntax[]; values: Set<string>; types: Set<string> } {
  const found = { nodes: [] as Syntax[], values: new Set<string>(), types: new Set<string>() };
  const pending = trees.map((tree) => ({ node: tree as Syntax, isInType: false }));
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node } = next;
    const isInType = next.isInType || TYPE_NODES.has(node.type) || node.exportKind === 'type';
    if (/Import|Export|^CallExpression$|^TSModuleDeclaration$/.test(node.type)) found.nodes.push(node);
    if (node.type === 'ImportDeclaration') continue;
    if (node.name && node.type.endsWith('Identifier')) found[isInType ? 'types' : 'values'].add(node.name);
    for (const [key, child] of Object.entries(node) as [string, unknown][]) {
      const isLabel = (key === 'key' || key === 'property') && !node.computed;
      if (typeof child === 'object' && child !== null && key !== 'loc' && !isLabel)
        pending.push({ node: child as Syntax, isInType: isInType || TYPE_KEYS.has(key) });
    }
  }
  return found;
}

/** CommonJS's `require(name)`, and AMD's `define([names], …)` and `require([names], …)`. */
function requiredBy({ callee, arguments: args = [] }: Syntax, isInAmd: boolean): UnplacedImport[] {
  const list = args.slice(0, 2).find(({ type }) => type === 'ArrayExpression')?.elements;
  if (list && ['define', 'require', 'requirejs'].includes(callee?.name ?? ''))
    return list.map(textOf).flatMap(amdImports);
  if (callee?.name !== 'require' || args.length !== 1) return [];
  return isInAmd ? amdImports(textOf(args[0])) : [{ specifier: textOf(args[0]), kinds: ['Requires'] }];
}

/** `plugin!resource` loads the plugin. What the resource means is up to that, but it often names files. */
function amdImports(id: string | undefined): UnplacedImport[] {
  if (id !== undefined && AMD_BUILT_INS.includes(id)) return [];
  const [module, ...resources] = id?.split(/[!?:,]/) ?? [undefined];
  const names = id?.includes('!') ? [module, ...resources.filter(Boolean)] : [id];
  return names.map((specifier, i) => ({ specifier, kinds: ['Requires'], isAmd: true, isTentative: i > 0 }));
}

function parseLeniently({ extension: path, text, line }: Script): object | undefined {
  const typescript: ParserPlugin = ['typescript', { dts: /\.d\.[cm]?ts$/.test(path) }];
  let dialects: ParserPlugin[][] = [['jsx'], ['jsx', 'flow']];
  if (/\.[cm]?ts$/.test(path)) dialects = [[typescript]];
  if (path.endsWith('.tsx')) dialects = [[typescript, 'jsx']];
  for (const dialect of dialects) {
    for (const decorators of ['decorators-legacy', 'decorators'] as const) {
      try {
        const plugins: ParserPlugin[] = [
          ...dialect,
          decorators,
          'decoratorAutoAccessors',
          'deprecatedImportAssert',
          'exportDefaultFrom',
        ];
        return parse(text, {
          sourceType: 'unambiguous',
          startLine: line,
          errorRecovery: true,
          attachComment: false,
          createImportExpressions: true,
          plugins,
        }).program;
      } catch {
        // The next dialect may fit.
      }
    }
  }
  return undefined;
}

function importIn(node: Syntax, isOnlyType: (name: string) => boolean): UnplacedImport | undefined {
  const isType = (part: Syntax): boolean =>
    (part.importKind ?? part.exportKind ?? '').startsWith('type') ||
    (node.type === 'ImportDeclaration' && isOnlyType(part.local?.name ?? ''));
  const typeOnly = (): ModelRelation[] =>
    isType(node) || (node.specifiers?.length && node.specifiers.every(isType)) ? ['TypeImport'] : [];
  switch (node.type) {
    case 'ImportDeclaration':
      return { specifier: textOf(node.source), kinds: typeOnly() };
    case 'ExportNamedDeclaration':
    case 'ExportAllDeclaration':
      return node.source
        ? { specifier: textOf(node.source), kinds: ['ReExports', ...typeOnly()] }
        : undefined;
    case 'ImportExpression':
      return { specifier: textOf(node.source), kinds: ['DynamicImport'] };
    case 'TSModuleDeclaration':
      return { specifier: textOf(node.id), kinds: ['TypeImport'], isTentative: true };
    case 'TSImportType':
      return { specifier: textOf(node.argument?.literal ?? node.argument), kinds: ['TypeImport'] };
    case 'TSImportEqualsDeclaration': {
      const external = node.moduleReference?.expression;
      return external && { specifier: textOf(external), kinds: ['Requires', ...typeOnly()] };
    }

    default:
      return undefined;
  }
}

function textOf(node: Syntax | null | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value as string;
  return node?.quasis?.length === 1 ? node.quasis[0].value.cooked : undefined;
}
