export const SORTS = ['bool', 'int', 'real', 'string'] as const;

export type Sort = (typeof SORTS)[number];

/** An int is a bigint just if the grammar has unbounded numbers. */
export type Value = boolean | number | bigint | string;

export function isSort(word: string | undefined): word is Sort {
  return SORTS.some((sort) => sort === word);
}

/** "an int", "a real". */
export function withArticle(sort: string): string {
  return `${sort === 'int' ? 'an' : 'a'} ${sort}`;
}

/** As Java writes a double, since rules can turn one into a string. */
export function realText(real: number): string {
  if (!Number.isFinite(real)) return String(real);
  const size = Math.abs(real);
  const withPoint = (digits: string): string => (digits.includes('.') ? digits : `${digits}.0`);
  if (size === 0 || (size >= 1e-3 && size < 1e7)) return withPoint(String(real));
  const [digits, exponent] = real.toExponential().split('e');
  return `${withPoint(digits)}E${Number(exponent)}`;
}

export function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

/** What a parameter or a variable of a control program holds. */
export type VariableType = Sort | 'node';

/** `A`, `flag:A` and `type:A` are three labels. */
export type LabelKind = 'plain' | 'flag' | 'type';
