import { plain, Relation } from '../../../relation/relation';
import { RowBuffer } from '../../../relation/rows';
import { insert } from '../../../relation/update';
import type { Statement, Variable } from '../check/program';
import type { Context } from './state';

/** Adds the run of facts that starts at `from`, each relation's in one batch. Returns where the run ends. */
export function addFacts(
  { space, variables }: Context,
  statements: readonly Statement[],
  from: number,
): number {
  const batches = new Map<Variable, RowBuffer>();
  let at = from;
  for (; at < statements.length; at++) {
    const fact = statements[at];
    if (fact.kind !== 'fact') break;
    let batch = batches.get(fact.relation);
    if (!batch) {
      batch = new RowBuffer(fact.values.length);
      batches.set(fact.relation, batch);
    }
    if (batch.arity !== fact.values.length) break;
    batch.add(fact.values.map((value) => space.universe.code(value)));
  }
  for (const [variable, batch] of batches) {
    const added = plain(Relation.fromRows(space, batch.sort(space.bits)));
    variables.setRelation(variable, insert(space, variables.relation(variable), added));
  }
  return at;
}
