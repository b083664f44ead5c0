import type { Diagnostic, Edit, Range, Severity, Span } from './diagnostic';

const EXCERPT_LENGTH = 120;

export interface Replacement extends Span {
  readonly text: string;
}

/** What is wrong, before it is tied to a place. */
export interface Problem {
  readonly code: string;
  readonly message: string;
  readonly hint?: string | undefined;
  readonly fixes?: readonly { readonly title: string; readonly edits: readonly Replacement[] }[];
}

/** A named text. LF, CRLF and CR all end a line. */
export class Source {
  private starts?: number[];

  constructor(
    readonly name: string,
    readonly text: string,
  ) {}

  get lineStarts(): readonly number[] {
    if (!this.starts) {
      this.starts = [0];
      for (const match of this.text.matchAll(/\r\n?|\n/g)) this.starts.push(match.index + match[0].length);
    }
    return this.starts;
  }

  lineOf(offset: number): number {
    const starts = this.lineStarts;
    let low = 1;
    for (let high = starts.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (starts[middle] <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  range({ start, end }: Span): Range {
    const line = this.lineOf(start);
    const endLine = this.lineOf(end);
    const starts = this.lineStarts;
    return { line, column: start - starts[line - 1] + 1, endLine, endColumn: end - starts[endLine - 1] + 1 };
  }

  /** Both count from 1. */
  offsetOf(line: number, column: number): number {
    return this.lineStarts[line - 1] + column - 1;
  }

  /** The text after these edits, which must not overlap. */
  edited(edits: readonly Edit[]): string {
    return edits
      .map(({ range, text }) => ({
        start: this.offsetOf(range.line, range.column),
        end: this.offsetOf(range.endLine, range.endColumn),
        text,
      }))
      .sort((a, b) => b.start - a.start)
      .reduce((result, { start, end, text }) => result.slice(0, start) + text + result.slice(end), this.text);
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  diagnose(severity: Severity, span: Span, { code, message, hint, fixes }: Problem): Diagnostic {
    const range = this.range(span);
    return {
      severity,
      code,
      message,
      hint,
      file: this.name,
      range,
      excerpt: this.excerpt(span.start, range.line),
      fixes: fixes?.map(({ title, edits }) => ({
        title,
        edits: edits.map((edit) => ({ range: this.range(edit), text: edit.text })),
      })),
    };
  }

  private excerpt(offset: number, line: number): Diagnostic['excerpt'] {
    const lineStart = this.lineStarts[line - 1];
    const from = offset - lineStart > EXCERPT_LENGTH - 20 ? offset - EXCERPT_LENGTH / 2 : lineStart;
    const [rest] = this.text.slice(from, from + EXCERPT_LENGTH + 1).split(/[\r\n]/, 1);
    const lead = from > lineStart ? '…' : '';
    return { text: lead + shorten(rest, EXCERPT_LENGTH), offset: lead.length + offset - from };
  }
}

/** Gathers the diagnostics of one source. */
export class Reporter {
  constructor(
    readonly source: Source,
    readonly diagnostics: Diagnostic[] = [],
  ) {}

  error(span: Span, problem: Problem): void {
    this.report('error', span, problem);
  }

  warning(span: Span, problem: Problem): void {
    this.report('warning', span, problem);
  }

  report(severity: Severity, span: Span, problem: Problem): void {
    this.diagnostics.push(this.source.diagnose(severity, span, problem));
  }
}

/** The one fix of putting `text` in the place of `span`. */
export function replaceWith(span: Span, text: string, title = `Change to ${text}`): Problem['fixes'] {
  return [{ title, edits: [{ start: span.start, end: span.end, text }] }];
}

export function shorten(text: string, length = 40): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text;
}
