import { tuplesOfRows, type Tuples } from '../../../seam/tuples';
import { counted } from '../../../text/words';
import type { Exploration } from '../exploration/exploration';
import { modelFacts, rowsOf } from '../results/relations';

/** A label of the first final graph, as a relation. Undefined if no state is final, or nothing has that label. */
export function finalRelation(exploration: Exploration, name: string): Tuples | undefined {
  const { space, system } = exploration;
  const { texts, binary } = system.vocabulary.labels;
  const state = space.firstFinal();
  if (state === undefined || !texts.includes(name)) return undefined;
  const rows = rowsOf(name, modelFacts(system, exploration.graphOf(state)));
  return tuplesOfRows(
    rows,
    rows.at(0)?.length ?? ([...binary].some((label) => texts[label] === name) ? 2 : 1),
  );
}

/** A sentence, if no state is final. */
export function whyUnfinished({ space, bound }: Exploration): string | undefined {
  if (space.finalCount > 0) return undefined;
  const lead = 'The rules reach no final graph';
  if (bound) return `${lead}: they still apply after ${counted(space.stateCount, 'state')}.`;
  if (space.countOf('stuck') > 0)
    return `${lead}: the control program gets stuck, since a rule that it calls does not match.`;
  if (space.countOf('error') > 0) return `${lead}: a constraint is broken on the way.`;
  return `${lead}: they go round in a circle. A rule with new may still match afterwards, while one with cnew does not.`;
}
