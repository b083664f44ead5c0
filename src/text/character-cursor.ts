import { Cursor } from './cursor';
import type { Span } from './diagnostic';

const SPACE = 32;

/** A place in a text whose tokens depend on what is being read. It never stands on a blank. All patterns must be sticky. */
export abstract class CharacterCursor extends Cursor {
  /** Where the next token starts. */
  at = 0;
  /** Where the last token ended. */
  lastEnd = 0;

  /** `blank` matches one run of white space, or one comment. */
  constructor(
    readonly text: string,
    private readonly blank: RegExp,
    start = 0,
  ) {
    super();
    this.moveTo(start);
  }

  get isAtEnd(): boolean {
    return this.at >= this.text.length;
  }

  /** Goes to the first token from `offset` on. */
  moveTo(offset: number): void {
    this.lastEnd = offset;
    this.at = offset;
    // Most blanks are spaces, which are quicker to pass without the pattern.
    while (this.text.charCodeAt(this.at) === SPACE) this.at++;
    for (this.blank.lastIndex = this.at; this.blank.test(this.text);) this.at = this.blank.lastIndex;
  }

  sees(sign: string): boolean {
    return this.text.startsWith(sign, this.at);
  }

  accept(sign: string): boolean {
    if (!this.sees(sign)) return false;
    this.moveTo(this.at + sign.length);
    return true;
  }

  peek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    return pattern.test(this.text) ? this.text.slice(this.at, pattern.lastIndex) : undefined;
  }

  /** Moves past what the pattern matches here, and returns that. */
  match(pattern: RegExp): string | undefined {
    const found = this.peek(pattern);
    if (found !== undefined) this.moveTo(this.at + found.length);
    return found;
  }

  /** From `start` to the end of the last token. */
  spanFrom(start: number): Span {
    return { start, end: Math.max(start, this.lastEnd) };
  }
}
