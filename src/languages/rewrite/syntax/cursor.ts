// A place in a text that is being read. The small languages of a grammar nest in one another, so they share one cursor.

import type { Span } from '../../../text/diagnostic';
import { shorten } from '../../../text/source';
import { refuse, type Origin } from '../grammar/grammar';

/** Deeper nesting would overflow the stack of whatever walks the result. */
const MOST_DEPTH = 200;

const SPACE = /(?:\s+|\/\/[^\r\n]*|\/\*[^]*?\*\/)*/y;
const WORD_CHARACTER = /[\p{L}\p{M}\p{N}_$]/u;

export class SyntaxFault extends Error {
  constructor(
    message: string,
    readonly span: Span,
    readonly hint?: string,
  ) {
    super(message);
  }
}

export class Cursor {
  /** Where the last token ended. */
  lastEnd: number;
  private depth = 0;

  /** `text` must end where the reading is to end. */
  constructor(
    readonly text: string,
    public at = 0,
  ) {
    this.lastEnd = at;
    this.moveTo(at);
  }

  get isAtEnd(): boolean {
    return this.at >= this.text.length;
  }

  /** Goes to the first token from `offset` on. */
  moveTo(offset: number): void {
    this.lastEnd = offset;
    SPACE.lastIndex = offset;
    SPACE.test(this.text);
    this.at = SPACE.lastIndex;
  }

  spanFrom(start: number): Span {
    return { start, end: Math.max(start, this.lastEnd) };
  }

  /** A word is seen only if it ends there. Names may have hyphens, so one of those does not end it. */
  sees(token: string): boolean {
    if (!this.text.startsWith(token, this.at)) return false;
    const end = this.at + token.length;
    const next = this.text.charAt(this.text[end] === '-' ? end + 1 : end);
    return !(WORD_CHARACTER.test(token[token.length - 1]) && WORD_CHARACTER.test(next));
  }

  take(token: string): boolean {
    if (!this.sees(token)) return false;
    this.moveTo(this.at + token.length);
    return true;
  }

  /** `pattern` must be sticky. */
  peek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text)?.[0];
  }

  match(pattern: RegExp): string | undefined {
    const found = this.peek(pattern);
    if (found !== undefined) this.moveTo(this.at + found.length);
    return found;
  }

  expect(token: string, hint?: string): void {
    if (!this.take(token)) this.fail(`"${token}"`, hint);
  }

  /** One that is missing at the end of a line is reported there, and not at the next token. */
  semicolon(): void {
    if (this.take(';')) return;
    const isOnSameLine = !/[\r\n]/.test(this.text.slice(this.lastEnd, this.at));
    if (isOnSameLine && !this.isAtEnd) this.fail('";"');
    throw new SyntaxFault('A ";" is missing here.', { start: this.lastEnd, end: this.lastEnd });
  }

  /** `wanted` completes "Expected …". */
  fail(wanted: string, hint?: string): never {
    if (this.sees('/*'))
      throw new SyntaxFault('This comment never ends.', { start: this.at, end: this.at + 2 });
    const found = this.peek(/[\p{L}\p{M}\p{N}_$]+|[^]/uy);
    const message = `Expected ${wanted}, but found ${found === undefined ? 'the end' : `"${shorten(found)}"`}.`;
    throw new SyntaxFault(message, { start: this.at, end: this.at + (found?.length ?? 0) }, hint);
  }

  /** Reads something that may hold more of its kind. */
  nested<Result>(read: () => Result): Result {
    if (this.depth >= MOST_DEPTH)
      throw new SyntaxFault(`This is nested more than ${MOST_DEPTH} deep.`, { start: this.at, end: this.at });
    this.depth++;
    try {
      return read();
    } finally {
      this.depth--;
    }
  }

  /** What `read` gives. If it fails or gives nothing, the cursor stays where it was. */
  attempt<Result>(read: () => Result | undefined): Result | undefined {
    const { lastEnd } = this;
    try {
      const result = read();
      if (result !== undefined) return result;
    } catch (error) {
      if (!(error instanceof SyntaxFault)) throw error;
    }
    this.moveTo(lastEnd);
    return undefined;
  }

  /** One or more items, with `separator` between them. */
  list<Item>(separator: string, read: () => Item): Item[] {
    const items = [read()];
    while (this.take(separator)) items.push(read());
    return items;
  }
}

/** Reads all of a label's text. A fault is laid at the label. */
export function readWhole<Result>(text: string, origin: Origin, read: (cursor: Cursor) => Result): Result {
  try {
    const cursor = new Cursor(text);
    const result = read(cursor);
    if (!cursor.isAtEnd) cursor.fail('the end of the label');
    return result;
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    return refuse(origin, 'syntax', error.message, error.hint);
  }
}
