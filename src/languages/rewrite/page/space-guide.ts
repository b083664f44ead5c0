// Follows the simulator's moves through the state space, to name its states and to find the way to one.

import { remembered } from '../../../text/remembered';
import type { Exploration } from '../exploration/exploration';
import type { State } from '../exploration/state-space';
import { StateStore, type StoredState } from '../graphs/state-store';
import type { Candidate, ExactStates } from './exact-states';

/** A state of the space, and what the exploration has stored for it. */
export interface Landmark {
  readonly state: State;
  readonly stored: StoredState;
}

export class SpaceGuide {
  readonly start: Landmark;
  /** By state: the index of its first transition, or -1. */
  private readonly firstTransitions: Int32Array;

  /** The stored target of each transition from a state, in their order. */
  private readonly targetsOf = remembered((stored: StoredState) => {
    const { machine } = this.exploration;
    machine.forgetGraph();
    const { loops, moves } = machine.expand(stored, undefined, 0);
    this.exact.machine.forgetGraph();
    return [...loops, ...moves].map(({ target }) => target);
  });

  constructor(
    private readonly exploration: Exploration,
    private readonly exact: ExactStates,
  ) {
    const { space, machine } = exploration;
    // The run is over, and its bounds with it. Only steps that it has recorded are repeated.
    machine.onPause = () => undefined;
    this.start = { state: 0, stored: machine.start };
    this.firstTransitions = new Int32Array(space.stateCount).fill(-1);
    for (let index = space.transitionCount - 1; index >= 0; index--)
      this.firstTransitions[space.transition(index).from] = index;
  }

  /** Where a move leads, which has ended in the simulator's state `target`. Undefined if the exploration has not been there. */
  after(from: Landmark, { action }: Candidate, target: StoredState): Landmark | undefined {
    const { space, course } = this.exploration;
    const first = this.firstTransitions[from.state];
    if (first < 0) return undefined;
    const stored = this.exact.counterpartOf(target);
    const isSearch = course.strategy === 'bfs' || course.strategy === 'dfs';
    const offset = isSearch ? this.targetsOf(from.stored).indexOf(stored) : 0;
    const transition =
      offset >= 0 && first + offset < space.transitionCount ? space.transition(first + offset) : undefined;
    if (transition?.from !== from.state) return undefined;
    return isSearch || (transition.action === action && this.hasShapeOf(target, transition.to))
      ? { state: transition.to, stored }
      : undefined;
  }

  /** A single run records no more than where it went, so only the graphs can be compared. */
  private hasShapeOf(exact: StoredState, state: State): boolean {
    const graph = this.exploration.graphOf(state);
    const store = new StateStore(graph, 0, true);
    const shape = store.intern(0, []);
    this.exact.machine.store.load(exact, graph);
    return store.intern(0, []) === shape;
  }
}
