// The values in an INSERT or a DEFAULT: literals, and the few functions that dumps wrap them in.

import { spellsNumber } from '../../text/numerals';
import { plainNumeral } from '../database-tables';
import { unreadable } from '../reading';
import type { SqlTokens } from './tokens';

export type Value = string | null;

const MOST_NESTING = 200;
const TYPED_LITERALS = ['DATE', 'TIME', 'TIMESTAMP', 'INTERVAL'];

const FUNCTIONS = new Map<string, (args: string[]) => string>([
  ['REPLACE', ([text, old, replacement]) => text.split(old).join(replacement)],
  ['CHAR', characters],
  ['CHR', characters],
  ['CONCAT', (parts) => parts.join('')],
  [
    'UNISTR',
    ([text]) =>
      text.replace(/\\\\|\\u?([\da-f]{4})/gi, (_, code?: string) =>
        code ? characters([`0x${code}`]) : '\\',
      ),
  ],
  ['TO_DATE', ([text]) => text],
]);

export function readValue(tokens: SqlTokens, depth = 0): Value {
  if (depth > MOST_NESTING)
    throw unreadable(tokens.current.start, `This is nested more than ${MOST_NESTING} levels deep.`);
  let value = readOperand(tokens, depth + 1);
  while (tokens.accept('||')) {
    const next = readOperand(tokens, depth + 1);
    value = value === null || next === null ? null : value + next;
  }
  if (tokens.accept('::')) skipType(tokens);
  return value;
}

function readOperand(tokens: SqlTokens, depth: number): Value {
  const { symbol, current } = tokens;
  if (current.kind === 'string' || current.kind === 'quoted') return tokens.take().text;
  if (current.kind === 'number') return numeralOf(tokens.take().text, tokens);
  if (tokens.accept('NULL')) return null;
  if (tokens.accept('TRUE', 'FALSE')) return symbol.toLowerCase();
  if (tokens.accept('-', '+')) {
    if (tokens.current.kind !== 'number') throw tokens.expected('a number');
    return numeralOf(symbol + tokens.take().text, tokens);
  }
  if (tokens.accept(...TYPED_LITERALS)) return readValue(tokens, depth);
  if (symbol === '(' || tokens.accept('CAST')) {
    tokens.expect('(');
    const value = readValue(tokens, depth);
    if (tokens.accept('AS')) while (!tokens.isAtItemEnd) tokens.skip();
    tokens.expect(')');
    return value;
  }
  const apply = FUNCTIONS.get(symbol);
  if (!apply && current.kind !== 'word') throw tokens.expected('a value');
  if (!apply)
    throw unreadable(
      current.start,
      `${current.text} is not a value that can be read.`,
      'Write a number, NULL, or a text in single quotes.',
    );
  tokens.take();
  const args = tokens.list(() => readValue(tokens, depth));
  if (args.length === 0) throw unreadable(current.start, `${current.text} has no arguments.`);
  return args.every((arg) => arg !== null) ? apply(args) : null;
}

/** SQLite writes a fraction with more digits than it holds: 0.99 as 0.98999999999999999111. */
function numeralOf(written: string, { dialect }: SqlTokens): string {
  if (!spellsNumber(written)) return written;
  return dialect === 'sqlite' && written.includes('.') ? String(Number(written)) : plainNumeral(written);
}

function skipType(tokens: SqlTokens): void {
  do tokens.skip();
  while (
    ['(', '[', ']', '.', 'VARYING', 'PRECISION', 'WITH', 'WITHOUT', 'TIME', 'ZONE'].includes(tokens.symbol)
  );
}

function characters(codes: string[]): string {
  const points = codes
    .map(Number)
    .map((point) => (Number.isInteger(point) && point >= 0 && point <= 0x10ffff ? point : 0xfffd));
  return String.fromCodePoint(...points);
}
