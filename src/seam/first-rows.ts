import { shorten } from '../text/source';
import type { RelationFacts } from './schema';

/** For a hover: in aligned columns. */
export function tabulate({ columns, count, firstRows }: RelationFacts): string {
  const cells = firstRows.map((row) => row.map((value) => shorten(value.replace(/\s/g, ' '), 32)));
  const widths = columns.map((_, column) => Math.max(...cells.map((row) => row[column]?.length ?? 0)));
  const lines = cells.map((row) =>
    row
      .map((value, column) => value.padEnd(widths[column]))
      .join('  ')
      .trimEnd(),
  );
  return [...lines, ...(count > firstRows.length ? ['…'] : [])].join('\n');
}
