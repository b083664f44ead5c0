import { shorten } from '../text/source';
import { unreadable, type Unreadable } from './reading';

const QUOTED = /"[^"\\]*(?:\\[^][^"\\]*)*"/y;
const MOST_NESTING = 200;

/** Reads a text of words, quoted strings and signs, from left to right. */
export class Scanner {
  at = 0;
  private depth = 0;

  /** `blank` is a sticky pattern for one run of white space or one comment. */
  constructor(
    readonly text: string,
    private readonly blank: RegExp,
  ) {
    this.skip();
  }

  get done(): boolean {
    return this.at >= this.text.length;
  }

  sees(sign: string): boolean {
    return this.text.startsWith(sign, this.at);
  }

  accept(sign: string): boolean {
    if (!this.sees(sign)) return false;
    this.advanceTo(this.at + sign.length);
    return true;
  }

  expect(sign: string): void {
    if (!this.accept(sign)) throw this.expected(sign);
  }

  /** Takes what the sticky `pattern` matches here. */
  match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return undefined;
    const found = this.text.slice(this.at, pattern.lastIndex);
    this.advanceTo(pattern.lastIndex);
    return found;
  }

  /** The inside of a string in double quotes, with its backslashes. */
  quoted(): string | undefined {
    if (!this.sees('"')) return undefined;
    const found = this.match(QUOTED);
    if (found === undefined) throw unreadable(this.at, 'This quote is never closed.');
    return found.slice(1, -1);
  }

  nested<T>(read: () => T): T {
    if (++this.depth > MOST_NESTING)
      throw unreadable(this.at, `This is nested more than ${MOST_NESTING} levels deep.`);
    const result = read();
    this.depth--;
    return result;
  }

  expected(what: string): Unreadable {
    const [word] = this.text.slice(this.at, this.at + 50).split(/\s/, 1);
    return unreadable(
      Math.min(this.at, this.text.trimEnd().length),
      `Expected ${what}, but found ${this.done ? 'the end of the file' : shorten(word, 24)}.`,
    );
  }

  advanceTo(at: number): void {
    this.at = at;
    this.skip();
  }

  private skip(): void {
    for (this.blank.lastIndex = this.at; this.blank.test(this.text);) this.at = this.blank.lastIndex;
  }
}
