// Tells which state of the space the simulator is in.

import type { Exploration } from '../exploration/exploration';
import type { State } from '../exploration/state-space';
import { StateStore, type StoredState } from '../graphs/state-store';
import type { Callee } from '../control/terms';
import type { ExactStates } from './exact-states';

export class SpaceGuide {
  constructor(
    private readonly exploration: Exploration,
    private readonly exact: ExactStates,
  ) {}

  /** Where a move from `from` leads, which has ended in the simulator's `target`. Undefined if the exploration has not been there. */
  after(from: State | undefined, action: Callee, target: StoredState): State | undefined {
    const { exploration, exact } = this;
    const { space } = exploration;
    const stored = exploration.stateWith(exact.machine.load(target));
    if (stored !== undefined || exploration.isSearch) return stored;
    // A run through large graphs stores no states. But it has one transition from each, so the graphs can be compared.
    const next = from !== undefined && from < space.transitionCount ? space.transition(from) : undefined;
    return next?.action === action && this.hasShapeOf(target, next.to) ? next.to : undefined;
  }

  private hasShapeOf(exact: StoredState, state: State): boolean {
    const graph = this.exploration.graphOf(state);
    const store = new StateStore(graph, 0, true);
    const shape = store.intern(0, []);
    this.exact.machine.store.load(exact, graph);
    return store.find(0, []) === shape;
  }
}
