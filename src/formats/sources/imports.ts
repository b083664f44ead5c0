import { parse, type ParserPlugin } from '@babel/parser';
import type { ModelRelation } from './model';

export interface Import {
  /** Undefined where it is computed when the program runs. */
  readonly specifier: string | undefined;
  readonly kinds: readonly ModelRelation[];
}

/** As much of Babel's tree as is looked at. */
interface Syntax {
  readonly type: string;
  readonly name?: string;
  readonly value?: unknown;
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

/** Undefined if the file cannot be parsed. */
export function importsOf(path: string, text: string): Import[] | undefined {
  const tree = parseLeniently(path, text);
  if (!tree) return undefined;
  const imports: (Import & { at: number })[] = [];
  const pending: unknown[] = [tree];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const node = next as Syntax & { start: number };
    const found = importIn(node);
    if (found) imports.push({ ...found, at: node.start });
    for (const [key, child] of Object.entries(node))
      if (typeof child === 'object' && child !== null && key !== 'loc') pending.push(child);
  }
  return imports.sort((a, b) => a.at - b.at);
}

function parseLeniently(path: string, text: string): object | undefined {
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

function importIn(node: Syntax): Import | undefined {
  const isType = (part: Syntax): boolean => (part.importKind ?? part.exportKind ?? '').startsWith('type');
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
    case 'TSImportType':
      return { specifier: textOf(node.argument?.literal ?? node.argument), kinds: ['TypeImport'] };
    case 'TSImportEqualsDeclaration': {
      const external = node.moduleReference?.expression;
      return external && { specifier: textOf(external), kinds: ['Requires', ...typeOnly()] };
    }
    case 'CallExpression':
      return node.callee?.name === 'require' && node.arguments?.length === 1
        ? { specifier: textOf(node.arguments[0]), kinds: ['Requires'] }
        : undefined;
    default:
      return undefined;
  }
}

function textOf(node: Syntax | null | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value as string;
  return node?.quasis?.length === 1 ? node.quasis[0].value.cooked : undefined;
}
