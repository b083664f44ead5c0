import type { Span } from '../text/diagnostic';
import { shorten, type Source } from '../text/source';
import { grouped } from '../text/words';

/** What a run is doing at some moment. */
export interface Activity {
  readonly file: string;
  readonly line: number;
  /** The start of the statement, on one line. */
  readonly statement: string;
  /** How far it has come, in a word or two, where a line would not tell. */
  readonly progress?: string;
  /** It is in its `search`, which can be ended early without losing what has been found. */
  readonly isSearching?: boolean;
  /** The memory that its relations take, and its limit. */
  readonly bytes: number;
  readonly maxBytes: number;
}

/** A run that has taken this long shows its activity. */
export const LONG_RUN_MS = 3000;

const STATEMENT_SHOWN = 120;

export function activityAt(
  source: Source,
  { start, end }: Span,
  { bytes, maxBytes }: Pick<Activity, 'bytes' | 'maxBytes'>,
): Activity {
  // White space shrinks, so more than is shown has to be read.
  const text = source.slice({ start, end: Math.min(end, start + 4 * STATEMENT_SHOWN) });
  const statement = shorten(text.replace(/[\s\p{Cc}]+/gu, ' '), STATEMENT_SHOWN);
  return { file: source.name, line: source.lineOf(start), statement, bytes, maxBytes };
}

/** "573 of 2,048 MB". */
export function describeMemory({ bytes, maxBytes }: Pick<Activity, 'bytes' | 'maxBytes'>): string {
  const megabytes = (count: number): string => grouped(Math.round(count / 2 ** 20));
  return `${megabytes(bytes)} of ${megabytes(maxBytes)} MB`;
}
