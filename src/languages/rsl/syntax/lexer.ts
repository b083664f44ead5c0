import type { Span } from '../../../text/diagnostic';
import type { Reporter } from '../../../text/source';
import { CATEGORIES, type Pattern } from './ast';
import { readPattern } from './pattern-text';

export interface Token extends Span {
  readonly kind: 'word' | 'string' | 'variable' | 'unknown' | 'pattern' | 'symbol' | 'comment' | 'end';
  /** As written. */
  readonly text: string;
  readonly pattern?: Pattern;
}

export const WORD = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_]*$/u;

const SPACE = /\s*/y;
const PATTERN_START = /%\s*(\w+)\s*,/y;
const FOREIGN_COMMENT = /(%|\/\/|#).*|\/\*[^]*?(\*\/|$)/y;

const RULES: readonly (readonly [Token['kind'], RegExp])[] = [
  ['comment', /--.*/y],
  ['word', /-?\d+(\.\d+)?([eE][+-]?\d+)?(?![\p{L}\p{N}_])|[\p{L}\p{N}][\p{L}\p{M}\p{N}_]*/uy],
  ['variable', /(?<!\))\.\.?[\p{L}_][\p{L}\p{M}\p{N}_]*/uy],
  ['unknown', /_[\p{L}\p{M}\p{N}_]+/uy],
  ['symbol', /->|:-|\?-|\\\+|\\?==?|[!<>]=|=<|&&|\|\||[^]/uy],
];

/** All tokens, the comments too. The last is of the kind `end`. */
export function tokenize(reporter: Reporter): Token[] {
  const { text } = reporter.source;
  const tokens: Token[] = [];
  let last: Token | undefined;
  for (let at = endOf(SPACE, text, 0); at < text.length;) {
    const token = tokenAt(reporter, at, last);
    tokens.push(token);
    if (token.kind !== 'comment') last = token;
    at = endOf(SPACE, text, token.end);
  }
  tokens.push({ kind: 'end', text: '', start: text.length, end: text.length });
  return tokens;
}

function tokenAt(reporter: Reporter, start: number, before: Token | undefined): Token {
  const { text } = reporter.source;
  const token = (kind: Token['kind'], end: number): Token => ({
    kind,
    start,
    end,
    text: text.slice(start, end),
  });
  if (text[start] === '"') return token('string', stringEnd(reporter, start));

  const mayBeTerm = before?.kind === 'symbol' && '([,'.includes(before.text);
  PATTERN_START.lastIndex = start;
  const heading = PATTERN_START.exec(text);
  const category = CATEGORIES.find((each) => each === heading?.[1]);
  if (text[start] === '%' && (mayBeTerm || category)) {
    const pattern = readPattern(reporter, start, start + (heading?.[0].length ?? 1), category);
    return { ...token('pattern', pattern.end), pattern };
  }

  const commentEnd = endOf(FOREIGN_COMMENT, text, start);
  if (commentEnd > start) return foreignComment(reporter, token('comment', commentEnd));
  for (const [kind, rule] of RULES) {
    const end = endOf(rule, text, start);
    if (end > start) return token(kind, end);
  }
  return token('symbol', start + 1);
}

function endOf(rule: RegExp, text: string, start: number): number {
  rule.lastIndex = start;
  return start + (rule.exec(text)?.[0].length ?? 0);
}

function stringEnd(reporter: Reporter, start: number): number {
  const { text } = reporter.source;
  let at = start + 1;
  for (; at < text.length && !'\r\n'.includes(text[at]); at++) {
    if (text[at] === '"') return at + 1;
    if (text[at] === '\\' && /["\\]/.test(text.charAt(at + 1))) at++;
  }
  reporter.error({ start, end: at }, { code: 'unclosed-string', message: 'This string is not closed.' });
  return at;
}

/** The string that a token of that kind stands for. */
export function unquoted({ text }: Token): string {
  return text.slice(1, -1).replace(/\\(["\\])/g, '$1');
}

function foreignComment(reporter: Reporter, comment: Token): Token {
  const content = comment.text.replace(/^(%+|\/\/+|#+|\/\*+)|\*\/$/g, '');
  const edit = { ...comment, text: content.replace(/^/gm, '--') };
  reporter.error(comment, {
    code: 'foreign-comment',
    message: 'In RSL, a comment starts with -- and runs to the end of the line.',
    fixes: [{ title: 'Start the comment with --', edits: [edit] }],
  });
  return comment;
}
