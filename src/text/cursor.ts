import type { Span } from './diagnostic';
import type { Problem, Reporter } from './source';

/**
 * A hand-written parser's place in what it reads. A sign is whatever the parser can ask for: a keyword, a bracket, or a
 * kind of token. A parser with a lexer extends `TokenCursor`, and one without extends `CharacterCursor`.
 */
export abstract class Cursor<Sign extends string = string> {
  /** How many constructs are open around this place. */
  depth = 0;
  /** Deeper nesting would overflow the stack of the parser, or of whatever walks its result. */
  protected abstract readonly maxDepth: number;

  /** Moves past the sign, if it stands here. */
  abstract accept(sign: Sign | ','): boolean;

  /** Fails at this place. `wanted` completes "Expected …". */
  abstract expected(wanted: string, hint?: string): never;

  protected abstract tooDeep(): never;

  expect(sign: Sign, wanted: string = sign, hint?: string): void {
    if (!this.accept(sign)) this.expected(wanted, hint);
  }

  /** One or more items, with `separator` between them. */
  separated<Item>(separator: Sign | ',', read: () => Item): Item[] {
    const items = [read()];
    while (this.accept(separator)) items.push(read());
    return items;
  }

  /** Any number of items with commas between them, and then `close`. `wanted` is as for `expect`. */
  listUpTo<Item>(close: Sign, read: () => Item, wanted?: string): Item[] {
    if (this.accept(close)) return [];
    const items = this.separated(',', read);
    this.expect(close, wanted);
    return items;
  }

  /** Reads something that may hold more of its kind. */
  nested<Result>(read: () => Result): Result {
    try {
      this.descend();
      return read();
    } finally {
      this.depth--;
    }
  }

  /** Counts one more level. Unlike `nested`, it leaves it to the caller to restore `depth`. */
  descend(): void {
    if (++this.depth > this.maxDepth) this.tooDeep();
  }
}

/** Unwinds to where the parser can go on. The error has been reported. */
export const ABANDON = new Error('abandoned');

/** A place in a list of tokens, the last of which is of the kind `end`. Errors are reported, so that reading can go on. */
export abstract class TokenCursor<
  Token extends Span & { readonly kind: string },
  Sign extends string = string,
> extends Cursor<Sign> {
  /** The index of the current token. */
  at = 0;

  constructor(
    readonly tokens: readonly Token[],
    readonly reporter: Reporter,
  ) {
    super();
  }

  abstract sees(sign: Sign | ','): boolean;

  get current(): Token {
    return this.tokens[this.at];
  }

  get previous(): Token {
    return this.tokens[Math.max(0, this.at - 1)];
  }

  get isAtEnd(): boolean {
    return this.current.kind === 'end';
  }

  /** The empty span just after the previous token. */
  get gap(): Span {
    return { start: this.previous.end, end: this.previous.end };
  }

  /** Whether a line break comes before the current token. */
  get onNewLine(): boolean {
    return /[\r\n]/.test(this.reporter.source.text.slice(this.previous.end, this.current.start));
  }

  peek(ahead: number): Token {
    return this.tokens[Math.min(this.at + ahead, this.tokens.length - 1)];
  }

  /** Returns the current token, and moves past it unless it is the end. */
  next(): Token {
    const token = this.tokens[this.at];
    if (token.kind !== 'end') this.at++;
    return token;
  }

  accept(sign: Sign | ','): boolean {
    if (!this.sees(sign)) return false;
    this.at++;
    return true;
  }

  /** From `first` to the previous token. */
  spanFrom(first: Span): Span {
    return { start: first.start, end: this.previous.end };
  }

  complain(span: Span, problem: Problem): void {
    this.reporter.error(span, problem);
  }

  fail(span: Span, problem: Problem): never {
    this.complain(span, problem);
    throw ABANDON;
  }

  /** What `read` gives. If that fails, `recover` skips to where reading can go on, and gives a stand-in. */
  recovering<Result>(read: () => Result, recover: () => Result): Result {
    const { depth } = this;
    try {
      return read();
    } catch (error) {
      if (error !== ABANDON) throw error;
      this.depth = depth;
      return recover();
    }
  }
}
