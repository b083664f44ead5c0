import type { LineNote } from '../../../seam/engine';
import { groupedBy } from '../../../text/groups';
import { counted, grouped } from '../../../text/words';
import type { Machine } from '../run/machine';

/** The size of each relation at its declaration, and the number of matches at each pattern. */
export function notesOn(machine: Machine): LineNote[] {
  const { program } = machine.setup;
  const sizes = program.transcripts
    .flatMap(({ locals }) => locals)
    .map((relation) => ({
      source: relation.source,
      at: relation.declaredAt.start,
      count: machine.storeOf(relation).count,
    }));
  const lineOf = ({ source, at }: (typeof sizes)[number]) => ({ file: source.name, line: source.lineOf(at) });
  const declarations = Array.from(
    groupedBy(sizes, (size) => JSON.stringify(lineOf(size))).values(),
    (onLine) => ({
      ...lineOf(onLine[0]),
      text: onLine
        .map(({ count }, i) => (i < onLine.length - 1 ? grouped(count) : counted(count, 'tuple')))
        .join(' · '),
    }),
  );
  const patterns = program.strata
    .flatMap(({ rules }) => rules)
    .flatMap(({ match, source }) => {
      const count = (match && machine.matches.nodesOf(match)?.length) ?? 0;
      return match
        ? { ...lineOf({ source, at: match.end, count }), text: counted(count, 'match', 'matches') }
        : [];
    });
  return [...declarations, ...patterns].map((note) => ({ ...note, slow: false }));
}
