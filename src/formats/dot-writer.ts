// Graphviz reads a backslash in a label as an escape, and `&lt;` as `<`. In a name it keeps both.

const ENTITY = /&(?=#?\w+;)/g;

export function dotLabel(text: string): string {
  return `[label="${text.replace(/["\\]/g, '\\$&').replace(ENTITY, '&amp;')}"]`;
}

/** Exact, except that DOT cannot hold an odd run of backslashes before a quote, a line break or the end. */
export function dotName(name: string): string {
  const even = name.replace(/\\+/g, (run, at: number) =>
    run.length % 2 === 1 && /^(["\r\n]|$)/.test(name.charAt(at + run.length)) ? `${run}\\` : run,
  );
  return `"${even.replaceAll('"', '\\"')}"`;
}

/** A node is labelled with its name, so a name with a backslash or an entity needs a label of its own to show as it is. */
export function dotNode(name: string, label = name): string {
  return label === name && !name.includes('\\') && name.search(ENTITY) < 0
    ? dotName(name)
    : `${dotName(name)} ${dotLabel(label)}`;
}

export function dotEdge(from: string, to: string, label: string | undefined): string {
  return `${dotName(from)} -> ${dotName(to)}${label === undefined ? '' : ` ${dotLabel(label)}`}`;
}
