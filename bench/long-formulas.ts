const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i);
const attributes = upTo(1000).map((i) => `x${i}`);

export const LONG_FORMULAS = new Map([
  [
    '10,000 conjuncts',
    `A("a"); A("b"); B("b"); B("c");\nPRINT ${upTo(10_000)
      .map((i) => (i % 2 === 0 ? 'A(x)' : 'B(x)'))
      .join(' & ')};\n`,
  ],
  [
    '1,000 attributes, apart',
    `A("a"); B("b");\nPRINT #(${attributes.map((name) => `A(${name})`).join(' & ')}), ENDL;\n`,
  ],
  [
    '1,000 attributes in a path',
    `E("a","b"); E("b","a");\nPRINT ${upTo(999)
      .map((i) => `E(${attributes[i]},${attributes[i + 1]})`)
      .join(' & ')};\n`,
  ],
]);
