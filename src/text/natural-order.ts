// The order in which the page lists values. It is the same in every locale:
//
//   the empty value; numbers by value (-2, 0.5, 9, 1e3); then text by code points, with each run of digits by its value (s5, s45).
//
// Values that are still equal, as 7 and 07 are, go by code points.

import { numberSpelledBy } from './numerals';

type Row = readonly string[];

export function compareNaturally(a: string, b: string): number {
  return compareValues(a, numberSpelledBy(a), b, numberSpelledBy(b));
}

/** By the first column in which they differ. */
export function compareRowsNaturally(a: Row, b: Row): number {
  for (let column = 0; column < Math.min(a.length, b.length); column++)
    if (a[column] !== b[column]) return compareNaturally(a[column], b[column]);
  return a.length - b.length;
}

/** The places of `values`, from that of the least. For a long list this is much quicker than `compareNaturally`. */
export function naturalPlaces(values: readonly string[]): number[] {
  const numbers = new Float64Array(values.length);
  const places = values.map((value, place) => {
    numbers[place] = numberSpelledBy(value);
    return place;
  });
  return places.sort(
    (a, b) => numbers[a] - numbers[b] || compareValues(values[a], numbers[a], values[b], numbers[b]),
  );
}

export function sortedNaturally<Item>(items: readonly Item[], nameOf: (item: Item) => string): Item[] {
  return naturalPlaces(items.map(nameOf)).map((place) => items[place]);
}

/** The least `count` rows, found without sorting all the others. */
export function firstRowsNaturally<Kept extends Row>(rows: Iterable<Kept>, count: number): Kept[] {
  let kept: Kept[] = [];
  let limit: Kept | undefined;
  for (const row of rows) {
    if (limit && compareRowsNaturally(row, limit) >= 0) continue;
    if (kept.push(row) < 2 * count) continue;
    kept = kept.sort(compareRowsNaturally).slice(0, count);
    limit = kept.at(-1);
  }
  return kept.sort(compareRowsNaturally).slice(0, count);
}

/** Each value comes with the number that it spells, or NaN. */
function compareValues(a: string, numberA: number, b: string, numberB: number): number {
  if (a === b) return 0;
  if (a === '' || b === '') return a === '' ? -1 : 1;
  const isText = Number.isNaN(numberA);
  if (isText !== Number.isNaN(numberB)) return isText ? 1 : -1;
  const order = isText ? compareTexts(a, b) : numberA - numberB || compareDecimals(a, b);
  return order || compareAscii(a, b);
}

/** For numerals with more digits than a double can tell apart. */
function compareDecimals(a: string, b: string): number {
  const [one, other] = [a, b].map(decimalOf);
  if (one.sign !== other.sign || one.sign === 0) return one.sign - other.sign;
  return one.sign * (one.exponent - other.exponent || compareAscii(one.digits, other.digits));
}

/** The numeral as sign × 0.digits × 10^exponent, with no zero at either end of the digits. */
function decimalOf(numeral: string): { sign: number; digits: string; exponent: number } {
  const [mantissa, power = '0'] = numeral.replace(/^[+-]/, '').split(/e/i);
  const [whole, fraction = ''] = mantissa.split('.');
  const all = whole + fraction;
  const first = all.search(/[1-9]/);
  if (first < 0) return { sign: 0, digits: '', exponent: 0 };
  let end = all.length;
  while (all[end - 1] === '0') end--;
  return {
    sign: numeral.startsWith('-') ? -1 : 1,
    digits: all.slice(first, end),
    exponent: Number(power) + whole.length - first,
  };
}

/** 0 for texts that differ only in leading zeros. */
function compareTexts(a: string, b: string): number {
  let i = 0;
  let j = 0;
  while (i < a.length && j < b.length) {
    const x = a.codePointAt(i) ?? 0;
    const y = b.codePointAt(j) ?? 0;
    if (isDigit(x) && isDigit(y)) {
      while (a[i] === '0') i++;
      while (b[j] === '0') j++;
      // The longer run is the larger. Between runs of one length, the first digit that differs decides.
      let order = 0;
      for (; isDigit(a.charCodeAt(i)) && isDigit(b.charCodeAt(j)); i++, j++)
        order ||= a.charCodeAt(i) - b.charCodeAt(j);
      order = Number(isDigit(a.charCodeAt(i))) - Number(isDigit(b.charCodeAt(j))) || order;
      if (order !== 0) return order;
    } else {
      if (x !== y) return x - y;
      i++;
      j++;
    }
  }
  return a.length - i - (b.length - j);
}

function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

/** By code points, for strings whose first difference has an ASCII character. */
function compareAscii(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
