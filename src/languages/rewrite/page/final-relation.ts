import type { Tuples } from '../../../language/tuples';
import type { Exploration } from '../exploration/exploration';
import { modelFacts, rowsOf } from '../results/relations';

/** A label of the first final graph, as a relation. Undefined if no state is final, or nothing has that label. */
export function finalRelation(exploration: Exploration, name: string): Tuples | undefined {
  const { space, system } = exploration;
  const { texts, binary } = system.vocabulary.labels;
  const state = space.firstFinal();
  if (state === undefined || !texts.includes(name)) return undefined;
  const rows = rowsOf(name, modelFacts(system, exploration.graphOf(state)));
  const keys = new Set(rows.map((row) => JSON.stringify(row)));
  return {
    arity: rows.at(0)?.length ?? ([...binary].some((label) => texts[label] === name) ? 2 : 1),
    count: rows.length,
    list: (most) => rows.slice(0, most),
    has: (tuple) => keys.has(JSON.stringify(tuple)),
  };
}
