// Tells which state of the space the simulator is in.

import type { Exploration } from '../exploration/exploration';
import type { Machine, Move } from '../exploration/machine';
import type { State } from '../exploration/state-space';
import { StateStore } from '../graphs/state-store';

/** Where a move of the simulator's `machine` leads, that starts in `from`. Undefined if the exploration has not been there. */
export function stateAfter(
  exploration: Exploration,
  from: State | undefined,
  machine: Machine,
  { action, target }: Move,
): State | undefined {
  const { space } = exploration;
  const stored = exploration.stateWith(machine.load(target));
  if (stored !== undefined || exploration.isSearch) return stored;
  // A run through large graphs stores no states. But it has one transition from each, so the graphs can be compared.
  const next = from !== undefined && from < space.transitionCount ? space.transition(from) : undefined;
  if (next?.action !== action) return undefined;
  const graph = exploration.graphOf(next.to);
  const shapes = new StateStore(graph, 0, true);
  shapes.intern(0, []);
  machine.store.load(target, graph);
  return shapes.find(0, []) === undefined ? undefined : next.to;
}
