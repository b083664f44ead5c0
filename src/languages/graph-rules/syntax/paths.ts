// The regular expressions that label a rule's edges.

import { SyntaxFault, type GrammarCursor } from './cursor';
import { IDENTIFIER } from './expressions';
import type { LabelKind } from './sorts';

export interface Atom {
  readonly kind: 'atom';
  readonly labelKind: LabelKind;
  readonly text: string;
  /** `type:#A`, which matches no subtype. */
  readonly isExact?: boolean;
}

export interface Wildcard {
  readonly kind: 'wildcard';
  readonly labelKind: LabelKind;
  readonly variable: string | undefined;
  /** With `isExcept` and none listed, it matches every label of its kind. */
  readonly listed: readonly string[];
  readonly isExcept: boolean;
}

export type Path =
  | Atom
  | Wildcard
  | { readonly kind: 'same' }
  | { readonly kind: 'backwards' | 'star' | 'plus'; readonly path: Path }
  | { readonly kind: 'sequence' | 'choice'; readonly paths: readonly Path[] };

export interface PathLabel {
  /** There must be no such path. */
  readonly isNegated: boolean;
  readonly path: Path;
}

const PLAIN_ATOM = /[^\s|.*+(){}[\]!=?'",^:#-](?:[^|.*+(){}[\]!=?'",^:#]*[^\s|.*+(){}[\]!=?'",^:#])?/y;
export const QUOTED_ATOM = /'(?:[^'\\]|\\[^])*'/y;
const KIND_PREFIX = /(?:type|flag):/y;

export function readPathLabel(cursor: GrammarCursor): PathLabel {
  let isNegated = cursor.accept('!');
  const hasBraces = cursor.accept('{');
  if (hasBraces && !isNegated) isNegated = cursor.accept('!');
  const path = readPath(cursor);
  if (hasBraces) cursor.expect('}');
  return { isNegated, path };
}

function readPath(cursor: GrammarCursor): Path {
  const joined = (kind: 'sequence' | 'choice', paths: Path[]): Path =>
    paths.length > 1 ? { kind, paths } : paths[0];
  return joined(
    'choice',
    cursor.separated('|', () =>
      joined(
        'sequence',
        cursor.separated('.', () => readStep(cursor)),
      ),
    ),
  );
}

function readStep(cursor: GrammarCursor): Path {
  return cursor.nested(() => {
    if (cursor.accept('-')) return { kind: 'backwards', path: readStep(cursor) };
    const path = readAtom(cursor);
    const repeats = cursor.match(/[*+][\s*+]*/y);
    if (repeats === undefined) return path;
    return { kind: repeats.includes('*') ? 'star' : 'plus', path };
  });
}

function readAtom(cursor: GrammarCursor): Path {
  if (cursor.accept('=')) return { kind: 'same' };
  if (cursor.accept('(')) {
    const path = readPath(cursor);
    cursor.expect(')');
    return path;
  }
  const labelKind = (cursor.match(KIND_PREFIX)?.slice(0, -1) ?? 'plain') as LabelKind;
  if (!cursor.accept('?')) {
    const isExact = labelKind === 'type' && cursor.accept('#');
    return { kind: 'atom', labelKind, text: readText(cursor), isExact };
  }
  const variable = cursor.match(IDENTIFIER);
  if (!cursor.accept('[')) return { kind: 'wildcard', labelKind, variable, listed: [], isExcept: true };
  const isExcept = cursor.accept('^');
  const listed = cursor.separated(',', () => readText(cursor));
  cursor.expect(']');
  return { kind: 'wildcard', labelKind, variable, listed, isExcept };
}

function readText(cursor: GrammarCursor): string {
  if (!cursor.sees("'"))
    return (
      cursor.match(PLAIN_ATOM) ?? cursor.expected('a label', "Put a label with other signs in quotes: 'a+b'.")
    );
  const start = cursor.at;
  const quoted = cursor.match(QUOTED_ATOM);
  if (quoted === undefined) throw new SyntaxFault('This quoted label never ends.', { start, end: start + 1 });
  return quoted.slice(1, -1).replace(/\\([^])/g, '$1');
}

/** The atoms and wildcards of a path. */
export function leavesOf(path: Path): (Atom | Wildcard)[] {
  if (path.kind === 'atom' || path.kind === 'wildcard') return [path];
  if ('path' in path) return leavesOf(path.path);
  return 'paths' in path ? path.paths.flatMap(leavesOf) : [];
}
