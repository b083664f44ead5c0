// JavaScript and TypeScript: from Babel's trees to syntax nodes.

import type { ScriptLanguage } from '../../../../code/languages';
import type { ScriptParser } from '../../../../code/parser';
import {
  BARE_EXPRESSION,
  BINDER,
  BLOCK,
  EXPRESSION,
  FUNCTION,
  LOOSE,
  OPTIONAL,
  STATEMENT,
  token,
  type Grammar,
  type SyntaxNode,
} from '../grammar';

interface BabelNode {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly [field: string]: unknown;
}

/** What a name means where it stands. */
type Place = 'expression' | 'declaration' | 'other';

const setOf = (words: string): ReadonlySet<string> => new Set(words.split(' '));

const IGNORED_FIELDS = setOf('type start end loc range extra errors interpreter sourceType tail expression');
const OPTIONAL_FIELDS = setOf(
  'typeAnnotation returnType typeParameters superTypeParameters implements decorators',
);
/** TypeScript's words that a pattern need not repeat. */
const MODIFIERS = setOf('accessibility readonly declare abstract override definite');
const NAMING_FIELDS = setOf('key property label meta imported exported');
const DECLARING_FIELDS = setOf('id params param parameters');
const PATTERNS = setOf(
  'ObjectPattern ArrayPattern RestElement AssignmentPattern ObjectProperty TSParameterProperty',
);
const BLOCKS = setOf('Program BlockStatement SwitchCase StaticBlock TSModuleBlock');
const FUNCTIONS = setOf(
  'FunctionDeclaration FunctionExpression ArrowFunctionExpression ObjectMethod ClassMethod ClassPrivateMethod ClassBody',
);
const LOOSE_EXPRESSION =
  /^(Binary|Logical|Conditional|Assignment|Sequence|Unary|Await|Yield|ArrowFunction|TSAs|TSSatisfies)Expression$/;
/** Of TypeScript's nodes, these hold code that runs. */
const TYPED_CODE = /^TS(\w+Expression|TypeAssertion|Module\w+|Enum\w+|ExportAssignment|ParameterProperty)$/;
const CASTS = setOf('TSAsExpression TSSatisfiesExpression TSTypeAssertion');

const FRAMES: Grammar['frames'] = {
  expr: [
    ['(', '\n)'],
    ['async function* f() { (', '\n) }'],
  ],
  stmt: [
    ['', ''],
    ['async function* f() { ', '\n}'],
    ['class C { ', '\n}'],
  ],
};

export function scriptGrammar(parse: ScriptParser, language: ScriptLanguage): Grammar {
  return {
    title: language === 'javascript' ? 'JavaScript' : 'TypeScript',
    frames: FRAMES,
    hasBraces: true,
    parse(text) {
      const { tree, fault } = parse(text, language);
      return fault ?? convert(tree as unknown as BabelNode, 'other', []);
    },
  };
}

function isNode(value: unknown): value is BabelNode {
  return typeof value === 'object' && value !== null && 'type' in value;
}

/** Babel keeps the annotation of a parameter or variable within its name. It joins `siblings`, to stand after the name. */
function convert(node: BabelNode, place: Place, siblings: SyntaxNode[]): SyntaxNode {
  const { type, start } = node;
  const isTarget = type === 'Identifier' || PATTERNS.has(type);
  const children: SyntaxNode[] = [];
  let { end } = node;
  let label = type === 'Directive' ? 'ExpressionStatement expression' : type;

  for (const field in node) {
    const value = node[field];
    if (isNode(value) || Array.isArray(value)) {
      if (field === 'errors' || isRepeatOfSibling(node, field)) continue;
      const isOptional = OPTIONAL_FIELDS.has(field) && !CASTS.has(type);
      if (!isOptional && isNode(value) && type !== 'Directive') label += ` ${field}`;
      const inner = placeOf(node, field, place);
      const into = isOptional && isTarget ? siblings : children;
      for (const child of (isNode(value) ? [value] : value) as (BabelNode | null)[]) {
        const converted = child ? convert(child, inner, into) : hole(children.at(-1)?.end ?? start);
        if (isOptional) converted.flags |= OPTIONAL;
        into.push(converted);
      }
      if (isOptional && isTarget && field === 'typeAnnotation') end = (value as BabelNode).start;
    } else if (isSignificant(node, field, value)) {
      label += ` ${field}=${JSON.stringify(value)}`;
    }
  }

  if (children.some((child, i) => i > 0 && child.start < children[i - 1].start))
    children.sort((a, b) => a.start - b.start);
  const converted = tokenOf(node) ?? { label, start, end, flags: 0, lexicalType: 'none', children };
  converted.flags = flagsOf(node, place);
  return converted;
}

function hole(at: number): SyntaxNode {
  return { label: 'hole', start: at, end: at, flags: 0, lexicalType: 'none', children: [] };
}

/** As in `{ a }` and `import { a }`, where Babel has two nodes for one name; and the tag that closes an element. */
function isRepeatOfSibling(node: BabelNode, field: string): boolean {
  if (field === 'key') return node.shorthand === true;
  if (field === 'imported' || field === 'exported')
    return isNode(node.local) && node.local.start === (node[field] as BabelNode).start;
  return field === 'closingElement';
}

function isSignificant({ type }: BabelNode, field: string, value: unknown): boolean {
  if (value === null || value === undefined || value === false) return false;
  if (field === 'importKind' || field === 'exportKind') return value !== 'value';
  if (field === 'optional') return type.startsWith('Optional');
  return !IGNORED_FIELDS.has(field) && !MODIFIERS.has(field);
}

function placeOf(node: BabelNode, field: string, own: Place): Place {
  const { type } = node;
  if (OPTIONAL_FIELDS.has(field)) return field === 'decorators' ? 'expression' : 'other';
  if (type.startsWith('TS') && !TYPED_CODE.test(type)) return 'other';
  if (NAMING_FIELDS.has(field)) return node.computed ? 'expression' : 'other';
  if (type === 'PrivateName' || type === 'JSXAttribute' || type === 'JSXNamespacedName')
    return field === 'value' ? 'expression' : 'other';
  if (type === 'JSXOpeningElement' && field === 'name')
    return /^[a-z]/.test(String((node.name as BabelNode).name)) &&
      (node.name as BabelNode).type === 'JSXIdentifier'
      ? 'other'
      : 'expression';
  if (field === 'source') return 'other';
  if (DECLARING_FIELDS.has(field) || (field === 'local' && type.startsWith('Import'))) return 'declaration';
  return own === 'declaration' && PATTERNS.has(type) && field !== 'right' ? own : 'expression';
}

function tokenOf(node: BabelNode): SyntaxNode | undefined {
  const { type, start, end, value } = node;
  switch (type) {
    case 'Identifier':
    case 'JSXIdentifier': {
      const name = String(node.name);
      return token('id', name, start, node.typeAnnotation || node.optional ? start + name.length : end);
    }
    case 'StringLiteral':
    case 'DirectiveLiteral':
      return token('string', String(value), start, end);
    case 'BooleanLiteral':
      return token('bool', String(value), start, end);
    case 'NumericLiteral':
    case 'BigIntLiteral': {
      const { raw } = node.extra as { raw: string };
      return token(/^[\d_]*[.eE]/.test(raw) ? 'real' : 'int', raw, start, end);
    }
    case 'JSXText':
      return token('none', String(value).trim().replace(/\s+/g, ' '), start, end);
    default:
      return undefined;
  }
}

const flagsByType = new Map<string, number>();

function flagsOf({ type }: BabelNode, place: Place): number {
  if (type === 'Identifier' && place === 'declaration') return BINDER;
  let flags = flagsByType.get(type);
  if (flags === undefined) {
    const isExpression =
      /(Expression|Literal)$|^(Identifier|JSX(Identifier|Element|Fragment)|MetaProperty|TSTypeAssertion)$/.test(
        type,
      ) && type !== 'JSXEmptyExpression';
    flags =
      (isExpression ? EXPRESSION : 0) |
      (/(Statement|Declaration)$|^(Directive|TSExportAssignment|TSDeclareFunction)$/.test(type) &&
      !type.startsWith('TSTypeParameter') &&
      type !== 'TypeParameterDeclaration'
        ? STATEMENT
        : 0) |
      (type === 'ExpressionStatement' || type === 'Directive' ? BARE_EXPRESSION : 0) |
      (BLOCKS.has(type) ? BLOCK : 0) |
      (FUNCTIONS.has(type) ? FUNCTION : 0) |
      (LOOSE_EXPRESSION.test(type) ? LOOSE : 0);
    flagsByType.set(type, flags);
  }
  return place === 'expression' ? flags : flags & ~EXPRESSION;
}
