const NAME = /[^;<>.:]*/y;

/** In a descriptor or a generic signature. jdeps passes over the bounds of a class's own type parameters. */
export function classesInSignature(signature: string, skipsParameters = false): string[] {
  const found: string[] = [];
  let at = 0;
  const name = (): string => {
    NAME.lastIndex = at;
    const [text] = NAME.exec(signature) ?? [''];
    at += text.length;
    return text;
  };
  const type = (): void => {
    const kind = signature[at];
    at++;
    if (kind === '[' || kind === '+' || kind === '-' || kind === '^') type();
    if (kind === 'T') at = signature.indexOf(';', at) + 1 || signature.length;
    if (kind !== 'L') return;
    for (let outer = ''; at < signature.length && signature[at - 1] !== ';'; at++) {
      outer += (outer && '$') + name().replaceAll('/', '.');
      found.push(outer);
      if (signature[at] !== '<') continue;
      for (at++; at < signature.length && signature[at] !== '>';) type();
      at++;
    }
  };
  if (signature.startsWith('<')) {
    for (at++; at < signature.length && signature[at] !== '>';) {
      if (name() === '') at++;
      while (signature[at] === ':') {
        at++;
        if (signature[at] !== ':') type();
      }
    }
    if (skipsParameters) found.length = 0;
  }
  while (at < signature.length) type();
  return found;
}
