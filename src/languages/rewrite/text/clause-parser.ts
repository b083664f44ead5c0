// The body of a graph or a rule.

import type { Name } from '../syntax/control-tree';
import { SyntaxFault, type Cursor } from '../syntax/cursor';
import { IDENTIFIER, readExpression, readLiteral } from '../syntax/expressions';
import { QUOTED_ATOM } from '../syntax/paths';
import type { Role } from '../syntax/prefixes';
import { SORTS, type Sort } from '../values/sorts';
import type { ArrowSyntax, Chain, Clause, NodeSyntax, Trait } from './tree';
import { QUANTIFIER_WORDS, readName, readString, RESERVED, WORD, WRITTEN_ROLES } from './words';

const FORWARD_LABEL = /(?:'(?:[^'\\\r\n]|\\.)*'|(?!->)[^;'\r\n])+/y;
const BACKWARD_LABEL = /(?:'(?:[^'\\\r\n]|\\.)*'|(?!-\s)[^;'\r\n])+/y;
const WILDCARD = /\?(?:[\p{L}_$][\p{L}\p{M}\p{N}_$]*)?/uy;

/** From the opening brace on. `other` may take a statement that is no clause, and then returns true. */
export function readBody(cursor: Cursor, other?: () => boolean): Clause[] {
  const start = cursor.at;
  cursor.expect('{');
  const body: Clause[] = [];
  while (!cursor.take('}')) {
    if (cursor.isAtEnd) throw new SyntaxFault('This block has no "}".', { start, end: start + 1 });
    if (!cursor.take(';') && !other?.()) for (const clause of readStatement(cursor)) body.push(clause);
  }
  return body;
}

export function readSort(cursor: Cursor): Sort | undefined {
  return SORTS.find((sort) => cursor.take(sort));
}

export function readNodeName(cursor: Cursor, wanted = "a node's name"): Name {
  if (RESERVED.includes(cursor.peek(IDENTIFIER) ?? '')) cursor.fail(wanted);
  return readName(cursor, IDENTIFIER, wanted);
}

/** A word, a quoted text or a wildcard, as it is written. */
export function readLabel(cursor: Cursor, wanted: string): string {
  return cursor.match(WORD) ?? cursor.match(QUOTED_ATOM) ?? cursor.match(WILDCARD) ?? cursor.fail(wanted);
}

/** The last statement of a block needs no semicolon. */
export function endStatement(cursor: Cursor): void {
  if (!cursor.sees('}')) cursor.semicolon();
}

function readStatement(cursor: Cursor): Clause[] {
  const start = cursor.at;
  const quantifier = QUANTIFIER_WORDS.find(([word]) => cursor.take(word))?.[1];
  if (quantifier) {
    const name = cursor.sees('{') ? undefined : readNodeName(cursor, '"{"');
    const span = cursor.spanFrom(start);
    return [{ kind: 'quantifier', quantifier, name, span, body: cursor.nested(() => readBody(cursor)) }];
  }
  const clauses = readClauses(cursor);
  endStatement(cursor);
  return clauses;
}

function readClauses(cursor: Cursor): Clause[] {
  const start = cursor.at;
  if (cursor.take('if')) return [{ kind: 'if', value: readExpression(cursor), span: cursor.spanFrom(start) }];
  if (cursor.take('together'))
    return [
      { kind: 'together', names: cursor.list(',', () => readNodeName(cursor)), span: cursor.spanFrom(start) },
    ];
  if (cursor.take('merge')) {
    const first = readNodeName(cursor);
    cursor.expect('into');
    return [{ kind: 'merge', names: [first, readNodeName(cursor)], span: cursor.spanFrom(start) }];
  }
  const role = readRole(cursor);
  const sort = readSort(cursor);
  if (sort) return cursor.list(',', () => readValue(cursor, role, sort));
  const sign = cursor.attempt(() => readNodeName(cursor) && cursor.match(/[=.]/y));
  if (sign) cursor.moveTo(start);
  if (sign && role)
    throw new SyntaxFault(
      `${role} cannot stand before this.`,
      { start, end: start + role.length },
      `Write ${role} n[name = value].`,
    );
  if (sign === '=') return [readValue(cursor, undefined, undefined)];
  if (sign === '.') {
    const owner = readNodeName(cursor);
    cursor.expect('.');
    const name = cursor.match(WORD) ?? cursor.fail("an attribute's name");
    cursor.expect(':=', 'To test an attribute, start with "if".');
    return [{ kind: 'update', owner, name, value: readExpression(cursor), span: cursor.spanFrom(start) }];
  }
  const isShared = cursor.take('shared');
  return cursor.list(',', () => readChain(cursor, role, isShared));
}

function readRole(cursor: Cursor): Role | undefined {
  return WRITTEN_ROLES.find((role) => cursor.take(role));
}

function readValue(cursor: Cursor, role: Role | undefined, sort: Sort | undefined): Clause {
  const name = readNodeName(cursor, "a value's name");
  if (cursor.sees('==')) cursor.fail('"="', 'To compare, start with "if".');
  const value = cursor.take('=') ? readExpression(cursor) : undefined;
  return { kind: 'value', role, sort, name, value, span: cursor.spanFrom(name.span.start) };
}

function readChain(cursor: Cursor, role: Role | undefined, isShared: boolean): Chain {
  const start = cursor.at;
  const nodes = [readNode(cursor)];
  const arrows: ArrowSyntax[] = [];
  while (cursor.sees('-') || cursor.sees('<-')) {
    arrows.push(readArrow(cursor));
    nodes.push(readNode(cursor));
  }
  if (cursor.peek(/!=|[<>]/y)) cursor.fail('an arrow or ";"', 'To compare, start with "if".');
  return { kind: 'chain', role, isShared, nodes, arrows, span: cursor.spanFrom(start) };
}

function readArrow(cursor: Cursor): ArrowSyntax {
  const start = cursor.at;
  const hint = 'An edge is written a -label-> b, or b <-label- a.';
  if (cursor.sees('->') || cursor.sees('-->'))
    throw new SyntaxFault('This edge has no label.', { start, end: start + 2 }, hint);
  const isBackwards = cursor.take('<-');
  if (!isBackwards) cursor.expect('-');
  const verbatim = readString(cursor);
  const text =
    verbatim ??
    cursor.match(isBackwards ? BACKWARD_LABEL : FORWARD_LABEL)?.trim() ??
    cursor.fail('a label', hint);
  if (!cursor.take(isBackwards ? '-' : '->'))
    throw new SyntaxFault('This arrow has no end.', cursor.spanFrom(start), hint);
  return { text, isBackwards, isVerbatim: verbatim !== undefined, span: cursor.spanFrom(start) };
}

function readNode(cursor: Cursor): NodeSyntax {
  const start = cursor.at;
  const literal = readLiteral(cursor);
  if (literal) return { literal, name: undefined, type: undefined, traits: [], span: literal.span };
  const name = cursor.match(/_(?![\p{L}\p{M}\p{N}_$])/uy) ? undefined : readNodeName(cursor, 'a node');
  const type = cursor.take(':') ? readType(cursor) : undefined;
  let traits: Trait[] = [];
  if (cursor.take('[')) {
    traits = cursor.sees(']') ? [] : cursor.list(',', () => readTrait(cursor));
    cursor.expect(']');
  }
  return { name, type, traits, span: cursor.spanFrom(start) };
}

/** It has no hyphen unless it is quoted, so that an arrow may follow at once. */
export function readType(cursor: Cursor): Name {
  const start = cursor.at;
  const mark = cursor.take('#') ? '#' : '';
  const text =
    cursor.match(IDENTIFIER) ?? cursor.match(QUOTED_ATOM) ?? cursor.match(WILDCARD) ?? cursor.fail('a type');
  return { text: mark + text, span: cursor.spanFrom(start) };
}

function readTrait(cursor: Cursor): Trait {
  const start = cursor.at;
  const role = readRole(cursor);
  const labelled = (kind: 'flag' | 'loop' | 'type' | 'verbatim', text: string): Trait => ({
    kind,
    role,
    text,
    span: cursor.spanFrom(start),
  });
  const verbatim = readString(cursor);
  if (verbatim !== undefined) return labelled('verbatim', verbatim);
  if (cursor.take('~')) return labelled('loop', readLabel(cursor, 'a label'));
  if (cursor.take(':')) return labelled('type', readType(cursor).text);
  const sort = readSort(cursor);
  const name = readLabel(cursor, 'a flag or an attribute');
  if (sort) return { kind: 'field', role, sort, name, span: cursor.spanFrom(start) };
  if (cursor.sees('==')) cursor.fail('"="');
  if (!cursor.take('=')) return labelled('flag', name);
  return { kind: 'attribute', role, name, value: readExpression(cursor), span: cursor.spanFrom(start) };
}
