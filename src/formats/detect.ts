export type Format = 'rsf' | 'rigi' | 'csv' | 'ta' | 'dot' | 'arrows' | 'json' | 'sql' | 'relax';

const SAMPLE = 1 << 16;

/** Rigi's fourth column: a file and a line, with a comma or a semicolon between them. */
export const LOCATION = /^"?[^,;\s]*\.\w+[,;]\d+([,;]\d+)?"?$/;
export const NUMBERED_NODE = /^(\d+)!(.*)$/s;

const SQL =
  /^[ \t]*(CREATE\s+TABLE\s[^(;]{1,200}\(|INSERT\s+INTO\s[^;]{1,2000}?\bVALUES\s*\(|-- PostgreSQL database dump)/im;

/** Content that leaves no doubt decides; then the name; then what most lines look like. */
export function detectFormat(name: string, text: string): Format {
  const head = text.slice(0, SAMPLE);
  const extension = /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? '';
  if (extension === 'csv' || extension === 'tsv') return 'csv';
  if (extension === 'sql' || SQL.test(head)) return 'sql';
  if (isRelax(head)) return 'relax';
  if (/^[ \t]*(FACT|SCHEME)[ \t]+(TUPLE|ATTRIBUTE)[ \t]*:/m.test(head)) return 'ta';
  const code = head.replace(/^(\s+|\/\/.*|#.*|\/\*[^]*?\*\/)*/, '');
  if (/^(strict\s+)?(di)?graph\b\s*("[^"]*"|[^\s{]+)?\s*\{/i.test(code)) return 'dot';
  if (/^\s*(\{\s*["}]|\[\s*[[{"\]])/.test(head) || extension === 'json') return 'json';
  if (extension === 'dot' || extension === 'gv') return 'dot';

  const lines = head
    .split(/[\r\n]+/, 300)
    .slice(0, text.length > SAMPLE ? -1 : undefined)
    .filter((line) => !/^\s*(#|\/\/|$)/.test(line));
  const share = (test: (line: string) => boolean): number =>
    lines.filter(test).length / Math.max(1, lines.length);
  const words = (line: string): string[] => line.trim().split(/\s+/);
  if (
    share((line) =>
      (extension === 'rsf' ? /^\s*\S+\s+(->|→)\s/ : /\s(->|→)\s|^\s*[^\s,;]+->[^\s,;]+\s*;?$/).test(line),
    ) > 0.5
  )
    return 'arrows';
  if (extension === 'ta') return 'ta';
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

/** A table in braces, in a group or as the first thing in the file. */
function isRelax(head: string): boolean {
  const table = /^[ \t]*\w+[ \t]*=\s*\{/m.exec(head);
  return table !== null && (/^[ \t]*group(:|\[\[)/m.test(head) || head.slice(0, table.index).trim() === '');
}
