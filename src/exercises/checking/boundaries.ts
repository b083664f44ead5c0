// The values at and beside a constant, on which `>` and `>=` part ways.

import { isBlank } from '../../formats/null';
import type { ColumnGroup } from '../../seam/data-use';

const NUMERAL = /^-?\d+(\.\d+)?$/;

export function isNumeral(value: string): boolean {
  return NUMERAL.test(value);
}

/** The values worth trying in the group's columns, written like the `existing` ones. */
export function boundaryValues(group: ColumnGroup, existing: readonly string[]): string[] {
  const decimals = existing.reduce((most, value) => Math.max(most, decimalsOf(value)), 0);
  const hasNegatives = existing.some((value) => value.startsWith('-'));
  const hasOnlyNumerals = existing.every((value) => isNumeral(value) || isBlank(value));

  const nearNumbers = group.numbers.flatMap((number) =>
    numeralsAround(number, decimals).filter((value) => hasNegatives || number < 0 || Number(value) >= 0),
  );
  const nearStrings = group.strings.flatMap((text) => {
    if (!group.isOrdered) return [text];
    if (!isNumeral(text)) return [text, ...wordsAround(text)];
    // As text, "10" is not beside "9".
    const width = wholeWidth(text);
    const numerals = numeralsAround(Number(text), decimals).map((value) =>
      text.startsWith('0') ? '0'.repeat(Math.max(0, width - wholeWidth(value))) + value : value,
    );
    return [text, ...numerals.filter((value) => wholeWidth(value) === width)];
  });
  const nearPatterns = group.patterns.flatMap(textsAround);
  return [...nearNumbers, ...nearStrings, ...nearPatterns].filter(
    (value) => value !== '' && (!hasOnlyNumerals || isNumeral(value)),
  );
}

function decimalsOf(value: string): number {
  return Math.min(6, Math.max(0, (NUMERAL.exec(value)?.[1]?.length ?? 0) - 1));
}

function wholeWidth(numeral: string): number {
  return numeral.split('.')[0].length;
}

/** The nearest numeral with this many decimals, and the one on each side of it. */
function numeralsAround(number: number, decimals: number): string[] {
  const unit = 10 ** -decimals;
  return [-unit, 0, unit].map((offset) => String(Number((number + offset).toFixed(decimals))));
}

/** Words that sort just before and just after `word`. */
function wordsAround(word: string): string[] {
  const letters = [...word];
  const last = letters.pop()?.codePointAt(0) ?? 0;
  const stem = letters.join('');
  const neighbours = [last - 1, last + 1].flatMap((point) =>
    point > 0 && point < 0xd800 && /[\p{L}\p{N}]/u.test(String.fromCodePoint(point))
      ? [stem + String.fromCodePoint(point)]
      : [],
  );
  return [stem, `${word}a`, ...neighbours];
}

/** Each word of a pattern, alone and inside a longer text, which tells whether the pattern is anchored. */
function textsAround(pattern: string): string[] {
  const words = pattern.replace(/\[[^\]]*\]+|\{[^}]*\}|\\./g, ' ').match(/[\p{L}\p{N}_]+/gu) ?? [];
  return words.flatMap((word) => [word, `x${word}`, `${word}x`]);
}
