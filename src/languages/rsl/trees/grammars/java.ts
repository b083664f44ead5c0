import type { ConcreteParser, SyntaxFault } from '../../../../code/parser';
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
  type LexicalType,
  type SyntaxNode,
} from '../grammar';
import { isSign, listing, nodesAmong, shaped, withoutBrackets, type Concrete, type Part } from './concrete';

export function javaGrammar(parse: ConcreteParser): Grammar {
  return {
    title: 'Java',
    hasBraces: true,
    frames: {
      expr: [['class C { Object f = ', '\n; }']],
      stmt: [
        ['class C { void m() { ', '\n} }'],
        ['class C { ', '\n}'],
        ['', ''],
      ],
    },
    parse: (text) => parse(text, convert) as SyntaxNode | SyntaxFault,
  };
}

const TOKENS: readonly (readonly [RegExp, LexicalType, number])[] = [
  [/^type_identifier$/, 'id', 0],
  [/_integer_literal$/, 'int', EXPRESSION],
  [/_floating_point_literal$/, 'real', EXPRESSION],
  [/^(true|false)$/, 'bool', EXPRESSION],
  [/^(character|string)_literal$/, 'string', EXPRESSION],
  [/^(this|null_literal)$/, 'none', EXPRESSION],
];

const BLOCKS = /^(block|constructor_body)$/;
const BODIES = /^(class|interface|enum|annotation_type)_body$/;
const LISTS = /^(argument_list|(formal|inferred)_parameters|array_initializer|type_arguments|switch_block)$/;
const EXPRESSIONS =
  /_expression$|^(field_access|array_access|method_reference|class_literal|array_initializer)$/;
const LOOSE_EXPRESSIONS = /^(binary|unary|ternary|lambda|assignment|cast|instanceof)_expression$/;
const STATEMENTS =
  /_statement$|^(explicit_constructor_invocation|(local_variable|class|interface|enum|record|annotation_type|import|package)_declaration)$/;
const FUNCTIONS = /^((method|constructor|compact_constructor)_declaration|lambda_expression)$/;
const OPTIONALS = /^(modifiers|throws|type_parameters)$/;
/** In these, a name is no expression. */
const NAMING = /^(scoped_identifier|(import|package)_declaration|(labeled|break|continue)_statement)$/;
/** These have a name that they do not declare. */
const REFERRING = /^(method_invocation|scoped_identifier|(marker_)?annotation|\w+_directive)$/;
/** In these, a lone semicolon is an empty statement. */
const WITH_BODY = /^(if|while|enhanced_for|labeled)_statement$/;

function convert(node: Concrete): Part {
  const { type, field, start, end, parts, text } = node;
  const label = `java ${type}`;
  if (type === 'identifier')
    return { ...token('id', text.slice(start, end), start, end), flags: flagsOfName(field) };
  const [, lexicalType, tokenFlags] = TOKENS.find(([types]) => types.test(type)) ?? [];
  if (lexicalType !== undefined || (parts.length === 0 && type !== 'program')) {
    const written = text.slice(start, end);
    return {
      ...token(lexicalType ?? 'none', type === 'string_literal' ? written.slice(1, -1) : written, start, end),
      flags: tokenFlags ?? 0,
    };
  }
  const children = nodesAmong(parts);
  if (NAMING.test(type))
    for (const child of children.filter(({ lexicalType }) => lexicalType === 'id')) child.flags = 0;
  if (REFERRING.test(type)) for (const child of children) child.flags &= ~BINDER;
  if (type === 'inferred_parameters') for (const child of children) child.flags = BINDER;
  if (type === 'method_reference' && !isSign(parts.at(-1), 'new')) children[children.length - 1].flags = 0;

  if (type === 'parenthesized_expression') return withoutBrackets(children[0], node);
  if (type === 'method_invocation') return invocation(parts);
  if (type === 'program') return { ...listing(label, parts, BLOCK), start: 0, end: text.length };
  if (BLOCKS.test(type) || type === 'switch_block_statement_group') {
    // To the parser, a switch is always an expression.
    for (const child of children.filter((each) => each.label.startsWith('java switch_expression')))
      child.flags = STATEMENT;
    return BLOCKS.test(type) ? listing('java block', parts, BLOCK | STATEMENT) : listing(label, parts, BLOCK);
  }
  if (BODIES.test(type)) return listing(label, parts, FUNCTION);
  const flags =
    (EXPRESSIONS.test(type) ? EXPRESSION : 0) |
    (LOOSE_EXPRESSIONS.test(type) ? LOOSE : 0) |
    (STATEMENTS.test(type) ? STATEMENT : 0) |
    (type === 'expression_statement' ? BARE_EXPRESSION : 0) |
    (FUNCTIONS.test(type) ? FUNCTION : 0) |
    (OPTIONALS.test(type) ? OPTIONAL : 0);
  return LISTS.test(type)
    ? listing(label, parts, flags)
    : shaped(label, WITH_BODY.test(type) ? parts.map(asStatement) : parts, flags);
}

function flagsOfName(field: string): number {
  if (field === 'name' || field === 'parameters') return BINDER;
  return field === 'field' || field === 'key' ? 0 : EXPRESSION;
}

function asStatement(part: Part): Part {
  return isSign(part, ';') ? shaped('java empty_statement', [part], STATEMENT) : part;
}

/** What is called becomes one node, as in the other languages, so that `.f(..xs)` matches every call. */
function invocation(parts: readonly Part[]): SyntaxNode {
  const callee = parts.length > 2 ? shaped('java field_access', parts.slice(0, -1), 0) : parts[0];
  return shaped('java method_invocation', [callee, parts[parts.length - 1]], EXPRESSION);
}
