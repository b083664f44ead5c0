// Paths and qualified names, cut to the part that tells them apart.

/** The separator that more than half of these names contain, if there is one. */
export function separatorOf(names: readonly string[]): string | undefined {
  return ['/', '::', '\\', '.'].find(
    (separator) => names.filter((name) => name.includes(separator)).length * 2 > names.length,
  );
}

/** Whether a name is best told by its end. */
export function isQualified(name: string): boolean {
  return /^\S*[\p{L}\p{N}_$]([/\\]|::)\S*\p{L}|^([\p{L}_$][\p{L}\p{N}_$]*\.){2,}[\p{L}_$]\S*$/u.test(name);
}

/** A file that stands for its folder, and says nothing without it. */
const INDEX = /^(index|__init__|mod|package-info)(\.|$)|^\+(page|layout|server)\b/;

/** For each name, the shortest ending of whole parts that no other name has. */
export function shortNames(names: readonly string[]): string[] {
  const separator = separatorOf(names);
  if (separator === undefined) return [...names];
  const endings = names.map((name) => endingsOf(name, separator));
  const endingCounts = tally(endings.flat().map(withoutStar));
  const startCounts = tally(names.map((name) => name.split(separator, 2).join(separator)));
  return names.map((name, i) => {
    const [last] = endings[i];
    if (!/\p{L}/u.test(last)) return name;
    // What follows a dot may be a file's extension. It is taken for a name if it is a class's or a package's.
    const isName =
      separator !== '.' ||
      (/^[\p{Lu}$]\S|\.\*?$/u.test(last) && !/\s/.test(name)) ||
      (isQualified(name) && (startCounts.get(name.split('.', 2).join('.')) ?? 0) > 1);
    const isTelling = (ending: string): boolean =>
      endingCounts.get(withoutStar(ending)) === 1 && !(ending === last && INDEX.test(last));
    return isName ? withoutDot(endings[i].find(isTelling) ?? name) : name;
  });
}

/** Looks up the short name of any of these, which may have repeats. */
export function labelsFor(names: readonly string[]): (name: string) => string {
  const distinct = [...new Set(names)];
  const labels = new Map(shortNames(distinct).map((label, i) => [distinct[i], label]));
  return (name) => labels.get(name) ?? name;
}

/** The shortest first. A group's name ends in its separator, or in that and a star, which stay with its last part. */
function endingsOf(name: string, separator: string): string[] {
  const parts = name.split(separator);
  const fewest = parts.length > 1 && /^\*?$/.test(parts[parts.length - 1]) ? 2 : 1;
  return parts.slice(fewest - 1).map((_, i) => parts.slice(-fewest - i).join(separator));
}

const withoutStar = (ending: string): string => ending.replace(/\*$/, '');

/** A package as it is commonly written. */
export function withoutDot(name: string): string {
  return name.replace(/(?<=[\p{L}\p{N}_])\.$/u, '');
}

function tally(texts: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return counts;
}
