import type { CallExpression, Node } from '@babel/types';
import { scriptsIn, type Script } from '../../code/components';
import { parseScript } from '../../code/parsers/babel';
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
  const trees = scripts.map((script) => parseScript(script.text, script.language, script.line).tree);
  if (!trees.every((tree) => tree !== undefined)) return undefined;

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
  const isAmd = nodes.some((node) => node.type === 'CallExpression' && nameOf(node.callee) === 'define');
  return [
    ...scripts.flatMap(referencesIn),
    ...sources.map((source) => ({ ...source, kinds: [] })),
    ...nodes.flatMap((node) => {
      const found = node.type === 'CallExpression' ? loadedBy(node, isAmd) : [importIn(node, isOnlyType)];
      return found.flatMap((each) => (each ? { ...each, line: node.loc?.start.line ?? 0 } : []));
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
function survey(trees: readonly Node[]): { nodes: Node[]; values: Set<string>; types: Set<string> } {
  const found = { nodes: [] as Node[], values: new Set<string>(), types: new Set<string>() };
  const pending = trees.map((tree) => ({ node: tree, isInType: false }));
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node } = next;
    const isInType =
      next.isInType || TYPE_NODES.has(node.type) || ('exportKind' in node && node.exportKind === 'type');
    if (/Import|Export|^CallExpression$|^TSModuleDeclaration$/.test(node.type)) found.nodes.push(node);
    if (node.type === 'ImportDeclaration') continue;
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier')
      found[isInType ? 'types' : 'values'].add(node.name);
    for (const [key, child] of Object.entries(node) as [string, unknown][]) {
      const isLabel = (key === 'key' || key === 'property') && !('computed' in node && node.computed);
      if (typeof child === 'object' && child !== null && key !== 'loc' && !isLabel)
        pending.push({ node: child as Node, isInType: isInType || TYPE_KEYS.has(key) });
    }
  }
  return found;
}

/** `import(name)`, CommonJS's `require(name)`, and AMD's `define([names], …)` and `require([names], …)`. */
function loadedBy({ callee, arguments: args }: CallExpression, isInAmd: boolean): UnplacedImport[] {
  if (callee.type === 'Import') return [{ specifier: textOf(args.at(0)), kinds: ['DynamicImport'] }];
  const list = args.slice(0, 2).find((each) => each.type === 'ArrayExpression')?.elements;
  if (list && ['define', 'require', 'requirejs'].includes(nameOf(callee)))
    return list.map(textOf).flatMap(amdImports);
  if (nameOf(callee) !== 'require' || args.length !== 1) return [];
  return isInAmd ? amdImports(textOf(args[0])) : [{ specifier: textOf(args[0]), kinds: ['Requires'] }];
}

/** `plugin!resource` loads the plugin. What the resource means is up to that, but it often names files. */
function amdImports(id: string | undefined): UnplacedImport[] {
  if (id !== undefined && AMD_BUILT_INS.includes(id)) return [];
  const [module, ...resources] = id?.split(/[!?:,]/) ?? [undefined];
  const names = id?.includes('!') ? [module, ...resources.filter(Boolean)] : [id];
  return names.map((specifier, i) => ({ specifier, kinds: ['Requires'], isAmd: true, isTentative: i > 0 }));
}

function importIn(node: Node, isOnlyType: (name: string) => boolean): UnplacedImport | undefined {
  const isType = (part: Node): boolean =>
    ('importKind' in part && (part.importKind === 'type' || part.importKind === 'typeof')) ||
    ('exportKind' in part && part.exportKind === 'type') ||
    (node.type === 'ImportDeclaration' && 'local' in part && isOnlyType(nameOf(part.local)));
  const typeOnly = (names: readonly Node[] = []): ModelRelation[] =>
    isType(node) || (names.length > 0 && names.every(isType)) ? ['TypeImport'] : [];
  switch (node.type) {
    case 'ImportDeclaration':
      return { specifier: textOf(node.source), kinds: typeOnly(node.specifiers) };
    case 'ExportNamedDeclaration':
      if (!node.source) return undefined;
      return { specifier: textOf(node.source), kinds: ['ReExports', ...typeOnly(node.specifiers)] };
    case 'ExportAllDeclaration':
      return { specifier: textOf(node.source), kinds: ['ReExports', ...typeOnly()] };
    case 'TSModuleDeclaration':
      return { specifier: textOf(node.id), kinds: ['TypeImport'], isTentative: true };
    case 'TSImportType':
      return { specifier: textOf(node.argument), kinds: ['TypeImport'] };
    case 'TSImportEqualsDeclaration':
      return node.moduleReference.type === 'TSExternalModuleReference'
        ? { specifier: textOf(node.moduleReference.expression), kinds: ['Requires', ...typeOnly()] }
        : undefined;
    default:
      return undefined;
  }
}

function nameOf(node: Node): string {
  return node.type === 'Identifier' ? node.name : '';
}

function textOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value;
  return node?.type === 'TemplateLiteral' && node.quasis.length === 1
    ? node.quasis[0].value.cooked
    : undefined;
}
