// Explores a system's states, in one of four orders.

import { isEngineLimit } from '../../../text/recursion';
import type { ControlState } from '../control/frames';
import { IntList } from '../graphs/arrays';
import { Graph } from '../graphs/graph';
import type { StoredState } from '../graphs/state-store';
import { TooManyEvents } from '../matching/events';
import { BoundReached, limitsOf, type Bound, type Bounds, type Limits } from './bounds';
import { LargeRun, SMALL_GRAPH } from './large-run';
import { Machine, type Expansion, type Move } from './machine';
import type { Exploring, Strategy } from './options';
import { seededPick, type Pick } from './random';
import { Rewriter } from './rewriter';
import { StateSpace, type Detail, type State } from './state-space';
import type { System } from './system';

export interface Course {
  readonly strategy: Strategy;
  /** For a random run. */
  readonly seed: number;
  readonly detail: Detail;
}

export function courseOf({ strategy, seed }: Exploring, detail: Detail): Course {
  return { strategy: strategy ?? 'bfs', seed: seed ?? 0, detail };
}

const UNNUMBERED = -1;

/** The states within recipes are not counted, but a recipe may never end. It may have so many for each that is allowed. */
const INNER_STATES_PER_STATE = 5;
const LEAST_INNER_STATES = 1_000_000;

export class Exploration {
  readonly space: StateSpace;
  readonly machine: Machine;
  /** The first state that the system's goal matches. */
  found: State | undefined;
  /** The bound that has left states unexplored. */
  bound: Bound | undefined;
  /** Whoever took its turns has not taken them all. */
  wasLeftOff = false;

  private limits: Limits = limitsOf({});
  private pulse: (() => void) | undefined;
  private readonly storedOf = new IntList();
  private readonly numberOf = new IntList();
  private readonly depths = new IntList();
  /** The states to explore. Breadth first takes them from `head` on, and depth first from the end. */
  private readonly waiting = new IntList();
  private head = 0;
  /** If the bound on states has stopped in a state: how many of its transitions are recorded, and where they have led. */
  private interrupted: { readonly recorded: number; readonly reached: State[] } | undefined;
  private largeRun: LargeRun | undefined;
  private shown: Graph | undefined;

  constructor(
    readonly system: System,
    readonly course: Course,
  ) {
    this.space = new StateSpace(course.detail, system.vocabulary.settings.deadlockPolicy === 'error');
    this.machine = new Machine(new Rewriter(system));
    this.machine.onPause = () => {
      if (this.machine.store.size > Math.max(LEAST_INNER_STATES, INNER_STATES_PER_STATE * this.limits.states))
        throw new BoundReached('states');
      this.checkBounds();
    };
    this.waiting.push(this.number(this.machine.start, 0));
  }

  /** Otherwise it is a single run. */
  get isSearch(): boolean {
    return this.course.strategy === 'bfs' || this.course.strategy === 'dfs';
  }

  /** It is a search that has explored every state, and so has the whole state space. */
  get isComplete(): boolean {
    return this.isSearch && !this.bound && this.space.countOf('unexplored') === 0;
  }

  get bytes(): number {
    return (
      this.machine.bytes +
      this.space.bytes +
      (this.largeRun?.bytes ?? 0) +
      this.storedOf.bytes +
      this.numberOf.bytes +
      this.depths.bytes +
      this.waiting.bytes
    );
  }

  /** A search may be run again with wider bounds on states and memory, and then goes on. Throws a Refusal if the control program fails. */
  run(bounds: Bounds, pulse?: () => void): void {
    const turns = this.turns(bounds, pulse);
    while (!turns.next().done);
  }

  /** The same, state by state. It may be left off after any of them. */
  *turns(bounds: Bounds, pulse?: () => void): Generator<void, void> {
    const { strategy, seed } = this.course;
    this.limits = limitsOf(bounds);
    this.pulse = pulse;
    this.bound = undefined;
    this.wasLeftOff = true;
    this.machine.forgetGraph();
    try {
      if (this.isSearch) yield* this.search();
      else yield* this.walk(strategy === 'random' ? seededPick(seed) : () => 0);
      this.wasLeftOff = false;
    } catch (error) {
      this.wasLeftOff = false;
      if (error instanceof BoundReached) this.bound = error.bound;
      else if (error instanceof TooManyEvents || isEngineLimit(error)) this.bound = 'memory';
      else throw error;
    } finally {
      this.machine.forgetGraph();
    }
  }

  /** It is valid until the next call. */
  graphOf(state: State): Graph {
    this.shown ??= new Graph(this.system.vocabulary.labels.size);
    if (this.largeRun && state >= this.storedOf.length) return this.largeRun.graphOf(state);
    this.machine.store.load(this.storedOf.cells[state], this.shown);
    return this.shown;
  }

  /** The state that has this control, and the system's graph as it is now. Of a run through large graphs, only the first are found. */
  stateWith({ frame, held }: ControlState): State | undefined {
    const stored = this.machine.store.find(frame.id, held);
    const state = stored === undefined ? UNNUMBERED : this.numberOfStored(stored);
    return state === UNNUMBERED ? undefined : state;
  }

  private *search(): Generator<void, void> {
    const { waiting, space } = this;
    const isDepthFirst = this.course.strategy === 'dfs';
    while (this.head < waiting.length) {
      const state = waiting.cells[isDepthFirst ? waiting.length - 1 : this.head];
      if (this.isGoal(state)) return;
      this.checkBounds();
      const room = this.depths.cells[state] >= this.limits.depth ? 0 : this.limits.states - space.stateCount;
      const reached = this.explore(state, this.machine.expand(this.storedOf.cells[state], undefined, room));
      if (isDepthFirst) {
        waiting.length--;
        reached.reverse();
      } else {
        this.head++;
      }
      for (const each of reached) waiting.push(each);
      yield;
    }
    if (space.countOf('unexplored') > 0) this.bound = 'depth';
  }

  /** One run, which ends where it can go no further or comes back to a state. */
  private *walk(pick: Pick): Generator<void, void> {
    const { machine, system } = this;
    for (let state: State | undefined = 0; state !== undefined;) {
      const stored: StoredState = this.storedOf.cells[state];
      machine.load(stored);
      if (system.graph.size > SMALL_GRAPH && !machine.rewriter.mayRemove) {
        this.largeRun = new LargeRun(machine, this.space, stored);
        this.found = yield* this.largeRun.turns(
          this.course.strategy === 'random' ? pick : undefined,
          this.limits,
          () => this.checkBounds(),
        );
        return;
      }
      if (this.isGoal(state)) return;
      this.checkBounds();
      state = this.explore(state, machine.expand(stored, pick)).at(0);
      yield;
    }
    if (this.space.countOf('unexplored') > 0) this.bound = 'depth';
  }

  private isGoal(state: State): boolean {
    const { goal } = this.system;
    if (goal && this.machine.matches(goal, this.storedOf.cells[state])) this.found = state;
    return this.found !== undefined;
  }

  /** Records what leaves a state. Returns the states to explore for it. */
  private explore(state: State, expansion: Expansion): State[] {
    const { space, depths, limits } = this;
    const { loops, moves, isFinal, violation } = expansion;
    const depth = depths.cells[state];
    if (depth >= limits.depth && moves.length > 0) return [];
    const { recorded, reached } = this.interrupted ?? { recorded: 0, reached: [] as State[] };
    this.interrupted = undefined;
    const isNew = space.statusOf(state) === 'unexplored';
    const all: readonly Move[] = loops.length > 0 ? [...loops, ...moves] : moves;
    for (let i = recorded; i < all.length; i++) {
      const { action, args, target: stored } = all[i];
      let target = this.numberOfStored(stored);
      if (target === UNNUMBERED) {
        if (space.stateCount >= limits.states) {
          this.interrupted = { recorded: i, reached };
          throw new BoundReached('states');
        }
        target = this.number(stored, depth + 1);
        reached.push(target);
      } else if (depth + 1 < depths.cells[target] && limits.depth < Infinity) {
        // Depth first, a state may turn out to be nearer than it seemed, and so may have more within the bound.
        depths.cells[target] = depth + 1;
        reached.push(target);
      }
      if (isNew) space.addTransition(state, target, action, args);
    }
    space.conclude(state, { canMove: moves.length > 0, isFinal, violation });
    return reached;
  }

  private numberOfStored(stored: StoredState): State {
    return stored < this.numberOf.length ? this.numberOf.cells[stored] : UNNUMBERED;
  }

  private number(stored: StoredState, depth: number): State {
    const state = this.space.addState();
    while (this.numberOf.length <= stored) this.numberOf.push(UNNUMBERED);
    this.numberOf.cells[stored] = state;
    this.storedOf.push(stored);
    this.depths.push(depth);
    return state;
  }

  private checkBounds(): void {
    this.pulse?.();
    if (this.bytes > this.limits.memory) throw new BoundReached('memory');
    if (this.machine.store.work > this.limits.work) throw new BoundReached('work');
  }
}
