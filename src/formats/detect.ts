export type Format = 'rsf' | 'rigi' | 'csv' | 'ta' | 'dot' | 'arrows' | 'json';

const SAMPLE = 1 << 16;

/** Rigi's fourth column: a file and a line, with a comma or a semicolon between them. */
export const LOCATION = /^"?[^,;\s]*\.\w+[,;]\d+([,;]\d+)?"?$/;
export const NUMBERED_NODE = /^(\d+)!(.*)$/s;

/** Content that leaves no doubt decides; then the name; then what most lines look like. */
export function detectFormat(name: string, text: string): Format {
  const head = text.slice(0, SAMPLE);
  const extension = /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? '';
  if (extension === 'csv' || extension === 'tsv') return 'csv';
  if (/^[ \t]*(FACT|SCHEME)[ \t]+(TUPLE|ATTRIBUTE)[ \t]*:/m.test(head)) return 'ta';
  const code = head.replace(/^(\s+|\/\/.*|#.*|\/\*[^]*?\*\/)*/, '');
  if (/^(strict\s+)?(di)?graph\b\s*("[^"]*"|[^\s{]+)?\s*\{/i.test(code)) return 'dot';
  if (/^\s*(\{\s*["}]|\[\s*[[{"\]])/.test(head) || extension === 'json') return 'json';
  if (extension === 'dot' || extension === 'gv') return 'dot';
  if (extension === 'ta') return 'ta';

  const lines = head
    .split(/[\r\n]+/, 300)
    .slice(0, text.length > SAMPLE ? -1 : undefined)
    .filter((line) => !/^\s*(#|\/\/|$)/.test(line));
  const share = (test: (line: string) => boolean): number =>
    lines.filter(test).length / Math.max(1, lines.length);
  const words = (line: string): string[] => line.trim().split(/\s+/);
  if (
    share((line) =>
      (extension === 'rsf' ? /^\s*\S+\s+->\s/ : /\s->\s|^\s*[^\s,;]+->[^\s,;]+\s*;?$/).test(line),
    ) > 0.5
  )
    return 'arrows';
  if (share((line) => /^\s*\S+\s+"?\d+!/.test(line)) > 0.5) return 'rigi';
  const located = share((line) => words(line).length === 4 && LOCATION.test(words(line)[3]));
  if (located > 0 && located + share((line) => words(line).length === 3) > 0.9) return 'rigi';
  if (
    extension !== 'rsf' &&
    (extension === 'tab' || share((line) => /^("[^"]*"|[^\s,;"]*)[,;]/.test(line)) > 0.6)
  )
    return 'csv';
  return 'rsf';
}
