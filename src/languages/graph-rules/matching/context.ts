// What the searches for all rules share.

import type { Graph } from '../graphs/graph';
import type { Label } from '../graphs/labels';
import type { Vocabulary } from '../graphs/vocabulary';
import type { Sizes } from '../rules/plan';
import type { LabelTest, SlotInfo } from '../rules/rule';
import { isValue, type Vertex } from '../values/vertex';

/** Goes on with a search from the slots as they are bound now. Returns true to end the whole search. */
export type Search = () => boolean;

export interface LabelSet {
  readonly labels: readonly Label[];
  /** 1 for each of those. */
  readonly has: Uint8Array;
}

export class MatchContext implements Sizes {
  private readonly sets = new Map<string, LabelSet>();

  constructor(
    readonly graph: Graph,
    readonly vocabulary: Vocabulary,
  ) {}

  get nodes(): number {
    return this.graph.nodes.length;
  }

  edgesPassing(test: LabelTest): number {
    return this.edgesIn(this.setOf(test));
  }

  edgesIn({ labels }: LabelSet): number {
    let count = 0;
    for (const label of labels) count += this.graph.byLabel[label].length;
    return count;
  }

  setOf({ kind, listed, isExcept }: LabelTest): LabelSet {
    const key = `${kind} ${isExcept} ${listed.join()}`;
    let set = this.sets.get(key);
    if (!set) {
      const { kinds } = this.vocabulary.labels;
      const labels = isExcept
        ? kinds.flatMap((each, label) => (each === kind && !listed.includes(label) ? label : []))
        : [...new Set(listed)];
      set = { labels, has: new Uint8Array(kinds.length) };
      for (const label of labels) set.has[label] = 1;
      this.sets.set(key, set);
    }
    return set;
  }

  /** Whether a slot may have this image. */
  fitOf(slot: SlotInfo): (vertex: Vertex) => boolean {
    if (slot.kind !== 'value') return (vertex) => !isValue(vertex);
    const { algebra } = this.vocabulary;
    const { sort } = slot;
    return sort ? (vertex) => isValue(vertex) && algebra.sortOf(vertex) === sort : isValue;
  }
}
