// The words of the text form, for reading it and for writing it.

import type { Name } from '../syntax/control-tree';
import { SyntaxFault, type GrammarCursor } from '../syntax/cursor';
import { IDENTIFIER, STRING } from '../syntax/expressions';
import type { Quantifier } from '../syntax/prefixes';
import { SORTS } from '../syntax/sorts';

export const WRITTEN_ROLES = ['del', 'new', 'not', 'cnew'] as const;

/** Longer spellings come first. */
export const QUANTIFIER_WORDS: readonly (readonly [string, Quantifier])[] = [
  ['forall+', 'forallx'],
  ['forall', 'forall'],
  ['exists?', 'existsx'],
  ['exists', 'exists'],
];

/** Before `rule`, each with the attribute that it sets. */
export const MODIFIERS: ReadonlyMap<string, readonly [key: string, value: string]> = new Map([
  ['disabled', ['enabled', 'false']],
  ['injective', ['injective', 'true']],
  ['forbidden', ['actionRole', 'forbidden']],
  ['invariant', ['actionRole', 'invariant']],
  ['condition', ['actionRole', 'condition']],
  ['transformer', ['actionRole', 'transformer']],
]);

/** They cannot name a node or a value. */
export const RESERVED: readonly string[] = [
  ...WRITTEN_ROLES,
  ...SORTS,
  ...['if', 'forall', 'exists', 'merge', 'together', 'shared', 'true', 'false', 'self', 'in', 'out', '_'],
];

/** A label that needs no quotes. */
export const WORD = /[\p{L}\p{M}\p{N}_$]+(?:-[\p{L}\p{M}\p{N}_$]+)*/uy;
/** The name of a rule, a graph or a program, with its packages. */
export const PART_NAME = /[\p{L}\p{M}\p{N}_$][\p{L}\p{M}\p{N}_$.-]*/uy;
const BACKQUOTED = /`[^`\r\n]+`/y;

export function isWhole(pattern: RegExp, text: string): boolean {
  pattern.lastIndex = 0;
  return pattern.exec(text)?.[0] === text;
}

export function isPlainName(text: string): boolean {
  return isWhole(IDENTIFIER, text) && !RESERVED.includes(text);
}

export function hasCapital(text: string): boolean {
  return /^\p{Lu}/u.test(text);
}

/** Any text may be a name between backquotes. */
export function readName(cursor: GrammarCursor, pattern: RegExp, wanted: string): Name {
  const start = cursor.at;
  const text = cursor.match(pattern) ?? cursor.match(BACKQUOTED)?.slice(1, -1) ?? cursor.expected(wanted);
  return { text, span: cursor.spanFrom(start) };
}

/** Undefined if none stands at the cursor. */
export function readString(cursor: GrammarCursor): string | undefined {
  const start = cursor.at;
  if (!cursor.sees('"')) return undefined;
  const written = cursor.match(STRING);
  if (written === undefined) throw new SyntaxFault('This string never ends.', { start, end: start + 1 });
  return written
    .slice(1, -1)
    .replace(/\\(["\\nr])/g, (_, char: string) => ({ n: '\n', r: '\r' })[char] ?? char);
}

export function stringText(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r')}"`;
}

/** A label, in quotes if it needs them. */
export function labelText(label: string): string {
  return isWhole(WORD, label) && !RESERVED.includes(label) ? label : `'${label.replace(/['\\]/g, '\\$&')}'`;
}

export function unquoted(written: string): string {
  return /^'.*'$/s.test(written) ? written.slice(1, -1).replace(/\\([^])/g, '$1') : written;
}
