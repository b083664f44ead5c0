// Lines of the form `a -> b`, which is also what jdeps prints, or `a → b`, as from dependency-cruiser.

import { unreadable, type FileReport, type Reading } from './reading';

/** Indented, and with the archive that holds the target in a third column. */
const JDEPS_CLASS = /^[ \t]+(\S+)[ \t]+->[ \t]+(\S+)(?:[ \t]+(\S.*))?$/;
/** After a long name there is only one space. */
const JDEPS = /^[ \t]+[\w.$/-]+[ \t]+->[ \t]+(?:[\w.$]+[ \t]{2,}\S|[\w.$]{50,} \S)/m;

export function readArrows({ reporter, data }: Reading): FileReport {
  const { text } = reporter.source;
  const jdeps = JDEPS.test(text.slice(0, 1 << 16));
  for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
    if (/^\s*(#|\/\/|$)/.test(line)) continue;
    const detail = jdeps ? JDEPS_CLASS.exec(line.trimEnd()) : null;
    if (detail) {
      const [, from, to, archive] = detail;
      data.add('Edge', [from, to], ['from', 'to']);
      if (archive) data.add('InArchive', [to, archive], ['class', 'archive']);
      continue;
    }
    const names = line
      .trimEnd()
      .replace(/;$/, '')
      .split([' → ', ' -> '].find((arrow) => line.includes(arrow)) ?? '->')
      .map((name) => name.trim().replace(/^"(.*)"$/, '$1'));
    // Between its edges, jdeps prints the names of modules, what they require, and warnings.
    if (names.length === 1 && jdeps) continue;
    if (names.includes(''))
      throw unreadable(index, 'An arrow here has no name on one side.', 'Each line has the form a -> b.');
    if (names.length === 1 && /\s/.test(names[0]))
      throw unreadable(index, 'This line has no arrow.', 'Each line has the form a -> b, or starts with #.');
    if (names.length === 1) data.add('Node', names, ['node']);
    for (let i = 1; i < names.length; i++)
      data.add(jdeps ? 'ArchiveEdge' : 'Edge', [names[i - 1], names[i]], ['from', 'to']);
  }
  return { format: jdeps ? 'jdeps output' : 'List of edges' };
}
