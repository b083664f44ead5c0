// One run through large graphs. It changes the graph in place, so that a step costs only what it touches.

import { remembered } from '../../../text/remembered';
import type { ControlPoint } from '../control/activations';
import { hasEnded, type ControlState } from '../control/frames';
import { PROGRAM_END, type Oracle } from '../control/offers';
import { IntList } from '../graphs/arrays';
import { ADDED_EDGE, ADDED_NODE, Graph, JOURNAL_ENTRY, REMOVED_EDGE } from '../graphs/graph';
import { HashIndex, NOT_FOUND } from '../graphs/hash-index';
import { mix } from '../graphs/hashing';
import type { StoredState } from '../graphs/state-store';
import { UNSET, type Vertex } from '../graphs/vertex';
import type { Rule } from '../rules/rule';
import { Agenda } from './agenda';
import { BoundReached, type Limits } from './bounds';
import type { Machine, Pick } from './machine';
import { ruleAt, type Rewriter, type Step } from './rewriter';
import type { State, StateSpace } from './state-space';

/** Up to so many nodes and edges, a run compares its states up to isomorphism. Beyond, it compares their very nodes. */
export const SMALL_GRAPH = 1000;

/** A rough cost of the control that is kept for a state. */
const BYTES_PER_STATE = 120;

export class LargeRun {
  private readonly rewriter: Rewriter;
  private readonly graph: Graph;
  /** The state that it has started from. The lists below count from there. */
  private readonly first: State;
  private readonly journalLengths = new IntList();
  private readonly controls: ControlState[] = [];
  private readonly byFingerprint = new HashIndex();
  private replay: { readonly graph: Graph; length: number } | undefined;

  private readonly agendaOf = remembered(
    (rule: Rule) => new Agenda(this.rewriter.context, this.matcherOf(rule), this.pick),
  );

  /** It goes on from the space's last state, which is `stored`, and is loaded. */
  constructor(
    private readonly machine: Machine,
    private readonly space: StateSpace,
    private readonly stored: StoredState,
    private readonly pick: Pick | undefined,
  ) {
    this.rewriter = machine.rewriter;
    this.graph = this.rewriter.system.graph;
    this.first = space.stateCount - 1;
  }

  /** A step that may have to be taken back needs the stored states. */
  static canRun({ system, mayRemove }: Rewriter): boolean {
    return !mayRemove && !system.control.hasAtomicSteps;
  }

  get bytes(): number {
    return this.graph.journal.bytes + this.byFingerprint.bytes + this.controls.length * BYTES_PER_STATE;
  }

  /** Returns the state that the system's goal matches, if it reaches one. */
  run(start: ControlState, limits: Limits, checkBounds: () => void): State | undefined {
    const { space, rewriter } = this;
    const { goal } = rewriter.system;
    const matches = (rule: Rule): boolean => this.agendaOf(rule).next() !== undefined;
    this.machine.forgetGraph();
    this.note(start);
    for (let state = this.first, control = start; ; state++) {
      if (goal && matches(goal)) return state;
      checkBounds();
      const violation = rewriter.violation(() => this.touchedNodes(state), matches);
      const { steps, exits } = violation
        ? { steps: [], exits: [] }
        : this.offersAt(rewriter.frames.restore(control));
      const possible = steps.filter(({ events }) => events.length > 0);
      const findings = {
        canMove: possible.length > 0,
        isFinal: exits.length > 0 || hasEnded(control.frame),
        violation,
      };
      if (!findings.canMove) {
        space.conclude(state, findings);
        return undefined;
      }
      if (state >= limits.depth) throw new BoundReached('depth');
      if (space.stateCount >= limits.states) throw new BoundReached('states');

      const step = possible[this.pick?.(possible.length) ?? 0];
      const outcome = rewriter.take(step, step.events[0]);
      ({ control } = outcome);
      const earlier = this.earlierState(control);
      space.addTransition(state, earlier ?? space.addState(), step.rule, outcome.args);
      space.conclude(state, findings);
      if (earlier !== undefined) return undefined;
      this.note(control);
    }
  }

  /** It is valid until the next call. Going forwards is quick. */
  graphOf(state: State): Graph {
    const length = this.journalLengths.cells[state - this.first];
    if (!this.replay || this.replay.length > length) {
      this.replay = { graph: new Graph(this.graph.byLabel.length), length: 0 };
      this.machine.store.load(this.stored, this.replay.graph);
    }
    const { graph } = this.replay;
    const { cells } = this.graph.journal;
    for (let at = this.replay.length; at < length; at += JOURNAL_ENTRY) {
      const [kind, source, label, target] = cells.subarray(at, at + JOURNAL_ENTRY);
      if (kind === ADDED_EDGE) graph.addEdge(source, label, target);
      else if (kind === REMOVED_EDGE) graph.removeEdge(source, label, target);
      else if (kind === ADDED_NODE) graph.addNode(source);
      else graph.removeNode(source);
    }
    graph.journal.length = 0;
    this.replay.length = length;
    return graph;
  }

  private matcherOf(rule: Rule): ReturnType<Rewriter['matcherOf']> {
    const matcher = this.rewriter.matcherOf(rule);
    matcher.pick = this.pick ?? (() => 0);
    return matcher;
  }

  private offersAt(point: ControlPoint): ReturnType<Rewriter['offers']> {
    const oracle: Oracle<Step> = {
      stepAt: (call, inputs) => {
        const rule = ruleAt(call.site);
        this.matcherOf(rule);
        if (inputs.some((vertex) => vertex !== UNSET))
          return { rule, call, events: this.rewriter.eventsOf(rule, inputs, call.site.head) };
        const event = this.agendaOf(rule).next();
        return { rule, call, events: event ? [event] : [] };
      },
      succeeds: ({ events }) => events.length > 0,
    };
    return this.rewriter.offers([point], PROGRAM_END, oracle);
  }

  /** Those that the step to this state has touched, and that are still there. */
  private touchedNodes(state: State): Vertex[] {
    const { graph } = this;
    if (state === this.first) return graph.listNodes();
    const { cells, length } = graph.journal;
    const nodes = new Set<Vertex>();
    for (let at = this.journalLengths.cells[state - this.first - 1]; at < length; at += JOURNAL_ENTRY) {
      nodes.add(cells[at + 1]);
      if (cells[at] === ADDED_EDGE || cells[at] === REMOVED_EDGE) nodes.add(cells[at + 3]);
    }
    return [...nodes].filter((node) => graph.hasNode(node));
  }

  private note(control: ControlState): void {
    this.byFingerprint.add(this.fingerprintOf(control), this.controls.length);
    this.controls.push(control);
    this.journalLengths.push(this.graph.journal.length);
  }

  private earlierState(control: ControlState): State | undefined {
    const { byFingerprint } = this;
    const fingerprint = this.fingerprintOf(control);
    for (let i = byFingerprint.first(fingerprint); i !== NOT_FOUND; i = byFingerprint.next(fingerprint)) {
      const { frame, held } = this.controls[i];
      const isSameControl = frame === control.frame && held.every((vertex, k) => vertex === control.held[k]);
      if (isSameControl && this.cancelsOutFrom(this.journalLengths.cells[i])) return this.first + i;
    }
    return undefined;
  }

  private fingerprintOf({ frame, held }: ControlState): number {
    return held.reduce(mix, mix(this.graph.fingerprint, frame.id));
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
