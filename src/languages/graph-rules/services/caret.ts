// Where the cursor is, in a text that may be half written.

import type { Span } from '../../../text/diagnostic';
import { USUAL_NAMES } from '../text/parser';
import type { Analysis } from './analysis';
import { nameAt } from './callees';
import { isSymbol, type Part, type Token } from './tokens';

export interface Caret {
  readonly offset: number;
  /** The start of a word, up to the cursor. */
  readonly typed: Span;
  /** The token that holds the cursor, if that is a comment, a string, an arrow or the like. */
  readonly within: Token | undefined;
  readonly part: Part;
  readonly depth: number;
  /** The tokens before the typed word, from the start of the item and of the statement. */
  readonly item: readonly Token[];
  readonly statement: readonly Token[];
}

export interface OpenBracket {
  /** Its place among the statement's tokens. */
  readonly index: number;
  commas: number;
}

const LONGEST_WORD = 200;

export function caretAt({ source, tokens, code }: Analysis, offset: number): Caret {
  const holder = tokens.find(({ start, end }) => start < offset && offset <= end);
  const line = source.text.slice(Math.max(0, offset - LONGEST_WORD), offset);
  const isName = holder?.kind === 'word' && ['control', 'none'].includes(holder.part);
  const start = isName ? holder.start : offset - (/[\p{L}\p{N}\p{M}_$]*$/u.exec(line)?.[0].length ?? 0);
  const before = code.filter(({ end }) => end <= start);
  const item = before.slice(itemStart(before));
  const statement = item.slice(item.findLastIndex((token) => isSymbol(token, '{', '}', ';')) + 1);
  const last = item.at(-1);
  return {
    offset,
    typed: { start, end: offset },
    within: holder && isOpenAt(holder, offset) ? holder : undefined,
    part: last?.part ?? 'none',
    depth: last?.depth ?? 0,
    item,
    statement,
  };
}

/** Where the heading of the last item starts, or the end if that item is closed. */
function itemStart(tokens: readonly Token[]): number {
  const isInHeading = (token: Token): boolean => token.depth === 0 && !isSymbol(token, '}', ';');
  let start = tokens.findLastIndex(({ depth }) => depth === 0) + 1;
  while (start > 0 && isInHeading(tokens[start - 1])) start--;
  return start;
}

function isOpenAt({ kind, text, end }: Token, offset: number): boolean {
  if (kind === 'word' || kind === 'symbol') return false;
  return offset < end || text.startsWith('//') || (kind === 'string' && !/^".*"$/s.test(text));
}

/** From the outermost. */
export function openBrackets(statement: readonly Token[]): OpenBracket[] {
  const open: OpenBracket[] = [];
  statement.forEach((token, index) => {
    const innermost = open.at(-1);
    if (isSymbol(token, '(', '[')) open.push({ index, commas: 0 });
    else if (isSymbol(token, ')', ']')) open.pop();
    else if (innermost && isSymbol(token, ',')) innermost.commas++;
  });
  return open;
}

export function outsideBrackets(tokens: readonly Token[]): Token[] {
  let depth = 0;
  return tokens.filter((token) => {
    if (isSymbol(token, '(', '[')) depth++;
    if (isSymbol(token, ')', ']')) depth--;
    return depth <= 0;
  });
}

/** The name of the control program that holds the cursor, and what it imports. */
export function programAt({ item }: Caret): { name: string; imports: string[] } {
  return {
    name: nameAt(item, 1)?.text ?? USUAL_NAMES.control,
    imports: item.flatMap(({ text }, i) => (text === 'import' ? (nameAt(item, i + 1)?.text ?? []) : [])),
  };
}
