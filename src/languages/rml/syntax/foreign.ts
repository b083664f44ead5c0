// Whole forms of other query languages, which get one message that shows the RML way.

import { ABANDON } from '../../../text/cursor';
import type { Span } from '../../../text/diagnostic';
import { replaceWith } from '../../../text/source';
import { isRelational, type Expression } from './ast';
import type { TokenReader } from './reader';
import type { TokenKind } from './tokens';

const AFTER_SELECT = new Set<TokenKind>(['name', '*', 'string', 'number', 'AVG', 'MIN', 'MAX', 'SUM']);

/** Ends the statement with an error if SQL or a set in braces starts here. */
export function refuseForeignQuery(reader: TokenReader): void {
  const { current } = reader;
  if (current.kind === '{') refuseSet(reader);
  if (!reader.isName('SELECT') || !AFTER_SELECT.has(reader.peek(1).kind)) return;
  // `select * 2` is arithmetic on a variable of that name.
  for (let ahead = 1; reader.peek(ahead).text.toUpperCase() !== 'FROM'; ahead++)
    if (reader.peek(ahead).kind === ';' || reader.peek(ahead).kind === 'end') return;
  reader.complain(current, {
    code: 'foreign-query',
    message: 'This is SQL, and RML has no SELECT. A query is a formula with one term for each column.',
    hint: `For SELECT name FROM Boats WHERE colour = 'red', write PRINT Boats(_, name, "red");`,
  });
  while (!reader.sees(';') && !reader.isAtEnd) reader.next();
  throw ABANDON;
}

/** `{ x | … }`, `{ x, y : … }` or `{ (x, y) | … }`. */
function refuseSet(reader: TokenReader): void {
  const open = reader.current;
  const isBracketed = reader.peek(1).kind === '(' || reader.peek(1).kind === '<';
  let ahead = isBracketed ? 2 : 1;
  const names: string[] = [];
  while (
    reader.peek(ahead).kind === 'name' ||
    reader.peek(ahead).kind === ',' ||
    reader.peek(ahead).kind === '.'
  ) {
    if (reader.peek(ahead).kind === 'name') names.push(reader.peek(ahead).text);
    ahead++;
  }
  const bar = reader.peek(isBracketed ? ahead + 1 : ahead);
  if (names.length === 0 || (bar.kind !== '|' && bar.kind !== ':')) return;

  const isStatement = reader.at === 0 || [';', '{', '}'].includes(reader.previous.kind);
  while (!reader.sees('}') && !reader.sees(';') && !reader.isAtEnd) reader.next();
  const body = reader.reporter.source.text.slice(bar.end, reader.current.start).trim();
  const isClosed = reader.accept('}');
  const written = isStatement ? `PRINT ${body}${reader.sees(';') ? '' : ';'}` : body;
  const set = reader.spanFrom(open);
  reader.reporter.error(open, {
    code: 'foreign-query',
    message:
      'RML has no braces for a set: a formula stands for all values of its free attributes that make it true.',
    hint: 'For { x | R(x) }, write PRINT R(x); or Name(x) := R(x);',
    fixes: isClosed ? replaceWith(set, written, 'Leave only the formula') : undefined,
  });
  throw ABANDON;
}

/** Reports each comma that stands between two formulas, and returns the items with those formulas joined by &. */
export function joinAtCommas(
  items: readonly Expression[],
  commas: readonly Span[],
  reader: TokenReader,
): Expression[] {
  const joined = items.slice(0, 1);
  items.slice(1).forEach((item, i) => {
    const last = joined[joined.length - 1];
    if (!isRelational(last) || !isRelational(item)) {
      joined.push(item);
      return;
    }
    const fixes = replaceWith(commas[i], ' &', 'Change to &');
    reader.reporter.error(commas[i], {
      code: 'foreign-sign',
      message: 'RML writes & for "and", not a comma.',
      fixes,
    });
    const operands = last.kind === '&' ? [...last.operands, item] : [last, item];
    joined[joined.length - 1] = { kind: '&', operands, start: last.start, end: item.end };
  });
  return joined;
}
