import { Space } from '../../../relation/space';
import { NO_CODE } from '../../../relation/universe';
import { Catalog } from '../../../seam/catalog';
import type { Job } from '../../../seam/engine';
import { knownDataOf } from '../../../seam/known-data';
import { silentHost } from '../../../seam/silent-host';
import type { Diagnostic } from '../../../text/diagnostic';
import type { PrintItem, Program, Statement, StatementOf, Variable } from '../check/program';
import { PrintKeys } from '../results/print-keys';
import type { Evaluator } from '../run/evaluator';
import type { Interpreter } from '../run/interpreter';
import { compile, prepare } from '../run/prepare';
import type { Value } from '../run/state';
import { ControlHistory } from './control';

/** A trace ends at the first of these that it reaches. */
export const MAX_STEPS = 100_000;
const MAX_HISTORY_BYTES = 400 * 2 ** 20;
/** What one more universe costs for each value, whose text it shares with the others. */
const BYTES_PER_VALUE = 9;

/** A trial of statements that did not run may take this many steps, a long operation counting as many. */
const MAX_TRIAL_STEPS = 5000;
const STEPS_PER_PULSE = 50;

const ENOUGH = new Error('past the limits');

/**
 * A second run of a program, which keeps every value that any variable ever has. The plain run records none of
 * this, and so is not slowed by it.
 */
export class Trace {
  readonly program: Program;
  readonly interpreter: Interpreter;
  /** The relations that the inspector hands out. */
  readonly catalog: Catalog;
  /** The statement of each step. A run of facts is one step, and so is each test of a WHILE and each round of a FOR. */
  readonly steps: Statement[] = [];
  /** The steps in which a loop only decides to go round again. */
  readonly repeats = new Set<number>();
  readonly control: ControlHistory;
  /** The history ends before the program did. */
  cut = false;
  /** Where each printed relation came from, by its key in the plain run. */
  readonly prints = new Map<
    string,
    { readonly step: number; readonly item: PrintItem & { kind: 'relation' } }
  >();

  /** For each variable, the steps that assigned it and what they assigned. The first is -1, the start. */
  private readonly writes: { steps: number[]; values: Value[] }[];
  /** Each space of the run, with the step in which the universe grew to it. */
  private readonly spaces: { readonly from: number; readonly space: Space }[];
  /** The step before which the interpreter's variables now stand. */
  private restored: number | undefined;

  constructor(readonly job: Job) {
    const compiled = compile(job, knownDataOf(job.data), []);
    const prepared = compiled && prepare(compiled, job, silentHost());
    if (!prepared) throw new Error('The program has errors.');
    ({ program: this.program, interpreter: this.interpreter } = prepared);
    this.catalog = new Catalog('inspection', this.interpreter.space);
    this.writes = this.program.variables.map(() => ({ steps: [], values: [] }));
    this.control = new ControlHistory(this.interpreter);
    this.spaces = [{ from: 0, space: this.interpreter.space }];
    this.record();
    this.catalog.moveTo(this.interpreter.space);
  }

  /** The last step before `step` that assigned the variable, or -1. */
  lastWrite({ index }: Variable, step: number): number {
    return this.writes[index].steps[this.versionBefore(index, step)];
  }

  /** The space in which `step` was made, with the values that it added. */
  spaceAt(step: number): Space {
    return (this.spaces.findLast(({ from }) => from <= step) ?? this.spaces[0]).space;
  }

  /** Adds the values that the console has computed since the run to the state at its end. */
  addValuesAtEnd(values: readonly string[]): void {
    this.restore(this.steps.length);
    this.interpreter.addValues(values);
    this.noteSpace(this.steps.length);
    this.catalog.moveTo(this.interpreter.space);
  }

  private noteSpace(step: number): void {
    const { space } = this.interpreter;
    if (space !== this.spaces.at(-1)?.space) this.spaces.push({ from: step, space });
  }

  /** A relation is in the space in which it was assigned. */
  valueBefore({ index }: Variable, step: number): Value {
    return this.writes[index].values[this.versionBefore(index, step)];
  }

  /** Evaluates parts of `statement` with the variables as they were just before `step`. */
  before<T>(
    step: number,
    work: (evaluator: Evaluator) => T,
    statement = this.steps[step],
  ): { value?: T; diagnostics: Diagnostic[] } {
    this.restore(step);
    return this.interpreter.inspect(statement, work);
  }

  has(variable: Variable, tuple: readonly string[], step: number): boolean {
    return this.includes(this.valueBefore(variable, step), tuple);
  }

  /** The value that a FOR gave its variable in this step. */
  loopValue(step: number, { variable }: StatementOf<'for'>): string {
    return this.valueBefore(variable, step + 1) as string;
  }

  /** The variables of the FOR loops around a step, outermost first. */
  loopValuesAt(step: number): { name: string; value: string }[] {
    return this.control
      .around(step)
      .flatMap(({ statement, step }) =>
        statement.kind === 'for'
          ? [{ name: statement.variable.name, value: this.loopValue(step, statement) }]
          : [],
      );
  }

  /** Whether `variable` would have the tuple, had `statements` run just before `step`. Undefined if they fail or take long. */
  whatIf(
    step: number,
    statements: readonly Statement[],
    variable: Variable,
    tuple: readonly string[],
  ): boolean | undefined {
    this.restore(step);
    this.restored = undefined;
    let spent = 0;
    const spend = (steps: number): void => {
      spent += steps;
      if (spent > MAX_TRIAL_STEPS) throw ENOUGH;
    };
    try {
      const status = this.interpreter.run(
        { starting: () => spend(1), pulse: () => spend(STEPS_PER_PULSE) },
        statements,
      );
      return status === 0 ? this.includes(this.interpreter.variables.value(variable), tuple) : undefined;
    } catch (error) {
      if (error !== ENOUGH) throw error;
      return undefined;
    }
  }

  private includes(stored: Value, tuple: readonly string[]): boolean {
    if (typeof stored !== 'object' || stored.relation.arity > tuple.length) return false;
    const codes = stored.attributes.map((column) => stored.relation.space.universe.code(tuple[column]));
    return !codes.includes(NO_CODE) && stored.relation.has(codes);
  }

  private restore(step: number): void {
    if (step === this.restored) return;
    this.interpreter.moveTo(this.spaceAt(step));
    for (const variable of this.program.variables)
      this.interpreter.variables.restore(variable, this.valueBefore(variable, step));
    this.restored = step;
  }

  private versionBefore(index: number, step: number): number {
    const { steps } = this.writes[index];
    let low = 0;
    for (let high = steps.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (steps[middle] < step) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  private record(): void {
    const { interpreter, program, steps, repeats, control } = this;
    const { variables } = interpreter;
    const keys = new PrintKeys();
    let bytes = 0;
    let clock = -1;
    let entered: Statement | undefined;
    const note = (candidates: readonly Variable[]): void => {
      for (const variable of candidates) {
        if (variables.unchangedSince(clock, [variable])) continue;
        const value = variables.value(variable);
        if (typeof value === 'object') value.relation.space.retain(value.relation);
        bytes += typeof value === 'object' ? value.relation.bytes : String(value).length;
        this.writes[variable.index].steps.push(steps.length - 1);
        this.writes[variable.index].values.push(value);
      }
      clock = variables.clock;
    };
    note(program.variables);
    try {
      interpreter.run({
        starting: (statement, isTest) => {
          this.cut = steps.length >= MAX_STEPS || bytes + interpreter.space.store.bytes > MAX_HISTORY_BYTES;
          if (this.cut) throw ENOUGH;
          // Entering a loop and its first test are one step.
          const isFirstTest = isTest && entered === statement;
          entered = isTest ? undefined : statement;
          if (isFirstTest) return;
          if (isTest) repeats.add(steps.length);
          control.begin(steps.length, statement, isTest);
          steps.push(statement);
        },
        finished: (statement) => {
          const isOver = statement.kind === 'for' && variables.unchangedSince(clock, [statement.variable]);
          control.finish();
          const left = this.spaceAt(steps.length);
          if (left !== interpreter.space) bytes += left.store.bytes + left.size * BYTES_PER_VALUE;
          this.noteSpace(steps.length - 1);
          if (isOver && repeats.delete(steps.length - 1)) {
            steps.pop();
            control.dropLast();
          }
          note(writtenBy(statement) ?? program.variables);
        },
        printed: (statement, item, prefix) =>
          void this.prints.set(keys.next(statement, item, prefix).key, { step: steps.length - 1, item }),
      });
    } catch (error) {
      if (error !== ENOUGH) throw error;
    }
  }
}

/** Undefined if it may be any. */
function writtenBy(statement: Statement): Variable[] | undefined {
  if (statement.kind === 'assign') return [statement.relation];
  if ('variable' in statement) return [statement.variable];
  return statement.kind === 'fact' || statement.kind === 'exec' ? undefined : [];
}
