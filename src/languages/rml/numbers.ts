// Numbers as text, the way C reads and writes them.

/** C's `%g`. Unless `roundWhole` is set, whole numbers below 2^53 are written in full. */
export function formatNumber(value: number, roundWhole: boolean): string {
  if (Number.isSafeInteger(value) && (!roundWhole || Math.abs(value) < 1e6)) return String(value);
  if (Number.isNaN(value)) return 'nan';
  if (!Number.isFinite(value)) return value > 0 ? 'inf' : '-inf';
  const rounded = toSixDigits(value);
  const split = rounded.indexOf('e');
  const exponent = Number(rounded.slice(split + 1));
  if (exponent >= -4 && exponent < 6) return String(Number(rounded));
  return `${Number(rounded.slice(0, split))}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}

/** C rounds an exact tie to the even digit, where JavaScript rounds away from zero. */
function toSixDigits(value: number): string {
  const tie = /[02468]5e/;
  if (tie.test(value.toExponential(6))) {
    const exact = /^(-?\d\.\d{4}[02468])50*(e.*)$/.exec(value.toExponential(60));
    if (exact) return exact[1] + exact[2];
  }
  return value.toExponential(5);
}

const NUMBER = /^\s*([+-]?)(?:(0x[\da-f]+)|((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)|(inf(?:inity)?)|nan)\s*/i;

/** The number that `text` spells, or 0. With `prefix`, anything may follow the number. */
export function parseNumber(text: string, prefix: boolean): number {
  const match = NUMBER.exec(text);
  if (!match || (!prefix && match[0].length < text.length)) return 0;
  const [, sign, hexadecimal, decimal, infinite] = match;
  const size = infinite ? Infinity : Number(hexadecimal ?? decimal);
  return sign === '-' ? -size : size;
}
