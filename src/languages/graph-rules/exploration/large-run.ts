// One run through large graphs. It changes the graph in place, so that a step costs only what it touches.

import { hasEnded, type ControlState } from '../control/frames';
import { ADDED_EDGE, Graph, JOURNAL_ENTRY, REMOVED_EDGE } from '../graphs/graph';
import type { StoredState } from '../graphs/state-store';
import type { Rule } from '../rules/rule';
import type { Vertex } from '../values/vertex';
import { BoundReached, type Limits } from './bounds';
import type { Machine } from './machine';
import type { Pick } from './random';
import type { State, StateSpace } from './state-space';
import { Stepper } from './stepper';
import { Visits } from './visits';

/** Up to so many nodes and edges, a run compares its states up to isomorphism. Beyond, it compares their very nodes. */
export const SMALL_GRAPH = 1000;

export class LargeRun {
  private readonly graph: Graph;
  /** The state that it has started from, which is its first visit. */
  private readonly first: State;
  private readonly visits: Visits;
  /** All its changes, once it has ended. The graph itself is then free for other uses. */
  private journal: Int32Array = new Int32Array();
  private replay: { readonly graph: Graph; length: number } | undefined;

  /** It goes on from the space's last state, which is `stored`. */
  constructor(
    private readonly machine: Machine,
    private readonly space: StateSpace,
    private readonly stored: StoredState,
  ) {
    this.graph = machine.rewriter.system.graph;
    this.first = space.stateCount - 1;
    this.visits = new Visits(this.graph);
  }

  get bytes(): number {
    return this.graph.journal.bytes + this.journal.byteLength + this.visits.bytes;
  }

  /** Pauses after each step. Returns the state that the system's goal matches, if it reaches one. */
  *turns(
    pick: Pick | undefined,
    limits: Limits,
    checkBounds: () => void,
  ): Generator<void, State | undefined> {
    try {
      return yield* this.walk(pick, limits, checkBounds);
    } finally {
      this.journal = this.graph.takeJournal();
    }
  }

  /** It is valid until the next call. Going forwards is quick. */
  graphOf(state: State): Graph {
    const length = this.visits.journalLengths.cells[state - this.first];
    if (!this.replay || this.replay.length > length) {
      this.replay = { graph: new Graph(this.graph.byLabel.length), length: 0 };
      this.machine.store.load(this.stored, this.replay.graph);
    }
    this.replay.graph.repeat(this.journal.subarray(this.replay.length, length));
    this.replay.length = length;
    return this.replay.graph;
  }

  private *walk(
    pick: Pick | undefined,
    limits: Limits,
    checkBounds: () => void,
  ): Generator<void, State | undefined> {
    const { space, machine, visits } = this;
    const { rewriter } = machine;
    const { goal } = rewriter.system;
    let control: ControlState = machine.load(this.stored);
    machine.forgetGraph();
    const stepper = new Stepper(rewriter, pick, checkBounds);
    const matches = (rule: Rule): boolean => stepper.matches(rule);
    visits.visit(control);
    let checked: State | undefined;
    for (let state = this.first; ; state++) {
      if (goal && matches(goal)) return state;
      checkBounds();
      const isSettled = stepper.isSettled(control);
      const violation = isSettled ? rewriter.violation(() => this.touchedNodes(checked), matches) : undefined;
      if (isSettled) checked = state;
      const { steps, exits } = violation ? { steps: [], exits: [] } : stepper.offersIn(control);
      if (state >= limits.depth && stepper.canMove(steps)) throw new BoundReached('depth');
      if (space.stateCount >= limits.states && stepper.canMove(steps)) throw new BoundReached('states');
      const move = stepper.move(steps);
      space.conclude(state, {
        canMove: move !== undefined,
        isFinal: exits.length > 0 || hasEnded(control.frame),
        violation,
      });
      if (!move) return undefined;
      ({ control } = move);
      const earlier = visits.visit(control);
      space.addTransition(
        state,
        earlier === undefined ? space.addState() : this.first + earlier,
        move.action,
        move.args,
      );
      if (earlier !== undefined) return undefined;
      yield;
    }
  }

  /** Those that have been touched since this state, and that are still there. */
  private touchedNodes(since: State | undefined): Vertex[] {
    const { graph } = this;
    if (since === undefined) return graph.listNodes();
    const { cells, length } = graph.journal;
    const nodes = new Set<Vertex>();
    for (let at = this.visits.journalLengths.cells[since - this.first]; at < length; at += JOURNAL_ENTRY) {
      nodes.add(cells[at + 1]);
      if (cells[at] === ADDED_EDGE || cells[at] === REMOVED_EDGE) nodes.add(cells[at + 3]);
    }
    return [...nodes].filter((node) => graph.hasNode(node));
  }
}
