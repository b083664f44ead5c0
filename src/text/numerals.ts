const NUMERAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** The number that a value of the data spells, in decimal. NaN if it spells none. */
export function numberSpelledBy(value: string): number {
  const number = NUMERAL.test(value) ? Number(value) : NaN;
  return Number.isFinite(number) ? number : NaN;
}

export function spellsNumber(value: string): boolean {
  return !Number.isNaN(numberSpelledBy(value));
}
