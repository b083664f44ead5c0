// The body of a graph or a rule.

import type { Name } from '../syntax/control-tree';
import { SyntaxFault, type GrammarCursor } from '../syntax/cursor';
import { IDENTIFIER, readExpression, readLiteral } from '../syntax/expressions';
import { QUOTED_ATOM } from '../syntax/paths';
import type { Role } from '../syntax/prefixes';
import { SORTS, type Sort } from '../syntax/sorts';
import type { ArrowSyntax, Chain, Clause, NodeSyntax, Trait } from './tree';
import { QUANTIFIER_WORDS, readName, readString, RESERVED, WORD, WRITTEN_ROLES } from './words';

const FORWARD_LABEL = /(?:'(?:[^'\\\r\n]|\\.)*'|(?!->)[^;'\r\n])+/y;
const BACKWARD_LABEL = /(?:'(?:[^'\\\r\n]|\\.)*'|(?!-\s)[^;'\r\n])+/y;
const WILDCARD = /\?(?:[\p{L}_$][\p{L}\p{M}\p{N}_$]*)?/uy;

/** From the opening brace on. `other` may take a statement that is no clause, and then returns true. */
export function readBody(cursor: GrammarCursor, other?: () => boolean): Clause[] {
  const start = cursor.at;
  cursor.expect('{');
  const body: Clause[] = [];
  while (!cursor.accept('}')) {
    if (cursor.isAtEnd) throw new SyntaxFault('This block has no "}".', { start, end: start + 1 });
    if (!cursor.accept(';') && !other?.()) for (const clause of readStatement(cursor)) body.push(clause);
  }
  return body;
}

export function readSort(cursor: GrammarCursor): Sort | undefined {
  return SORTS.find((sort) => cursor.accept(sort));
}

export function readNodeName(cursor: GrammarCursor, wanted = "a node's name"): Name {
  if (RESERVED.includes(cursor.peek(IDENTIFIER) ?? '')) cursor.expected(wanted);
  return readName(cursor, IDENTIFIER, wanted);
}

/** A word, a quoted text or a wildcard, as it is written. */
export function readLabel(cursor: GrammarCursor, wanted: string): string {
  return cursor.match(WORD) ?? cursor.match(QUOTED_ATOM) ?? cursor.match(WILDCARD) ?? cursor.expected(wanted);
}

/** The last statement of a block needs no semicolon. */
export function endStatement(cursor: GrammarCursor): void {
  if (!cursor.sees('}')) cursor.semicolon();
}

function readStatement(cursor: GrammarCursor): Clause[] {
  const start = cursor.at;
  const quantifier = QUANTIFIER_WORDS.find(([word]) => cursor.accept(word))?.[1];
  if (quantifier) {
    const name = cursor.sees('{') ? undefined : readNodeName(cursor, '"{"');
    const span = cursor.spanFrom(start);
    return [{ kind: 'quantifier', quantifier, name, span, body: cursor.nested(() => readBody(cursor)) }];
  }
  const clauses = readClauses(cursor);
  endStatement(cursor);
  return clauses;
}

function readClauses(cursor: GrammarCursor): Clause[] {
  const start = cursor.at;
  if (cursor.accept('if'))
    return [{ kind: 'if', value: readExpression(cursor), span: cursor.spanFrom(start) }];
  if (cursor.accept('together'))
    return [
      {
        kind: 'together',
        names: cursor.separated(',', () => readNodeName(cursor)),
        span: cursor.spanFrom(start),
      },
    ];
  if (cursor.accept('merge')) {
    const first = readNodeName(cursor);
    cursor.expect('into');
    return [{ kind: 'merge', names: [first, readNodeName(cursor)], span: cursor.spanFrom(start) }];
  }
  const role = readRole(cursor);
  const sort = readSort(cursor);
  if (sort) return cursor.separated(',', () => readValue(cursor, role, sort));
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
    const name = cursor.match(WORD) ?? cursor.expected("an attribute's name");
    cursor.expect(':=', '":="', 'To test an attribute, start with "if".');
    return [{ kind: 'update', owner, name, value: readExpression(cursor), span: cursor.spanFrom(start) }];
  }
  const isShared = cursor.accept('shared');
  return cursor.separated(',', () => readChain(cursor, role, isShared));
}

function readRole(cursor: GrammarCursor): Role | undefined {
  return WRITTEN_ROLES.find((role) => cursor.accept(role));
}

function readValue(cursor: GrammarCursor, role: Role | undefined, sort: Sort | undefined): Clause {
  const name = readNodeName(cursor, "a value's name");
  if (cursor.sees('==')) cursor.expected('"="', 'To compare, start with "if".');
  const value = cursor.accept('=') ? readExpression(cursor) : undefined;
  return { kind: 'value', role, sort, name, value, span: cursor.spanFrom(name.span.start) };
}

function readChain(cursor: GrammarCursor, role: Role | undefined, isShared: boolean): Chain {
  const start = cursor.at;
  const nodes = [readNode(cursor)];
  const arrows: ArrowSyntax[] = [];
  while (cursor.sees('-') || cursor.sees('<-')) {
    arrows.push(readArrow(cursor));
    nodes.push(readNode(cursor));
  }
  if (cursor.peek(/!=|[<>]/y)) cursor.expected('an arrow or ";"', 'To compare, start with "if".');
  return { kind: 'chain', role, isShared, nodes, arrows, span: cursor.spanFrom(start) };
}

function readArrow(cursor: GrammarCursor): ArrowSyntax {
  const start = cursor.at;
  const hint = 'An edge is written a -label-> b, or b <-label- a.';
  if (cursor.sees('->') || cursor.sees('-->'))
    throw new SyntaxFault('This edge has no label.', { start, end: start + 2 }, hint);
  const isBackwards = cursor.accept('<-');
  if (!isBackwards) cursor.expect('-');
  const verbatim = readString(cursor);
  const text =
    verbatim ??
    cursor.match(isBackwards ? BACKWARD_LABEL : FORWARD_LABEL)?.trim() ??
    cursor.expected('a label', hint);
  if (!cursor.accept(isBackwards ? '-' : '->'))
    throw new SyntaxFault('This arrow has no end.', cursor.spanFrom(start), hint);
  return { text, isBackwards, isVerbatim: verbatim !== undefined, span: cursor.spanFrom(start) };
}

function readNode(cursor: GrammarCursor): NodeSyntax {
  const start = cursor.at;
  const literal = readLiteral(cursor);
  if (literal) return { literal, name: undefined, type: undefined, traits: [], span: literal.span };
  const name = cursor.match(/_(?![\p{L}\p{M}\p{N}_$])/uy) ? undefined : readNodeName(cursor, 'a node');
  const type = cursor.accept(':') ? readType(cursor) : undefined;
  const traits = cursor.accept('[') ? cursor.listUpTo(']', () => readTrait(cursor)) : [];
  return { name, type, traits, span: cursor.spanFrom(start) };
}

/** It has no hyphen unless it is quoted, so that an arrow may follow at once. */
export function readType(cursor: GrammarCursor): Name {
  const start = cursor.at;
  const mark = cursor.accept('#') ? '#' : '';
  const text =
    cursor.match(IDENTIFIER) ??
    cursor.match(QUOTED_ATOM) ??
    cursor.match(WILDCARD) ??
    cursor.expected('a type');
  return { text: mark + text, span: cursor.spanFrom(start) };
}

function readTrait(cursor: GrammarCursor): Trait {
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
  if (cursor.accept('~')) return labelled('loop', readLabel(cursor, 'a label'));
  if (cursor.accept(':')) return labelled('type', readType(cursor).text);
  const sort = readSort(cursor);
  const name = readLabel(cursor, 'a flag or an attribute');
  if (sort) return { kind: 'field', role, sort, name, span: cursor.spanFrom(start) };
  if (cursor.sees('==')) cursor.expected('"="');
  if (!cursor.accept('=')) return labelled('flag', name);
  return { kind: 'attribute', role, name, value: readExpression(cursor), span: cursor.spanFrom(start) };
}
