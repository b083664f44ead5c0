// The states that the simulator passes through. Unlike those of the state space, they keep their nodes from step to step.

import type { Callee } from '../control/terms';
import { BoundReached } from '../exploration/bounds';
import type { Exploration } from '../exploration/exploration';
import { Machine, type Move } from '../exploration/machine';
import { Rewriter, type Step, type Violation } from '../exploration/rewriter';
import type { StoredState } from '../graphs/state-store';
import type { RuleEvent } from '../matching/events';

/** More of one rule's matches are counted, and not listed. */
const MOST_PER_STEP = 200;
const MOST_INNER_WORK = 50_000_000;

/** A move that has not been made yet, since that costs the size of the graph. */
export interface Candidate {
  /** The action, and how many of its moves come before. */
  readonly id: string;
  readonly action: Callee;
  readonly step: Step;
  readonly event: RuleEvent;
  readonly make: () => Move | undefined;
}

/** What can happen next in a state. */
interface Prospects {
  /** Why it is an error state, from which nothing goes on. */
  readonly violation: Violation | undefined;
  readonly steps: readonly Step[];
  readonly isDone: boolean;
  readonly candidates: readonly Candidate[];
  readonly unlisted: number;
}

export class ExactStates {
  readonly machine: Machine;
  private workBefore = 0;

  constructor({ machine, system }: Exploration) {
    const { vocabulary } = system;
    const settings = { ...vocabulary.settings, checksIsomorphism: false };
    machine.forgetGraph();
    machine.load(machine.start);
    this.machine = new Machine(
      new Rewriter({ ...system, vocabulary: { ...vocabulary, settings } }, machine.rewriter.frames),
    );
    this.machine.onPause = () => {
      if (this.machine.store.work > this.workBefore + MOST_INNER_WORK) throw new BoundReached('work');
    };
  }

  prospectsAt(state: StoredState): Prospects {
    const { machine } = this;
    this.workBefore = machine.store.work;
    const violation = machine.isSettled(state) ? machine.violationAt(state) : undefined;
    if (violation) return { violation, steps: [], isDone: false, candidates: [], unlisted: 0 };
    const { steps, exits } = machine.offersAt(state);
    const candidates: Candidate[] = [];
    const counts = new Map<Callee, number>();
    let unlisted = 0;
    for (const step of steps) {
      const { activation, site } = step.call;
      const isPlain = activation.depth + site.depth === 0 && !machine.rewriter.mayRemove;
      unlisted += Math.max(0, step.events.length - MOST_PER_STEP);
      for (const event of step.events.slice(0, MOST_PER_STEP)) {
        const moves = (): Move[] => {
          const found: Move[] = [];
          machine.addMoves(state, step, event, found);
          return found;
        };
        const add = (action: Callee, make: Candidate['make']): void => {
          const count = counts.get(action) ?? 0;
          counts.set(action, count + 1);
          candidates.push({ id: `${action.name}#${count}`, action, step, event, make });
        };
        if (isPlain && step.rule.changesGraph) add(step.rule, () => moves().at(0));
        else for (const move of moves()) add(move.action, () => move);
      }
    }
    return { violation: undefined, steps, isDone: exits.length > 0, candidates, unlisted };
  }
}
