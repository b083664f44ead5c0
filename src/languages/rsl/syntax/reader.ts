import type { Span } from '../../../text/diagnostic';
import { shorten, type Problem, type Reporter } from '../../../text/source';
import type { Name } from './ast';
import { habitAt } from './habits';
import { tokenize, type Token } from './lexer';

export const MAX_NESTING = 200;

/** Thrown once a fault has been reported, to give up the present rule or declaration. */
export const GIVE_UP = new Error('a syntax error');

/** A place in the tokens of a file. */
export class TokenReader {
  readonly tokens: readonly Token[];
  at = 0;
  private depth = 0;

  constructor(readonly reporter: Reporter) {
    this.tokens = tokenize(reporter).filter(({ kind }) => kind !== 'comment');
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.max(0, Math.min(this.at + ahead, this.tokens.length - 1))];
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== 'end') this.at++;
    return token;
  }

  sees(text: string, ahead = 0): boolean {
    return this.peek(ahead).text === text;
  }

  accept(text: string): boolean {
    const isThere = this.sees(text);
    if (isThere) this.at++;
    return isThere;
  }

  expect(text: string, wanted = text): void {
    if (!this.accept(text)) this.unexpected(wanted);
  }

  name(wanted: string): Name {
    if (this.peek().kind !== 'word') this.unexpected(wanted);
    const { text, start, end } = this.next();
    return { text, start, end };
  }

  /** Items with commas between them, up to `close`. */
  list<Item>(close: string, item: () => Item): Item[] {
    const items: Item[] = [];
    if (this.accept(close)) return items;
    do items.push(item());
    while (this.accept(','));
    this.expect(close, `a comma or ${close}`);
    return items;
  }

  /** From `first` to the token that was read last. */
  spanFrom(first: Span): Span {
    return { start: first.start, end: this.peek(-1).end };
  }

  nested<Result>(read: () => Result): Result {
    if (this.depth >= MAX_NESTING)
      this.fail(this.peek(), { code: 'too-deep', message: `This is nested more than ${MAX_NESTING} deep.` });
    this.depth++;
    try {
      return read();
    } finally {
      this.depth--;
    }
  }

  unexpected(wanted: string): never {
    const token = this.peek();
    const found = token.kind === 'end' ? 'the file ends' : `found ${shorten(token.text)}`;
    return this.fail(
      token,
      habitAt(token) ?? { code: 'syntax', message: `Expected ${wanted}, but ${found}.` },
    );
  }

  fail(span: Span, problem: Problem): never {
    this.reporter.error(span, problem);
    throw GIVE_UP;
  }
}
