// The states that the simulator passes through. Unlike those of the state space, they keep their nodes from step to step.

import type { Callee } from '../control/terms';
import type { Frames } from '../control/frames';
import { BoundReached } from '../exploration/bounds';
import type { Exploration } from '../exploration/exploration';
import { Machine, type Move } from '../exploration/machine';
import { Rewriter, type Step } from '../exploration/rewriter';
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

/** It shares its frames with the exploration, so that a state of one can be looked up in the other. */
class ExactRewriter extends Rewriter {
  override readonly frames: Frames;

  constructor({ system, frames }: Rewriter) {
    const { vocabulary } = system;
    super({
      ...system,
      vocabulary: { ...vocabulary, settings: { ...vocabulary.settings, checksIsomorphism: false } },
    });
    this.frames = frames;
  }
}

export class ExactStates {
  readonly machine: Machine;
  private workBefore = 0;

  constructor(private readonly exploration: Exploration) {
    const { machine } = exploration;
    machine.forgetGraph();
    machine.load(machine.start);
    this.machine = new Machine(new ExactRewriter(machine.rewriter));
    this.machine.onPause = () => {
      if (this.machine.store.work > this.workBefore + MOST_INNER_WORK) throw new BoundReached('work');
    };
  }

  /** The same state up to isomorphism, as the exploration has it stored. */
  counterpartOf(state: StoredState): StoredState {
    const { frame, held } = this.machine.load(state);
    return this.exploration.machine.store.intern(frame.id, held);
  }

  candidatesAt(state: StoredState): {
    steps: readonly Step[];
    isDone: boolean;
    candidates: Candidate[];
    unlisted: number;
  } {
    const { machine } = this;
    this.workBefore = machine.store.work;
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
    return { steps, isDone: exits.length > 0, candidates, unlisted };
  }
}
