import { Space } from '../../relation/space';
import { Universe } from '../../relation/universe';
import { Catalog, RESULTS } from '../../seam/catalog';
import type { Recording } from '../../seam/engine';
import type { Cursor } from '../../seam/inspector';
import { touches } from '../../seam/places';
import type { Program } from './check/program';
import type { RslInspector } from './inspection/inspector';
import { catalogOf } from './results/catalog';
import { notesOn } from './results/notes';
import { placeOf } from './results/origins';
import type { Machine } from './run/machine';
import { keyOfPattern, termsOf } from './syntax/ast';

const MOST_MATCHES_LISTED = 10_000;

/** What the page shows of a run. After an error, that is nothing. */
export function record(machine: Machine, hasSucceeded: boolean): Recording {
  const { program } = machine.setup;
  let catalog = new Catalog(RESULTS, new Space(new Universe([])));
  const isWhole =
    hasSucceeded &&
    machine.guarded(() => {
      catalog = catalogOf(machine);
    });
  let inspector: RslInspector | undefined;
  return {
    status: isWhole ? 0 : 1,
    notes: isWhole ? notesOn(machine) : [],
    unlisted: 0,
    catalogs: () => [catalog, ...(inspector?.catalogs() ?? [])],
    async inspector() {
      const { RslInspector } = await import('./inspection/inspector');
      inspector ??= new RslInspector(machine.setup);
      return inspector;
    },
    matches(cursor) {
      const pattern = matchPatternAt(program, cursor);
      const nodes = pattern && machine.matches.nodesOf(pattern);
      const { forest } = machine.values;
      return (
        nodes && {
          count: nodes.length,
          places: nodes.slice(0, MOST_MATCHES_LISTED).map((node) => placeOf(forest, node)),
        }
      );
    },
  };
}

/** The `match` pattern that the cursor is in, or in a repetition of. */
function matchPatternAt({ strata }: Program, { file, line, column }: Cursor) {
  for (const rule of strata.flatMap(({ rules }) => rules).filter(({ source }) => source.name === file)) {
    const offset = rule.source.offsetOf(line, column);
    const pattern = termsOf(rule).find((term) => term.kind === 'pattern' && touches(term, offset));
    if (rule.match && pattern?.kind === 'pattern' && keyOfPattern(pattern) === keyOfPattern(rule.match))
      return rule.match;
  }
  return undefined;
}
