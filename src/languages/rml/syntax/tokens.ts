import type { Span } from '../../../text/diagnostic';

// prettier-ignore
export const KEYWORDS = [
  'AVG', 'BDT', 'DIV', 'ELAPSED', 'ELEMENT', 'ELSE', 'ENDL', 'EX', 'EXEC', 'EXIT', 'FA', 'FALSE', 'FOR',
  'GRAPH', 'IF', 'IN', 'MAX', 'MIN', 'MOD', 'NODESPERVAR', 'NUMBER', 'PRINT', 'PROCEDURE', 'RELINFO',
  'ROUND', 'STDERR', 'STRING', 'SUM', 'TC', 'TCFAST', 'TO', 'TRUE', 'TUPLEOF', 'WHILE',
] as const;

export type Keyword = (typeof KEYWORDS)[number];

const COMPARISONS = ['=', '!=', '<', '<=', '>', '>='] as const;
export type ComparisonSign = (typeof COMPARISONS)[number];

export type Sign =
  | ComparisonSign
  | (':=' | '&' | '|' | '!' | '->' | '<->' | '+' | '-' | '*' | '/' | '^' | '$' | '#' | '@' | '_')
  | ('(' | ')' | '[' | ']' | '{' | '}' | ',' | ';')
  // Not RML, but the parser knows what is meant and says how to write it.
  | ('∃' | '∀' | '.' | ':');

export type TokenKind = Keyword | Sign | 'name' | 'string' | 'number' | 'invalid' | 'end';

export interface Token extends Span {
  readonly kind: TokenKind;
  /** A name or string without its quotes; otherwise the text as written. */
  readonly text: string;
}

const KEYWORD_SET: ReadonlySet<string> = new Set(KEYWORDS);

export function isKeyword(word: string): word is Keyword {
  return KEYWORD_SET.has(word);
}

export function isComparison(kind: TokenKind): kind is ComparisonSign {
  return (COMPARISONS as readonly string[]).includes(kind);
}

/** `name` as it must be written in a program. */
export function spell(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) && name !== '_' && !isKeyword(name) ? name : `'${name}'`;
}
