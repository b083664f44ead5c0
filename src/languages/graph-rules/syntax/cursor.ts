// A place in a text that is being read. The small languages of a grammar nest in one another, so they share one cursor.

import { CharacterCursor } from '../../../text/character-cursor';
import type { Span } from '../../../text/diagnostic';
import { shorten } from '../../../text/source';
import { refuse, type Origin } from '../grammar/grammar';

const BLANK = /\s+|\/\/[^\r\n]*|\/\*[^]*?\*\//y;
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

export class GrammarCursor extends CharacterCursor {
  protected readonly maxDepth = 200;

  /** `text` must end where the reading is to end. */
  constructor(text: string, start = 0) {
    super(text, BLANK, start);
  }

  /** A word is seen only if it ends there. Names may have hyphens, so one of those does not end it. */
  override sees(token: string): boolean {
    if (!this.text.startsWith(token, this.at)) return false;
    const end = this.at + token.length;
    const next = this.text.charAt(this.text[end] === '-' ? end + 1 : end);
    return !(WORD_CHARACTER.test(token[token.length - 1]) && WORD_CHARACTER.test(next));
  }

  override expect(token: string, wanted = `"${token}"`, hint?: string): void {
    super.expect(token, wanted, hint);
  }

  /** One that is missing at the end of a line is reported there, and not at the next token. */
  semicolon(): void {
    if (this.accept(';')) return;
    const isOnSameLine = !/[\r\n]/.test(this.text.slice(this.lastEnd, this.at));
    if (isOnSameLine && !this.isAtEnd) this.expected('";"');
    throw new SyntaxFault('A ";" is missing here.', { start: this.lastEnd, end: this.lastEnd });
  }

  expected(wanted: string, hint?: string): never {
    if (this.sees('/*'))
      throw new SyntaxFault('This comment never ends.', { start: this.at, end: this.at + 2 });
    const found = this.peek(/[\p{L}\p{M}\p{N}_$]+|[^]/uy);
    const message = `Expected ${wanted}, but found ${found === undefined ? 'the end' : `"${shorten(found)}"`}.`;
    throw new SyntaxFault(message, { start: this.at, end: this.at + (found?.length ?? 0) }, hint);
  }

  protected tooDeep(): never {
    throw new SyntaxFault(`This is nested more than ${this.maxDepth} deep.`, {
      start: this.at,
      end: this.at,
    });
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
}

/** Reads all of a label's text. A fault is laid at the label. */
export function readWhole<Result>(
  text: string,
  origin: Origin,
  read: (cursor: GrammarCursor) => Result,
): Result {
  try {
    const cursor = new GrammarCursor(text);
    const result = read(cursor);
    if (!cursor.isAtEnd) cursor.expected('the end of the label');
    return result;
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    return refuse(origin, 'syntax', error.message, error.hint);
  }
}
