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

export function pythonGrammar(parse: ConcreteParser): Grammar {
  return {
    title: 'Python',
    hasBraces: false,
    frames: {
      expr: [
        ['_ = [', '\n]'],
        ['_ = ', '\n'],
      ],
      stmt: [['', '\n']],
    },
    parse: (text) => parse(text, convert) as SyntaxNode | SyntaxFault,
  };
}

/** What is written alike is one kind of tree, whether it is read or assigned to. */
const SAME_AS = new Map(
  Object.entries({
    expression_list: 'tuple',
    pattern_list: 'tuple',
    tuple_pattern: 'tuple',
    list_pattern: 'list',
    list_splat_pattern: 'list_splat',
    dictionary_splat_pattern: 'dictionary_splat',
    typed_default_parameter: 'default_parameter',
  }),
);

const LISTS = /^(argument_list|parameters|lambda_parameters|tuple|list|set|dictionary)$/;
const LOOSE_EXPRESSIONS = /_operator$|^(conditional_expression|named_expression|lambda|await|yield)$/;
const EXPRESSIONS =
  /_comprehension$|^(call|attribute|subscript|tuple|list|set|dictionary|generator_expression|concatenated_string|string)$/;
const NAMING_FIELDS = /^(name|attribute|alias)$/;

function convert(node: Concrete): Part {
  const { field, start, end, parts, text } = node;
  const type = SAME_AS.get(node.type) ?? node.type;
  const leaf = (lexical: LexicalType, flags = EXPRESSION, value = text.slice(start, end)): SyntaxNode => ({
    ...token(lexical, value, start, end),
    flags,
  });
  switch (type) {
    case 'identifier':
      return leaf('id', NAMING_FIELDS.test(field) ? 0 : EXPRESSION);
    case 'true':
    case 'false':
      return leaf('bool');
    case 'integer':
      return leaf('int');
    case 'float':
      return leaf('real');
    case 'none':
    case 'ellipsis':
      return leaf('none');
    case 'string':
      if (nodesAmong(parts).some(({ label }) => label.startsWith('py interpolation'))) break;
      return leaf('string', EXPRESSION, text.slice(start, end).replace(/^(["'])([^"'\\]*)\1$/, '$2'));
    case 'string_start':
    case 'string_content':
    case 'string_end':
    case 'type_conversion':
      return { sign: text.slice(start, end), start, end };
    case 'module':
      return { ...listing('py module', nodesAmong(parts), BLOCK), start: 0, end: text.length };
    case 'block':
      return parts.length > 0 ? listing('py block', nodesAmong(parts), BLOCK) : leaf('none', BLOCK);
    case 'parenthesized_expression':
      return withoutBrackets(nodesAmong(parts)[0], node);
    case 'expression_statement':
      return expressionStatement(parts);
    case 'if_statement':
      return ifStatement(parts);
    case 'subscript':
      return shaped(
        'py subscript',
        [...parts.slice(0, 2), asOne(parts.slice(2, -1)), ...parts.slice(-1)],
        EXPRESSION,
      );
    case 'decorated_definition':
      return decorated(nodesAmong(parts));
    case 'type':
      if (field === 'type' || field === 'return_type') return shaped('py type', parts, OPTIONAL);
      return nodesAmong(parts)[0];
    case 'lambda':
      if (parts.length > 3) break;
      return ordinary(type, {
        ...node,
        parts: parts.toSpliced(1, 0, {
          ...listing('py lambda_parameters', [parts[0]], 0),
          start: parts[0].end,
        }),
      });
    case 'decorator':
      return shaped('py decorator', parts, OPTIONAL);
  }
  return LISTS.test(type) ? list(type, node) : ordinary(type, node);
}

function ordinary(type: string, { parts: given, start, end, text }: Concrete): SyntaxNode {
  if (given.length === 0) return token('none', text.slice(start, end), start, end);
  // The sign before an annotation goes with it.
  const parts = given.filter((part, i) => !(isSign(part, ':', '->') && isOptional(given.at(i + 1))));
  const children = nodesAmong(parts);
  const isDefinition = type.endsWith('_definition');
  if (isDefinition) children[0].flags = BINDER;
  if (/^(dotted_name|global_statement|nonlocal_statement)$/.test(type))
    for (const child of children) child.flags = 0;
  if (type === 'named_expression') children[0].flags = EXPRESSION;
  // A generator that is the only argument shares the brackets of the call.
  if (type === 'call' && children[1].label !== 'py argument_list')
    return shaped('py call', [parts[0], listing('py argument_list', [parts[1]], 0)], EXPRESSION);
  const flags =
    (EXPRESSIONS.test(type) ? EXPRESSION : 0) |
    (LOOSE_EXPRESSIONS.test(type) ? EXPRESSION | LOOSE : 0) |
    (isDefinition || type.endsWith('_statement') ? STATEMENT : 0) |
    (isDefinition || type === 'lambda' ? FUNCTION : 0);
  return shaped(`py ${type}`, parts, flags);
}

function isOptional(part: Part | undefined): boolean {
  return part !== undefined && 'label' in part && (part.flags & OPTIONAL) !== 0;
}

function list(type: string, node: Concrete): Part {
  const { parts } = node;
  const items = nodesAmong(parts).flatMap((item) =>
    item.label === 'py typed_parameter _' ? item.children : item,
  );
  if (type === 'tuple' && items.length === 1 && !parts.some((part) => isSign(part, ',')))
    return withoutBrackets(items[0], node);
  if (type.endsWith('parameters'))
    for (const name of items.map((item) => item.children.at(0) ?? item))
      if (
        name.lexicalType === 'id' &&
        !items.some((item) => isOptional(item) && item.children.includes(name))
      )
        name.flags = BINDER;
  const isBare = type === 'tuple' && !isSign(parts[0], '(');
  return {
    ...listing(`py ${type}`, parts, (EXPRESSIONS.test(type) ? EXPRESSION : 0) | (isBare ? LOOSE : 0)),
    children: items,
  };
}

/** Expressions with commas between them are a tuple. */
function asOne(parts: readonly Part[]): Part {
  return parts.length === 1 ? parts[0] : listing('py tuple', parts, EXPRESSION | LOOSE);
}

/** To the parser, an assignment is an expression. */
function expressionStatement(parts: readonly Part[]): SyntaxNode {
  const only = asOne(parts);
  if ('label' in only && /^py (augmented_)?assignment/.test(only.label))
    return { ...only, label: `${only.label} as a statement`, flags: STATEMENT };
  return shaped('py expression_statement', [only], STATEMENT | BARE_EXPRESSION);
}

/** `elif` is an `else` with another if statement in it. */
function ifStatement(parts: readonly Part[]): SyntaxNode {
  const at = parts.findIndex((part) => 'label' in part && part.label.startsWith('py elif_clause'));
  if (at < 0) return shaped('py if_statement', parts, STATEMENT);
  const { start, children } = parts[at] as SyntaxNode;
  const sign = (text: string): Part => ({ sign: text, start, end: start });
  const rest = ifStatement([sign('if'), children[0], sign(':'), children[1], ...parts.slice(at + 1)]);
  const otherwise = shaped(
    'py else_clause',
    [sign('else'), sign(':'), listing('py block', [rest], BLOCK)],
    0,
  );
  return ifStatement([...parts.slice(0, at), otherwise]);
}

function decorated(nodes: readonly SyntaxNode[]): SyntaxNode {
  const definition = nodes[nodes.length - 1];
  return { ...definition, start: nodes[0].start, children: [...nodes.slice(0, -1), ...definition.children] };
}
