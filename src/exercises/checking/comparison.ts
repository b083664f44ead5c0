// The solution and one answer, run side by side on any data.

import type { LoadedData } from '../../formats/load';
import type { Engine } from '../../seam/engine';
import { knownDataOf, type KnownData } from '../../seam/known-data';
import { remembered } from '../../text/remembered';
import { programOf, type Exercise } from '../exercise';
import { attempt, compile, type Finished, type Outcome } from './attempt';
import { differenceOf, type Difference } from './difference';
import { loadFacts, valuesOf, type Facts } from './facts';
import { inOneOrder, wrongInAnotherOrder, type RunWith } from './orders';

// A run counts as endless after a number of steps and not after a time, so that a slow machine gives the same verdict.
const BASE_STEPS = 15_000;
/** A loop over every pair of values is a fair way to answer. */
const STEPS_PER_PAIR = 20;
const MOST_VALUES_PAIRED = 500;
/** How much longer than the solution an answer may take. */
const ANSWER_STEP_FACTOR = 100;
/** How much longer a program may take on a variation than on the given data. */
const VARIATION_STEP_FACTOR = 10;

/** Runs the programs of one exercise. */
export class Runner {
  private readonly schema: KnownData;
  /** Each program is compiled once, for the given data, of which all other data is a variation. */
  private readonly compiled = remembered((text: string) =>
    compile(this.engine, programOf(this.exercise, text), this.schema),
  );

  constructor(
    private readonly engine: Engine,
    private readonly exercise: Exercise,
    private readonly deadline: number,
    private readonly given: LoadedData,
  ) {
    this.schema = knownDataOf(given);
  }

  /** `extraSteps` come on top of those that any program may take on this data. */
  run(program: string, data: LoadedData, extraSteps: number, relation = this.exercise.relation): Outcome {
    const runWith = this.attemptsOf(program, data, extraSteps, relation);
    const { orders } = this.engine.answers ?? {};
    return orders ? inOneOrder(orders, runWith) : runWith([]);
  }

  runAnswer(answer: string, data: LoadedData, solved: Finished, extraSteps: number): Outcome {
    const steps = solved.steps * ANSWER_STEP_FACTOR + extraSteps;
    const outcome = this.run(answer, data, steps);
    const { orders } = this.engine.answers ?? {};
    if (!orders || differenceOf(solved.result, outcome)) return outcome;
    const [ofAnswer, ofSolution] = [answer, this.exercise.solution].map((program) =>
      this.attemptsOf(program, data, steps),
    );
    return wrongInAnotherOrder(orders, ofAnswer, ofSolution, solved) ?? outcome;
  }

  meetsConstraints(load: () => LoadedData): boolean {
    const { constraints } = this.exercise;
    if (constraints.trim() === '') return true;
    const program = this.engine.answers?.constraintsAsProgram?.(constraints);
    if (!program) return false;
    const outcome = this.run(program.text, load(), 0, program.relation);
    return outcome.kind === 'finished' && (outcome.result?.count ?? 0) > 0;
  }

  private attemptsOf(
    program: string,
    data: LoadedData,
    extraSteps: number,
    relation = this.exercise.relation,
  ): RunWith {
    const values = Math.min(data.dataset.universe.size, MOST_VALUES_PAIRED);
    const steps = BASE_STEPS + STEPS_PER_PAIR * values ** 2 + extraSteps;
    const candidate = { ...this.compiled(program), relation };
    // No variation changes the source files.
    return (args) =>
      attempt(candidate, { ...data, code: this.given.code }, args, { steps, deadline: this.deadline });
  }
}

/** A program with its run on the given data. */
export interface TriedProgram {
  readonly program: string;
  readonly onGiven: Finished;
}

export class Comparison {
  constructor(
    private readonly runner: Runner,
    private readonly solution: TriedProgram,
    private readonly answer: TriedProgram,
    /** Values that either program names. Without them, it would not mean what its author meant. */
    private readonly requiredValues: readonly string[],
  ) {}

  /** Whether it is fair to try an answer on this data. */
  allows(facts: Facts): boolean {
    const values = valuesOf(facts);
    return (
      facts.length > 0 &&
      this.requiredValues.every((value) => values.has(value)) &&
      this.runner.meetsConstraints(() => loadFacts(facts))
    );
  }

  /** Undefined where the solution itself has no result. */
  solve(data: LoadedData): Finished | undefined {
    const { program, onGiven } = this.solution;
    const outcome = this.runner.run(program, data, onGiven.steps * VARIATION_STEP_FACTOR);
    return outcome.kind === 'finished' ? outcome : undefined;
  }

  /** Undefined if the answer agrees with `solved`, the solution's run on the same data. */
  differenceFrom(solved: Finished, data: LoadedData): Difference | undefined {
    const { program, onGiven } = this.answer;
    const outcome = this.runner.runAnswer(program, data, solved, onGiven.steps * VARIATION_STEP_FACTOR);
    return differenceOf(solved.result, outcome);
  }
}
