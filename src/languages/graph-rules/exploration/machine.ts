// The moves from a stored state. A move is a rule's application, or a whole run of a recipe.

import { recipeOf } from '../control/activations';
import { hasEnded, type ControlState, type Frame } from '../control/frames';
import type { Offers, Oracle } from '../control/offers';
import type { Callee } from '../control/terms';
import { refuse } from '../grammar/grammar';
import type { Graph } from '../graphs/graph';
import { StateStore, type StoredState } from '../graphs/state-store';
import type { RuleEvent } from '../matching/events';
import type { Rule } from '../rules/rule';
import type { Vertex } from '../values/vertex';
import type { Pick } from './random';
import { ruleAt, type Rewriter, type Step, type Violation } from './rewriter';

export interface Move {
  readonly action: Callee;
  readonly args: readonly Vertex[];
  readonly target: StoredState;
}

export interface Expansion {
  /** The loops of the conditions that hold. */
  readonly loops: readonly Move[];
  readonly moves: readonly Move[];
  readonly isFinal: boolean;
  readonly violation: Violation | undefined;
}

/** A state within a recipe or an atomic block, with the parameters of the recipe if that ends on the way there or in it. */
interface Arrival {
  readonly state: StoredState;
  readonly returned: readonly Vertex[] | undefined;
}

interface InnerState {
  readonly next: readonly Arrival[];
  /** The ways in which the open scopes can end in this very state. */
  readonly exits: readonly Arrival[];
}

/** Each condition that waits for a recipe to finish takes a piece of the stack. */
const MOST_NESTED_TRIALS = 300;

/** A rough cost of the objects that one inner state, or one step from it, keeps. */
const BYTES_PER_INNER_ENTRY = 100;

const WORK_BETWEEN_PAUSES = 500_000;

export class Machine {
  readonly store: StateStore;
  readonly start: StoredState;
  /** Called for each state within a recipe or an atomic block, and after much work. It may end the work by throwing. */
  onPause: () => void = () => undefined;

  private readonly graph: Graph;
  private readonly mayRemove: boolean;
  private loaded: StoredState = -1;
  private held: readonly Vertex[] = [];
  /** By the number of scopes that are to stay open. */
  private readonly inner: Map<StoredState, InnerState>[] = [];
  private innerEntries = 0;
  private trials = 0;
  private nextPause = WORK_BETWEEN_PAUSES;

  /** It starts from the system's graph as it is now. */
  constructor(
    readonly rewriter: Rewriter,
    { frame, held }: ControlState = rewriter.frames.start(rewriter.system.control.main),
  ) {
    const { graph, vocabulary } = rewriter.system;
    this.graph = graph;
    this.mayRemove = rewriter.mayRemove;
    this.store = new StateStore(graph, graph.nextNode, vocabulary.settings.checksIsomorphism);
    this.start = this.store.intern(frame.id, held);
  }

  get bytes(): number {
    return (
      this.store.bytes +
      this.innerEntries * BYTES_PER_INNER_ENTRY +
      this.rewriter.system.vocabulary.algebra.bytes
    );
  }

  /** Makes the system's graph that of a state, and returns its control. */
  load(state: StoredState): ControlState {
    this.loadGraph(state);
    return { frame: this.frameOf(state), held: this.held };
  }

  /** To be called when the graph has been changed from outside. */
  forgetGraph(): void {
    this.loaded = -1;
  }

  matches(rule: Rule, state: StoredState): boolean {
    this.loadGraph(state);
    return this.rewriter.eventsOf(rule).length > 0;
  }

  /** With `pick`, it has no loops and at most one move. The moves end once they lead to more than `room` new states. */
  expand(state: StoredState, pick?: Pick, room = Infinity): Expansion {
    const isSettled = this.isSettled(state);
    const loops = pick || !isSettled ? [] : this.loopsAt(state);
    const violation = isSettled ? this.violationAt(state) : undefined;
    if (violation) return { loops, moves: [], isFinal: hasEnded(this.frameOf(state)), violation };
    const { steps, exits } = this.offersAt(state);
    const moves: Move[] = [];
    if (pick) this.addOneMove(state, steps, pick, moves);
    else this.addAllMoves(state, steps, room, moves);
    return { loops, moves, isFinal: exits.length > 0, violation };
  }

  /** Conditions and constraints count only in a settled state: they wait for the end of an atomic block. */
  isSettled(state: StoredState): boolean {
    return this.frameOf(state).depth === 0 || this.innerState(state, 0).exits.length > 0;
  }

  violationAt(state: StoredState): Violation | undefined {
    this.loadGraph(state);
    return this.rewriter.violation(
      () => this.graph.listNodes(),
      (rule) => this.matches(rule, state),
    );
  }

  offersAt(state: StoredState): Offers<Step> {
    return this.rewriter.offersIn(this.load(state), this.oracleAt(state));
  }

  /** Adds the moves that start with this event. */
  addMoves(state: StoredState, step: Step, event: RuleEvent, moves: Move[]): void {
    const { rule } = step;
    const { activation } = step.call;
    const arrival = this.follow(state, step, event);
    if (activation.recipeDepth < 0) {
      // A plain call of a condition that leads nowhere else is the loop that the state has anyway.
      const isLoop = arrival.state === state && !step.isCondition && this.rewriter.properties.includes(rule);
      if (!isLoop && this.isKept(arrival.state))
        moves.push({ action: rule, args: arrival.args, target: arrival.state });
      return;
    }
    const { recipe, argumentsWith } = recipeOf(activation);
    const seen = new Set<string>();
    for (const { state: target, returned } of this.endsOf(arrival, activation.recipeDepth)) {
      const images = argumentsWith(returned);
      const key = `${target} ${images.join()}`;
      if (!seen.has(key) && this.isKept(target)) moves.push({ action: recipe, args: images, target });
      seen.add(key);
    }
  }

  private addAllMoves(state: StoredState, steps: readonly Step[], room: number, moves: Move[]): void {
    let newest = this.store.size - 1;
    let newCount = 0;
    for (const step of steps) {
      for (const event of step.events) {
        this.addMoves(state, step, event, moves);
        const target = moves.length > 0 ? moves[moves.length - 1].target : newest;
        if (target > newest && ++newCount > room) return;
        newest = Math.max(newest, target);
      }
    }
  }

  private addOneMove(state: StoredState, steps: readonly Step[], pick: Pick, moves: Move[]): void {
    const candidates = steps.flatMap((step) => step.events.map((event) => ({ step, event })));
    while (moves.length === 0 && candidates.length > 0) {
      const [{ step, event }] = candidates.splice(pick(candidates.length), 1);
      const found: Move[] = [];
      this.addMoves(state, step, event, found);
      if (found.length > 0) moves.push(found[pick(found.length)]);
    }
  }

  private loopsAt(state: StoredState): Move[] {
    this.loadGraph(state);
    const { rewriter } = this;
    const loops: Move[] = [];
    for (const rule of rewriter.properties)
      for (const event of rewriter.eventsOf(rule))
        loops.push({ action: rule, args: rewriter.apply(rule, event), target: state });
    return loops;
  }

  /** Whether a move may end here: the atomic blocks that are open can be finished, and no constraint removes the state. */
  private isKept(state: StoredState): boolean {
    const { depth, recipeDepth } = this.frameOf(state);
    if (depth > 0 && recipeDepth !== 0 && !this.canEnd({ state, returned: undefined }, 0)) return false;
    return !this.isRemoved(state);
  }

  private isRemoved(state: StoredState): boolean {
    return this.mayRemove && this.violationAt(state)?.policy === 'remove';
  }

  private oracleAt(state: StoredState): Oracle<Step> {
    return {
      stepAt: (call, inputs, isCondition) => {
        this.loadGraph(state);
        const rule = ruleAt(call.site);
        return {
          rule,
          call,
          isCondition,
          events: this.rewriter.eventsOf(rule, inputs, call.site.head),
        };
      },
      succeeds: (step, depth) => {
        if (step.call.activation.depth + step.call.site.depth <= depth && !this.mayRemove)
          return step.events.length > 0;
        if (this.trials >= MOST_NESTED_TRIALS)
          refuse(
            step.call.site.head.origin,
            'too-deep',
            `More than ${MOST_NESTED_TRIALS} conditions wait here for recipes within one another.`,
          );
        this.trials++;
        try {
          return step.events.some((event) => this.canEnd(this.follow(state, step, event), depth));
        } finally {
          this.trials--;
        }
      },
    };
  }

  private follow(state: StoredState, step: Step, event: RuleEvent): Arrival & { args: readonly Vertex[] } {
    // In a large graph, the moves from one state may be enough to fill the memory.
    if (this.store.work >= this.nextPause) {
      this.nextPause = this.store.work + WORK_BETWEEN_PAUSES;
      this.onPause();
    }
    this.loadGraph(state);
    const { control, args } = this.rewriter.take(step, event);
    // Groove stays in the state if a plain test leads back to its own offer, whatever has failed on the way to that.
    const { site, offeredAt, activation } = step.call;
    const isIdle =
      site.rest === offeredAt &&
      !step.isCondition &&
      site.head.outputs.length + activation.lastSet.length === 0 &&
      !step.rule.changesGraph;
    const target = isIdle ? state : this.store.intern(control.frame.id, control.held);
    this.graph.undoTo(0);
    return { state: target, returned: control.returned, args };
  }

  private canEnd(from: Arrival, depth: number): boolean {
    for (const { state } of this.endsOf(from, depth)) if (depth > 0 || !this.isRemoved(state)) return true;
    return false;
  }

  /** The states that can be reached, in which only `depth` scopes are still open. */
  private *endsOf(from: Arrival, depth: number): Generator<Arrival, void> {
    const seen = new Set<StoredState>();
    const waiting = [from];
    for (let arrival = waiting.pop(); arrival; arrival = waiting.pop()) {
      const { state } = arrival;
      if (this.frameOf(state).depth <= depth) {
        yield arrival;
      } else if (!seen.has(state)) {
        seen.add(state);
        const { next, exits } = this.innerState(state, depth);
        yield* exits;
        for (let i = next.length - 1; i >= 0; i--) waiting.push(next[i]);
      }
    }
  }

  private innerState(state: StoredState, depth: number): InnerState {
    this.inner[depth] ??= new Map();
    const known = this.inner[depth].get(state);
    if (known) return known;
    this.onPause();
    const { steps, exits } = this.rewriter.offers(
      [this.rewriter.frames.restore(this.load(state))],
      depth,
      this.oracleAt(state),
    );
    const next = steps.flatMap((step) => step.events.map((event) => this.follow(state, step, event)));
    const found = { next, exits: exits.map(({ returned }) => ({ state, returned })) };
    this.inner[depth].set(state, found);
    this.innerEntries += 2 + next.length;
    return found;
  }

  private frameOf(state: StoredState): Frame {
    return this.rewriter.frames.byId(this.store.controlOf(state));
  }

  private loadGraph(state: StoredState): void {
    if (state === this.loaded && this.graph.journal.length === 0) return;
    this.held = this.store.load(state);
    this.loaded = state;
  }
}
