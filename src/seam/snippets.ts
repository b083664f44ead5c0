// The syntax in which a completion says what it inserts.

/** A text that is to be inserted as it is. */
export function escaped(text: string): string {
  return text.replace(/[$}\\]/g, '\\$&');
}

/** Arguments in brackets. Each is a field to fill in, which starts with the given text. */
export function argumentFields(texts: readonly string[]): string {
  return `(${texts.map((text, i) => `\${${i + 1}:${escaped(text)}}`).join(', ')})`;
}
