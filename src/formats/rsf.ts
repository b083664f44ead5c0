// Rigi Standard Format: on each line a relation's name and the values of one tuple.

import type { RowBuffer } from '../relation/rows';
import type { Span } from '../text/diagnostic';
import { shorten, type Problem, type Reporter } from '../text/source';
import { counted } from '../text/words';
import type { DatasetBuilder } from './dataset';

const [TAB, LF, CR, SPACE, QUOTE, HASH, DOT, BACKSLASH] = [...'\t\n\r "#.\\'].map((char) =>
  char.charCodeAt(0),
);
/** Byte-order marks turn up inside files that were joined, and DOS ends a file with Ctrl-Z. */
const BOM = 0xfeff;
const CTRL_Z = 0x1a;

export const MAX_ARITY = 256;
const WARNINGS_PER_KIND = 5;

export function readRsf(reporter: Reporter, data: DatasetBuilder): void {
  new RsfReader(reporter, data).read();
}

class RsfReader {
  private readonly text: string;
  private readonly tuple = new Int32Array(MAX_ARITY);
  private readonly warnings = new Map<string, number>();
  /** By the name as written: the list that its last tuple went to. */
  private readonly lists = new Map<string, RowBuffer>();

  constructor(
    private readonly reporter: Reporter,
    private readonly data: DatasetBuilder,
  ) {
    this.text = reporter.source.text;
  }

  read(): void {
    const { text } = this;
    for (let at = 0; at < text.length; at++) {
      if (text.charCodeAt(at) === DOT) return this.endMark(at);
      at = this.line(at);
    }
  }

  /** Reads the line that starts at `at`, and returns where it ends. */
  private line(at: number): number {
    const { text, tuple, data } = this;
    if (text.charCodeAt(at) === BOM) at++;
    const start = this.skipBlanks(at);
    at = start;
    if (this.endsLine(at)) return at;
    if (text.charCodeAt(at) === HASH) return this.lineEnd(at);

    at = text.charCodeAt(at) === QUOTE || text[at] === "'" ? this.quotedNameEnd(at) : this.wordEnd(at);
    const name = text.slice(start, at);
    let arity = 0;
    for (at = this.skipBlanks(at); !this.endsLine(at); at = this.skipBlanks(at)) {
      if (arity === MAX_ARITY) return this.tooLong(start, at);
      const from = at;
      if (text.charCodeAt(at) !== QUOTE) {
        at = this.wordEnd(at);
        tuple[arity++] = data.value(text.slice(from, at), false);
        continue;
      }
      const close = this.closingQuote(from);
      at = close < 0 ? this.lineEnd(from) : close + 1;
      if (close < 0) this.warn({ start: from, end: at }, UNCLOSED_QUOTE);
      tuple[arity++] = data.value(text.slice(from + 1, close < 0 ? at : close), true);
    }

    let list = this.lists.get(name);
    if (list?.arity !== arity) {
      list = this.listFor(name, arity, { start, end: at });
      this.lists.set(name, list);
    }
    list.add(tuple);
    return at;
  }

  private listFor(written: string, arity: number, line: Span): RowBuffer {
    const name = /^(["']).*\1$/.test(written) ? written.slice(1, -1) : written;
    const lists = this.data.lists(name);
    if (lists.length === 0 && name === written && /[,;]/.test(name)) {
      this.warn(line, {
        code: 'looks-like-csv',
        message: `This looks like CSV: "${shorten(name)}" is read as the name of one relation.`,
        hint: 'RSF has a space or a tab between the name and each value. To read CSV, name the file .csv, and open it or give it with --data.',
      });
    } else if (lists.length === 0 && name === written && /\s/.test(name)) {
      this.warn(line, {
        code: 'odd-space',
        message: `"${shorten(name)}" is read as one name, because the space in it is a no-break or other special space.`,
        hint: 'Replace it with an ordinary space or a tab.',
      });
    } else if (lists.length > 0 && !lists.some((list) => list.arity === arity)) {
      this.warn(line, {
        code: 'ragged-relation',
        message: `This tuple of ${shorten(name)} has ${counted(arity, 'value')}, and an earlier one has ${lists[0].arity}.`,
        hint: 'Short tuples match anything in the missing columns. A value with spaces needs double quotes.',
      });
    }
    return this.data.list(name, arity);
  }

  /**
   * A quoted value ends at a quote that ends a word. After the first word, \" does not count, so that
   * "say \"hi\" now" is one value and "C:\temp\" is another. Returns -1 if there is no such quote.
   */
  private closingQuote(open: number): number {
    const { text } = this;
    for (let at = open, first = true; !this.endsLine(at); first = false) {
      const end = this.wordEnd(at);
      const quoted = end - 1 > open && text.charCodeAt(end - 1) === QUOTE;
      if (quoted && (first || text.charCodeAt(end - 2) !== BACKSLASH)) return end - 1;
      at = this.skipBlanks(end);
    }
    return -1;
  }

  private quotedNameEnd(open: number): number {
    for (let at = open; !this.endsLine(at); at = this.skipBlanks(at)) {
      at = this.wordEnd(at);
      if (at - 1 > open && this.text[at - 1] === this.text[open]) return at;
    }
    return this.wordEnd(open);
  }

  private wordEnd(at: number): number {
    const { text } = this;
    for (; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      if (unit <= SPACE && (isBlank(unit) || unit === LF || unit === CR)) break;
    }
    return at;
  }

  private skipBlanks(at: number): number {
    while (at < this.text.length && isBlank(this.text.charCodeAt(at))) at++;
    return at;
  }

  private endsLine(at: number): boolean {
    return at >= this.text.length || this.text.charCodeAt(at) === LF || this.text.charCodeAt(at) === CR;
  }

  private lineEnd(at: number): number {
    while (!this.endsLine(at)) at++;
    return at;
  }

  private endMark(start: number): void {
    const end = this.lineEnd(start);
    const restOfLine = this.text.slice(start, end);
    if (!/^[ \t]*[^\s#]/m.test(this.text.slice(end)) && /^\.+\s*$/.test(restOfLine)) return;
    this.warn(
      { start, end },
      {
        code: 'data-after-end',
        message: 'A line that starts with a dot ends the data, so all from here on is ignored.',
        hint: 'If this line is a tuple, put the name of its relation first.',
      },
    );
  }

  private tooLong(start: number, at: number): number {
    const message = `This tuple has more than ${MAX_ARITY} values.`;
    this.reporter.error(
      { start, end: at },
      { code: 'too-many-values', message, hint: 'RSF has one tuple on each line.' },
    );
    return this.text.length;
  }

  private warn(span: Span, problem: Problem): void {
    const count = (this.warnings.get(problem.code) ?? 0) + 1;
    this.warnings.set(problem.code, count);
    if (count > (problem.code === 'looks-like-csv' ? 1 : WARNINGS_PER_KIND)) return;
    const more = count === WARNINGS_PER_KIND ? ' Further lines like this are not reported.' : '';
    this.reporter.warning(span, { ...problem, message: problem.message + more });
  }
}

const UNCLOSED_QUOTE: Problem = {
  code: 'unclosed-quote',
  message: 'This quote is not closed, so the value runs to the end of the line.',
};

/** Space, tab, vertical tab, form feed. */
function isBlank(unit: number): boolean {
  return unit === SPACE || unit === TAB || unit === 11 || unit === 12 || unit === CTRL_Z;
}
