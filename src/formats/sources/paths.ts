// Paths with / between their parts, and none at either end.

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function join(folder: string, relative: string): string {
  const parts: string[] = [];
  for (const part of `${folder}/${relative}`.split(/[/\\]/)) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return parts.join('/');
}

/** The folder and those above it, up to the one without a name. */
export function upwardFrom(folder: string): string[] {
  return folder === '' ? [''] : [folder, ...upwardFrom(folderOf(folder))];
}

/** Undefined if `path` is not inside `folder`. */
export function inside(folder: string, path: string): string | undefined {
  if (folder === '') return path;
  return path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : undefined;
}

/** With `*`, `**` and `?`, as in tsconfig and in lists of workspaces. */
export function matchesGlob(glob: string, path: string): boolean {
  const matches = (patterns: readonly string[], parts: readonly string[]): boolean => {
    const [pattern, ...rest] = patterns;
    if (patterns.length === 0) return parts.length === 0;
    if (pattern === '**')
      return matches(rest, parts) || (parts.length > 0 && matches(patterns, parts.slice(1)));
    const source = pattern
      .replace(/[^\w*?]/g, '\\$&')
      .replace(/\*+/g, '.*')
      .replaceAll('?', '.');
    return parts.length > 0 && new RegExp(`^${source}$`).test(parts[0]) && matches(rest, parts.slice(1));
  };
  return matches(glob.split('/'), path.split('/'));
}

/** The entry whose key fits `specifier` best: exactly, or with a `*` after the longest prefix. `fill` puts in what the `*` stood for. */
export function bestPattern<Value>(
  entries: readonly (readonly [string, Value])[],
  specifier: string,
): { readonly key: string; readonly value: Value; fill(target: string): string } | undefined {
  const fitting = entries.flatMap(([key, value]) => {
    const star = key.indexOf('*');
    if (star < 0) return key === specifier ? [{ key, value, rank: Infinity, middle: '' }] : [];
    const tail = key.slice(star + 1);
    const fits =
      specifier.length >= key.length - 1 &&
      specifier.startsWith(key.slice(0, star)) &&
      specifier.endsWith(tail);
    return fits
      ? [{ key, value, rank: star, middle: specifier.slice(star, specifier.length - tail.length) }]
      : [];
  });
  const best = fitting.sort((a, b) => b.rank - a.rank).at(0);
  return best && { ...best, fill: (target) => target.replaceAll('*', () => best.middle) };
}
