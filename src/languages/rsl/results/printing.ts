import { rsfField } from '../../../formats/rsf-writer';
import type { Relation } from '../../../relation/relation';
import type { Sink } from '../../../seam/host';

const ROWS_PER_PAGE = 1 << 12;
/** Characters that are gathered before they are written. */
const CHUNK = 1 << 16;

/** One line of RSF for each tuple. The relations are of one space. */
export function printRelations(names: readonly string[], relations: readonly Relation[], sink: Sink): void {
  const encoder = new TextEncoder();
  const fields: (string | undefined)[] = new Array<undefined>(relations.at(0)?.space.size ?? 0);
  let chunk = '';
  relations.forEach((relation, i) => {
    const { arity, count, space } = relation;
    for (let from = 0; from < count && !sink.full; from += ROWS_PER_PAGE) {
      const { cells, length } = relation.page(from, ROWS_PER_PAGE);
      for (let row = 0; row < length; row++) {
        chunk += names[i];
        for (let at = row * arity; at < (row + 1) * arity; at++) {
          fields[cells[at]] ??= ` ${rsfField(space.universe.values[cells[at]])}`;
          chunk += fields[cells[at]];
        }
        chunk += '\n';
        if (chunk.length < CHUNK) continue;
        sink.write(encoder.encode(chunk));
        chunk = '';
      }
    }
  });
  if (chunk !== '') sink.write(encoder.encode(chunk));
}
