// The states that the simulator passes through. Unlike those of the state space, they keep their nodes from step to step.
//
// A link names a move by its rank, so the order of a state's moves must depend on the path alone, and not on what else has
// been looked at. Hence no state here stands for another that is equal, and each is opened in a machine of its own.

import type { ControlState } from '../control/frames';
import type { Callee } from '../control/terms';
import { BoundReached } from '../exploration/bounds';
import type { Exploration } from '../exploration/exploration';
import { Machine, type Move } from '../exploration/machine';
import { Rewriter, type Step, type Violation } from '../exploration/rewriter';
import { StateStore, type StoredState } from '../graphs/state-store';
import { RepeatedNodes } from '../matching/application';
import type { RuleEvent } from '../matching/events';
import type { Vertex } from '../values/vertex';

/** More of one rule's matches are counted, and not listed. */
const MOST_PER_STEP = 200;
const MOST_INNER_WORK = 50_000_000;

export type ExactState = StoredState;

/** A move that has not been made yet, since that costs the size of the graph. */
export interface Candidate {
  /** The action, and how many of its moves come before. */
  readonly id: string;
  readonly action: Callee;
  readonly step: Step;
  readonly event: RuleEvent;
  /** Its target is a state of the prospects' machine. */
  readonly make: () => Move | undefined;
  readonly args: () => readonly Vertex[];
}

/** What can happen next in a state. */
export interface Prospects {
  /** It starts from that state. */
  readonly machine: Machine;
  /** Why it is an error state, from which nothing goes on. */
  readonly violation: Violation | undefined;
  readonly steps: readonly Step[];
  readonly isDone: boolean;
  readonly candidates: readonly Candidate[];
  readonly unlisted: number;
}

export class ExactStates {
  readonly rewriter: Rewriter;
  readonly start: ExactState;
  private readonly kept: StateStore;
  /** Undefined if the exploration compares its states by their nodes too. Both must then create the same ones. */
  private readonly ownSupply: RepeatedNodes | undefined;

  constructor({ machine, system }: Exploration) {
    const { vocabulary, graph } = system;
    const { frames, supply } = machine.rewriter;
    const settings = { ...vocabulary.settings, checksIsomorphism: false };
    machine.forgetGraph();
    const { frame, held } = machine.load(machine.start);
    this.ownSupply = vocabulary.settings.checksIsomorphism ? new RepeatedNodes(graph.nextNode) : undefined;
    this.rewriter = new Rewriter(
      { ...system, vocabulary: { ...vocabulary, settings } },
      frames,
      this.ownSupply ?? supply,
    );
    this.kept = new StateStore(graph, graph.nextNode, false);
    this.start = this.kept.append(frame.id, held);
  }

  /** Makes the system's graph that of a state, and returns its control. */
  load(state: ExactState): ControlState {
    const held = this.kept.load(state);
    return { frame: this.rewriter.frames.byId(this.kept.controlOf(state)), held };
  }

  /** Keeps the target of a move, for going on from there. */
  keep({ machine }: Prospects, { target }: Move): ExactState {
    const { frame, held } = machine.load(target);
    return this.kept.append(frame.id, held);
  }

  /** They are valid until another state is loaded. */
  prospectsAt(state: ExactState): Prospects {
    const { rewriter } = this;
    const { graph } = rewriter.system;
    const machine = new Machine(rewriter, this.load(state));
    const { start } = machine;
    const firstFree = graph.nextNode;
    const rewind = (): void => this.ownSupply?.restart(firstFree);
    rewind();
    machine.onPause = () => {
      if (machine.store.work > MOST_INNER_WORK) throw new BoundReached('work');
    };
    const violation = machine.isSettled(start) ? machine.violationAt(start) : undefined;
    if (violation) return { machine, violation, steps: [], isDone: false, candidates: [], unlisted: 0 };

    const { steps, exits } = machine.offersAt(start);
    const candidates: Candidate[] = [];
    const counts = new Map<Callee, number>();
    let unlisted = 0;
    for (const step of steps) {
      const { activation, site } = step.call;
      const isPlain = activation.depth + site.depth === 0 && !rewriter.mayRemove && step.rule.changesGraph;
      unlisted += Math.max(0, step.events.length - MOST_PER_STEP);
      for (const event of step.events.slice(0, MOST_PER_STEP)) {
        const moves = (): Move[] => {
          const found: Move[] = [];
          machine.addMoves(start, step, event, found);
          return found;
        };
        const makePlain = (): Move | undefined => {
          rewind();
          return moves().at(0);
        };
        const plainArguments = (): readonly Vertex[] => {
          rewind();
          machine.load(start);
          const args = rewriter.apply(step.rule, event);
          graph.undoTo(0);
          return args;
        };
        const add = (action: Callee, make: Candidate['make'], args: Candidate['args']): void => {
          const count = counts.get(action) ?? 0;
          counts.set(action, count + 1);
          candidates.push({ id: `${action.name}#${count}`, action, step, event, make, args });
        };
        if (isPlain) add(step.rule, makePlain, plainArguments);
        else
          for (const move of moves())
            add(
              move.action,
              () => move,
              () => move.args,
            );
      }
    }
    return { machine, violation, steps, isDone: exits.length > 0, candidates, unlisted };
  }
}
