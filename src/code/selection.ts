// Which files of a folder are read.

export function isCode(path: string): boolean {
  return /\.([cm]?[jt]sx?|vue|svelte|astro|py)$/.test(path) && !/\.min\.js$/.test(path);
}

/** Whether patterns can be matched in it. */
export function isAnalysable(path: string): boolean {
  return /\.([cm]?[jt]s|[jt]sx|py|java)$/.test(path) && !/\.(min\.js|d\.[cm]?ts)$/.test(path);
}

export function isInOtherLanguage(path: string): boolean {
  return /\.(c|cc|coffee|cpp|cs|dart|elm|ex|go|h|hpp|java|kt|mdx|php|rb|res|rs|scala|swift)$/.test(path);
}

/** Whether its name says that it is a program's source in some language. `.res` is as often a file of results. */
export function isSourceCode(path: string): boolean {
  return isCode(path) || path.endsWith('.min.js') || (isInOtherLanguage(path) && !path.endsWith('.res'));
}

/** Dependencies, hidden folders, and what was built beside a folder of sources. */
export function isSkipped(folder: string, siblings: readonly string[]): boolean {
  return (
    ['node_modules', '__pycache__', 'site-packages', 'venv'].includes(folder) ||
    folder.startsWith('.') ||
    (['dist', 'build', 'coverage'].includes(folder) && siblings.includes('src'))
  );
}

/** Those of `paths` that lie in no skipped folder. */
export function selectPaths(paths: readonly string[]): Set<string> {
  const withSources = new Set(paths.flatMap((path) => /^(.*?)(?<=^|\/)src\//.exec(path)?.[1] ?? []));
  const isKept = (path: string): boolean => {
    let above = '';
    for (const folder of path.split('/').slice(0, -1)) {
      if (isSkipped(folder, withSources.has(above) ? ['src'] : [])) return false;
      above += `${folder}/`;
    }
    return true;
  };
  return new Set(paths.filter(isKept));
}
