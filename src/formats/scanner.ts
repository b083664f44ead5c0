import { CharacterCursor } from '../text/character-cursor';
import { shorten } from '../text/source';
import { unreadable } from './reading';

const QUOTED = /"[^"\\]*(?:\\[^][^"\\]*)*"/y;

/** Reads a data file of words, quoted strings and signs. The first error ends the reading. */
export class Scanner extends CharacterCursor {
  protected readonly maxDepth = 200;

  /** The inside of a string in double quotes, with its backslashes. */
  quoted(): string | undefined {
    if (!this.sees('"')) return undefined;
    const found = this.match(QUOTED);
    if (found === undefined) throw unreadable(this.at, 'This quote is never closed.');
    return found.slice(1, -1);
  }

  expected(wanted: string, hint?: string): never {
    const [word] = this.text.slice(this.at, this.at + 50).split(/\s/, 1);
    throw unreadable(
      Math.min(this.at, this.text.trimEnd().length),
      `Expected ${wanted}, but found ${this.isAtEnd ? 'the end of the file' : shorten(word, 24)}.`,
      hint,
    );
  }

  protected tooDeep(): never {
    throw unreadable(this.at, `This is nested more than ${this.maxDepth} levels deep.`);
  }
}
