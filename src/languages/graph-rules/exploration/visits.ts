// Recognises a state of a graph that is changed in place, by its very nodes and edges.

import type { ControlState } from '../control/frames';
import { IntList } from '../graphs/arrays';
import { ADDED_EDGE, JOURNAL_ENTRY, REMOVED_EDGE, type Graph } from '../graphs/graph';
import { HashIndex, NOT_FOUND } from '../graphs/hash-index';
import { mix } from '../graphs/hashing';

/** A rough cost of the control that is kept for a visit. */
const BYTES_PER_VISIT = 120;

/** Visits are numbered from 0. The graph's journal must only grow. */
export class Visits {
  readonly journalLengths = new IntList();
  private readonly controls: ControlState[] = [];
  private readonly byFingerprint = new HashIndex();

  constructor(private readonly graph: Graph) {}

  get bytes(): number {
    return this.byFingerprint.bytes + this.controls.length * BYTES_PER_VISIT;
  }

  /** The earlier visit to the present state. If there is none, this one is noted. */
  visit(control: ControlState): number | undefined {
    const { byFingerprint, graph } = this;
    const fingerprint = control.held.reduce(mix, mix(graph.fingerprint, control.frame.id));
    for (let i = byFingerprint.first(fingerprint); i !== NOT_FOUND; i = byFingerprint.next(fingerprint)) {
      const { frame, held } = this.controls[i];
      const isSameControl = frame === control.frame && held.every((vertex, k) => vertex === control.held[k]);
      if (isSameControl && this.cancelsOutFrom(this.journalLengths.cells[i])) return i;
    }
    byFingerprint.add(fingerprint, this.controls.length);
    this.controls.push(control);
    this.journalLengths.push(graph.journal.length);
    return undefined;
  }

  /** Whether the changes since the journal had this length have left the graph as it was. */
  private cancelsOutFrom(start: number): boolean {
    const { cells, length } = this.graph.journal;
    const changed = new Set<string>();
    for (let at = start; at < length; at += JOURNAL_ENTRY) {
      const isEdge = cells[at] === ADDED_EDGE || cells[at] === REMOVED_EDGE;
      const key = cells.subarray(at + 1, at + (isEdge ? JOURNAL_ENTRY : 2)).join();
      if (!changed.delete(key)) changed.add(key);
    }
    return changed.size === 0;
  }
}
