// What an exploration has found. States are numbered from 0, the start, in the order in which they were reached.

import type { Callee } from '../control/terms';
import { IntList } from '../graphs/arrays';
import type { Vertex } from '../values/vertex';

export type State = number;

/** A passing state has moves, and a final one may have some too. A stuck one has none, and is not final. An error state is not explored further. */
const STATUSES = ['unexplored', 'passing', 'final', 'stuck', 'error'] as const;

export type Status = (typeof STATUSES)[number];

export interface Transition {
  readonly from: State;
  readonly to: State;
  readonly action: Callee;
  readonly args: readonly Vertex[];
}

/** What is kept of the transitions. */
export type Detail = 'counts' | 'transitions' | 'arguments';

export interface Findings {
  readonly canMove: boolean;
  readonly isFinal: boolean;
  readonly violation: { readonly reason: string } | undefined;
}

interface Verdict {
  readonly status: Exclude<Status, 'unexplored'>;
  readonly reason?: string;
}

const STATUS_NUMBERS = Object.fromEntries(STATUSES.map((status, i) => [status, i])) as Record<Status, number>;

const NO_TRANSITION = -1;

export class StateSpace {
  transitionCount = 0;
  /** Why each error state is one. */
  readonly violations = new Map<State, string>();

  private readonly finalErrors = new Set<State>();
  private readonly statuses = new IntList();
  private readonly statusCounts = STATUSES.map(() => 0);
  /** The transition by which each state was reached. */
  private readonly arrivals = new IntList();
  private readonly actions: Callee[] = [];
  private readonly actionNumbers = new Map<Callee, number>();
  private readonly actionCounts: number[] = [];

  // By transition.
  private readonly sources = new IntList();
  private readonly targets = new IntList();
  private readonly actionOf = new IntList();
  private readonly firstArguments = new IntList();
  private readonly args = new IntList();

  constructor(
    readonly detail: Detail,
    private readonly isDeadlockAnError: boolean,
  ) {}

  get stateCount(): number {
    return this.statuses.length;
  }

  get bytes(): number {
    const perState = this.statuses.bytes + this.arrivals.bytes;
    return perState + 3 * this.sources.bytes + this.firstArguments.bytes + this.args.bytes;
  }

  /** It is reached by the next transition, unless it is the start. */
  addState(): State {
    this.arrivals.push(this.stateCount === 0 ? NO_TRANSITION : this.transitionCount);
    this.statuses.push(0);
    this.statusCounts[0]++;
    return this.stateCount - 1;
  }

  statusOf(state: State): Status {
    return STATUSES[this.statuses.cells[state]];
  }

  /** The status of an explored state, and why it is an error if it is one. */
  verdictOn({ canMove, isFinal, violation }: Findings): Verdict {
    if (violation) return { status: 'error', reason: violation.reason };
    if (isFinal) return { status: 'final' };
    if (canMove) return { status: 'passing' };
    return this.isDeadlockAnError ? { status: 'error', reason: 'deadlock' } : { status: 'stuck' };
  }

  /** Notes that a state has been explored. */
  conclude(state: State, findings: Findings): void {
    const { status, reason } = this.verdictOn(findings);
    if (reason !== undefined) {
      this.violations.set(state, reason);
      if (findings.isFinal) this.finalErrors.add(state);
    }
    this.statusCounts[this.statuses.cells[state]]--;
    this.statuses.cells[state] = STATUS_NUMBERS[status];
    this.statusCounts[this.statuses.cells[state]]++;
  }

  countOf(status: Status): number {
    return this.statusCounts[STATUS_NUMBERS[status]];
  }

  /** An error state is final too, if the program has ended in it. */
  isFinal(state: State): boolean {
    return this.statusOf(state) === 'final' || this.finalErrors.has(state);
  }

  firstFinal(): State | undefined {
    for (let state = 0; state < this.stateCount; state++) if (this.isFinal(state)) return state;
    return undefined;
  }

  get finalCount(): number {
    return this.countOf('final') + this.finalErrors.size;
  }

  addTransition(from: State, to: State, action: Callee, args: readonly Vertex[]): void {
    let number = this.actionNumbers.get(action);
    if (number === undefined) {
      number = this.actions.push(action) - 1;
      this.actionNumbers.set(action, number);
      this.actionCounts.push(0);
    }
    this.actionCounts[number]++;
    this.transitionCount++;
    if (this.detail === 'counts') return;
    this.sources.push(from);
    this.targets.push(to);
    this.actionOf.push(number);
    if (this.detail !== 'arguments') return;
    this.firstArguments.push(this.args.length);
    for (const vertex of args) this.args.push(vertex);
  }

  /** Its arguments are empty unless they are kept. */
  transition(index: number): Transition {
    const action = this.actions[this.actionOf.cells[index]];
    const first = this.firstArguments.cells[index];
    const args =
      this.detail === 'arguments'
        ? [...this.args.cells.subarray(first, first + action.parameters.length)]
        : [];
    return { from: this.sources.cells[index], to: this.targets.cells[index], action, args };
  }

  /** The transitions by which a state was first reached: a shortest path, if the search was breadth first. */
  pathTo(state: State): number[] {
    const path: number[] = [];
    for (
      let at = this.arrivals.cells[state];
      at !== NO_TRANSITION;
      at = this.arrivals.cells[this.sources.cells[at]]
    )
      path.push(at);
    return path.reverse();
  }

  /** By name. Those without a transition are left out. */
  countsByAction(): Record<string, number> {
    const counts = this.actions.map(({ name }, i) => [name, this.actionCounts[i]] as const);
    return Object.fromEntries(counts.sort(([a], [b]) => (a < b ? -1 : 1)));
  }
}
