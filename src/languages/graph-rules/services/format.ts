// Keeps the author's line breaks and comments, and sets spaces and indentation.

import { Source } from '../../../text/source';
import { isSort } from '../syntax/sorts';
import { analyse, type Analysis } from './analysis';
import { isSymbol, type Token } from './tokens';

const INDENT = '  ';
const SPACED = [':=', '=', '==', '!=', '<=', '>=', '&&', '||', '|', '->', '{', '}'];

/** Undefined if the text has syntax errors. */
export function format(analysis: Analysis): string | undefined {
  const { source, hasSyntaxErrors } = analysis;
  if (hasSyntaxErrors) return undefined;
  const text = laidOut(analysis);
  // Labels may hold almost any sign, so the tokens can be wrong about them. Such a text stays as it is.
  return meaningOf(analyse(new Source(source.name, text))) === meaningOf(analysis) ? text : source.text;
}

function laidOut({ source, tokens }: Analysis): string {
  const pieces: string[] = [];
  /** For each open brace, the indentation of its statement. */
  const blocks: number[] = [];
  let statementLevel = 0;
  let last: Token | undefined;
  tokens.forEach((token, i) => {
    const previous = i > 0 ? tokens[i - 1] : undefined;
    const breaks = previous ? source.lineOf(token.start) - source.lineOf(previous.end) : 0;
    const closed = isSymbol(token, '}') ? blocks.pop() : undefined;
    const level = closed ?? (blocks.at(-1) ?? -1) + 1;
    const isFirst = !last || endsStatement(last);
    if (breaks > 0 && (isFirst || closed !== undefined)) statementLevel = level;
    const isContinued = !isFirst && closed === undefined && !isSymbol(token, '{') && token.depth > 0;
    if (breaks > 0) pieces.push('\n'.repeat(Math.min(breaks, 2)), INDENT.repeat(level + Number(isContinued)));
    else if (previous) pieces.push(spaceBetween(previous, token, tokens[i - 2]));
    pieces.push(token.kind === 'comment' ? token.text.trimEnd() : token.text);
    if (isSymbol(token, '{')) blocks.push(Math.max(statementLevel, blocks.at(-1) ?? 0));
    if (token.kind !== 'comment') last = token;
  });
  return pieces.length === 0 ? '' : `${pieces.join('')}\n`;
}

/** A statement follows these at its block's level. The angles are those of `< S T >`. */
function endsStatement(token: Token): boolean {
  return (
    isSymbol(token, ';', '{', '}') ||
    token.text === 'halt' ||
    (token.part === 'control' && isSymbol(token, '<', '>'))
  );
}

function spaceBetween(left: Token, right: Token, beforeLeft: Token | undefined): string {
  const gap = right.start - left.end;
  // Comments may be aligned, and two spaces set statements on one line apart.
  if (right.kind === 'comment') return ' '.repeat(Math.max(1, gap));
  if (isSymbol(left, ';') && !isSymbol(right, '}', ';')) return gap > 1 ? '  ' : ' ';
  if (isSymbol(right, ';', ',', ')', ']') || isSymbol(left, '(', '[')) return '';
  if (isSymbol(left, '{') && isSymbol(right, '}')) return '';
  if (
    isSymbol(left, ',') ||
    [left, right].some((token) => token.kind === 'arrow' || isSymbol(token, ...SPACED))
  )
    return ' ';
  if (isSymbol(right, ':') && isNodeName(left)) return '';
  if (isSymbol(left, ':') && beforeLeft && isNodeName(beforeLeft)) return ' ';
  return gap > 0 ? ' ' : '';
}

/** The colon in `int:n.x` and in `n[new :Cell]` gives no node its type. */
function isNodeName({ kind, text }: Token): boolean {
  return kind === 'word' && !isSort(text) && !/^(del|new|not|cnew)$/.test(text);
}

function meaningOf({ items, programs, hasSyntaxErrors }: Analysis): string {
  return JSON.stringify([hasSyntaxErrors, items, [...programs.values()]], (key, value: unknown) => {
    if (value instanceof Map) return [...value].filter(([name]) => name !== 'remark');
    return key === 'span' || key === 'start' || key === 'end' ? undefined : value;
  });
}
