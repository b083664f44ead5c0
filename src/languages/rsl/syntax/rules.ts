import { replaceWith } from '../../../text/source';
import type { Atom, Condition, Pattern, Rule } from './ast';
import { prologClause } from './habits';
import type { TokenReader } from './reader';
import { readAtom } from './terms';

export function readRule(reader: TokenReader): Rule {
  const first = reader.current;
  const firstIndex = reader.at;
  const match = readMatch(reader);
  const hasConditions = !match || acceptBar(reader);
  const left: Condition = hasConditions
    ? readCondition(reader, false)
    : { kind: 'and', parts: [], ...reader.spanFrom(first) };
  const isLoneAtom = !match && left.kind === 'test' && !left.isNegated;
  if (isLoneAtom && [':-', '.', ';'].includes(reader.current.text)) refuseClause(reader, firstIndex);
  reader.expect('->', hasConditions ? 'and, or, or ->' : '| or ->');

  const right: Atom[] = [];
  do right.push(readAction(reader));
  while (acceptAnd(reader));
  if (reader.sees('or'))
    reader.fail(reader.current, {
      code: 'choice-on-the-right',
      message: 'The right side cannot have or. It adds all of its tuples, joined by and.',
    });
  readSemicolon(reader, 'and, or ; at the end of the rule');
  return { match, left, right, ...reader.spanFrom(first) };
}

/** Goes on after a full stop in its place, and after one that is missing at the end of a line. */
export function readSemicolon(reader: TokenReader, wanted = ';'): void {
  if (reader.accept(';')) return;
  const { reporter } = reader;
  const token = reader.current;
  if (reader.accept('.'))
    return reporter.error(token, {
      code: 'full-stop',
      message: 'RSL ends this with a semicolon, not a full stop.',
      fixes: replaceWith(token, ';'),
    });
  if (!reader.isAtEnd && !(reader.onNewLine && token.kind === 'word')) reader.expected(wanted);
  reporter.error(reader.previous, {
    code: 'missing-semicolon',
    message: 'A semicolon is missing after this.',
    fixes: replaceWith(reader.gap, ';', 'Add ;'),
  });
}

function startsMatch(reader: TokenReader): boolean {
  return reader.sees('match') && reader.sees('(', 1) && reader.peek(2).kind === 'pattern';
}

function readMatch(reader: TokenReader): Pattern | undefined {
  if (!startsMatch(reader)) return undefined;
  const { pattern } = reader.peek(2);
  reader.at += 3;
  reader.expect(')', ') after the pattern. Within a pattern, % is written %%');
  return pattern;
}

function acceptBar(reader: TokenReader): boolean {
  const token = reader.current;
  if (!reader.accept('and') && !reader.accept(',')) return reader.accept('|');
  reader.reporter.error(token, {
    code: 'match-needs-bar',
    message: 'The sign | joins match(…) to the other conditions.',
    fixes: replaceWith(token, '|'),
  });
  return true;
}

function acceptAnd(reader: TokenReader): boolean {
  const token = reader.current;
  if (!reader.accept(',')) return reader.accept('and');
  reader.reporter.error(token, {
    code: 'comma-for-and',
    message: 'RSL writes and for this comma.',
    fixes: replaceWith(token, ' and', 'Change to and'),
  });
  return true;
}

/** With `isNegated`, gives the negation of what it reads. */
function readCondition(reader: TokenReader, isNegated: boolean): Condition {
  const chain = (kind: 'and' | 'or', readPart: () => Condition, acceptSign: () => boolean): Condition => {
    const first = reader.current;
    const parts = [readPart()];
    while (acceptSign()) parts.push(readPart());
    return parts.length === 1 ? parts[0] : { kind, parts, ...reader.spanFrom(first) };
  };
  const conjunction = (): Condition =>
    chain(
      isNegated ? 'or' : 'and',
      () => readFactor(reader, isNegated),
      () => acceptAnd(reader),
    );
  return chain(isNegated ? 'and' : 'or', conjunction, () => reader.accept('or'));
}

function readFactor(reader: TokenReader, isOuterNegated: boolean): Condition {
  const first = reader.current;
  let isNegated = isOuterNegated;
  while (reader.accept('not')) isNegated = !isNegated;
  if (reader.accept('true')) return { kind: isNegated ? 'or' : 'and', parts: [], ...reader.spanFrom(first) };
  if (reader.accept('(')) {
    const inner = reader.nested(() => readCondition(reader, isNegated));
    reader.expect(')', 'and, or, or )');
    return inner;
  }
  if (startsMatch(reader))
    reader.fail(reader.current, {
      code: 'late-match',
      message: 'A rule has one match(…), at its start.',
      hint: 'For a second pattern, let another rule keep its matches in a relation.',
    });
  const atom = readAtom(reader);
  return { kind: 'test', atom, isNegated, ...reader.spanFrom(first) };
}

function readAction(reader: TokenReader): Atom {
  if (reader.sees('not'))
    reader.fail(reader.current, {
      code: 'not-on-the-right',
      message: 'The right side cannot have not. It only adds tuples.',
      hint: 'To change a tuple, give its relation a key and declare it incremental with replace.',
    });
  return readAtom(reader);
}

/** The reader stands after the head of a Prolog clause or fact. It stops at the clause's end. */
function refuseClause(reader: TokenReader, firstIndex: number): never {
  const head = reader.tokens.slice(firstIndex, reader.at);
  const sign = reader.current;
  reader.accept(':-');
  const bodyIndex = reader.at;
  while (!['.', ';', ''].includes(reader.current.text)) reader.next();
  const body = reader.tokens.slice(bodyIndex, reader.at);
  return reader.fail(sign, prologClause(head, body, reader.current.end));
}
