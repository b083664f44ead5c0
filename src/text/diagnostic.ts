export type Severity = 'error' | 'warning' | 'hint';

/** Offsets into a text, in UTF-16 units; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Lines and columns count from 1, columns in UTF-16 units. */
export interface Range {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface Edit {
  readonly range: Range;
  readonly text: string;
}

export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
}

/** Plain data, so that it can cross to another thread. */
export interface Diagnostic {
  readonly severity: Severity;
  /** Stays the same when the wording changes. */
  readonly code: string;
  readonly message: string;
  /** What to do about it. */
  readonly hint?: string;
  readonly file: string;
  readonly range?: Range;
  /** The line in question, or a part of a long one, and where in that the range starts. */
  readonly excerpt?: { readonly text: string; readonly offset: number };
  readonly fixes?: readonly Fix[];
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === 'error');
}

/** `file:line:column`, or as much of it as is known. */
export function placeOf({ file, range }: Diagnostic): string {
  return range ? `${file}:${range.line}:${range.column}` : file;
}

/** The diagnostic as the command line prints it. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { severity, message, excerpt, hint } = diagnostic;
  const lines = [`${severity === 'error' ? 'Error' : 'Warning'}: ${placeOf(diagnostic)}: ${message}`];
  if (excerpt) {
    const indent = [...excerpt.text.slice(0, excerpt.offset)]
      .map((char) => (char === '\t' ? char : ' '))
      .join('');
    lines.push(`  ${excerpt.text}`, `  ${indent}^`);
  }
  if (hint) lines.push(`  ${hint}`);
  return `${lines.map(withoutControls).join('\n')}\n`;
}

/** Users' text is quoted in messages, and must not steer a terminal. */
export function withoutControls(line: string): string {
  // eslint-disable-next-line no-control-regex
  return line.replace(/[\0-\x08\n-\x1f\x7f-\x9f]/g, '\ufffd');
}
