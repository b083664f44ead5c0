import type { LabelledRelation } from '../../../relation/relation';
import type { Dependence } from '../planning/plan';
import type { Context } from './state';

/**
 * Spares a loop from computing again what does not depend on it. A value is kept only once it has been
 * computed twice from the same inputs, so that straight-line programs hold no extra memory.
 */
export class Memo {
  private readonly entries = new WeakMap<
    object,
    { computedAt: number; labelled: LabelledRelation | undefined }
  >();

  constructor(private readonly context: Context) {}

  get(part: Dependence, compute: () => LabelledRelation): LabelledRelation {
    const { space, variables } = this.context;
    let entry = this.entries.get(part);
    if (!entry) {
      entry = { computedAt: -1, labelled: undefined };
      this.entries.set(part, entry);
    }
    const unchanged = part.inputs !== undefined && variables.unchangedSince(entry.computedAt, part.inputs);
    if (unchanged && entry.labelled) return entry.labelled;

    const labelled = compute();
    if (entry.labelled) space.release(entry.labelled.relation);
    if (unchanged) space.retain(labelled.relation);
    entry.labelled = unchanged ? labelled : undefined;
    entry.computedAt = variables.clock;
    return labelled;
  }
}
