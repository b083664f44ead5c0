// The places where a text names something.

import { touches } from '../../../seam/places';
import type { Span } from '../../../text/diagnostic';

export type NameKind =
  | 'node'
  | 'value'
  | 'quantifier'
  | 'variable'
  | 'rule'
  | 'procedure'
  | 'operator'
  | 'type'
  | 'edge'
  | 'attribute'
  | 'flag'
  | 'graph'
  | 'control'
  | 'types';

export const LABEL_KINDS: readonly NameKind[] = ['type', 'edge', 'attribute', 'flag'];

export interface Occurrence extends Span {
  readonly kind: NameKind;
  readonly name: string;
  /** Equal for those that name the same thing. */
  readonly key: string;
  readonly isDeclaration?: boolean | undefined;
  /** The thing as it would be declared. */
  readonly code?: string | undefined;
  readonly description?: string | undefined;
}

export type GlobalKind = 'type' | 'edge' | 'attribute' | 'flag' | 'operator' | 'graph' | 'control' | 'types';

/** A name that means the same in the whole grammar. An attribute is an edge to a value, so those two share their names. */
export function globalName(kind: GlobalKind, name: string, { start, end }: Span): Occurrence {
  return { kind, name, key: `${kind === 'attribute' ? 'edge' : kind} ${name}`, start, end };
}

export function spanAt(start: number, text: string): Span {
  return { start, end: start + text.length };
}

export function spanBefore(end: number, text: string): Span {
  return { start: end - text.length, end };
}

export function occurrenceAt(occurrences: readonly Occurrence[], offset: number): Occurrence | undefined {
  return occurrences.findLast((each) => touches(each, offset));
}

export function occurrencesLike(occurrences: readonly Occurrence[], { key }: Occurrence): Occurrence[] {
  return occurrences.filter((each) => each.key === key);
}
