import type { LabelledRelation } from '../../../relation/relation';
import type { Space } from '../../../relation/space';
import { transfer } from '../../../relation/transfer';
import type { Span } from '../../../text/diagnostic';
import { Source, type Problem } from '../../../text/source';
import type { Calculation, Variable } from '../check/program';
import type { Definitions } from '../planning/inlining';

/** Ends the run. `span` lies in the statement that is running. */
export class RunError extends Error {
  constructor(
    readonly span: Span,
    readonly problem: Problem,
  ) {
    super(problem.message);
  }
}

/** A computed column has values that the universe lacks. The interpreter adds them, and evaluates the formula again. */
export class NewValues extends Error {
  constructor(
    readonly calculation: Calculation,
    readonly values: ReadonlySet<string>,
  ) {
    super('new values');
  }
}

/** What a variable holds. A relation is undefined before its first assignment. */
export type Value = LabelledRelation | string | number | undefined;

/** The values of all variables, by their index. */
export class Variables {
  /** Counts assignments. */
  clock = 0;

  private readonly numbers: number[];
  private readonly strings: string[];
  private readonly relations: (LabelledRelation | undefined)[];
  private readonly assignedAt: Float64Array;

  constructor(
    /** The present one. A relation from before the universe grew is moved here when it is next read. */
    public space: Space,
    count: number,
  ) {
    this.numbers = new Array<number>(count).fill(0);
    this.strings = new Array<string>(count).fill('');
    this.relations = new Array<undefined>(count).fill(undefined);
    this.assignedAt = new Float64Array(count);
  }

  number({ index }: Variable): number {
    return this.numbers[index];
  }

  string({ index }: Variable): string {
    return this.strings[index];
  }

  /** Its attributes are its column numbers. Undefined before the first assignment. */
  relation({ index }: Variable): LabelledRelation | undefined {
    const stored = this.relations[index];
    if (!stored || stored.relation.space === this.space) return stored;
    this.store(index, transfer(stored, this.space));
    return this.relations[index];
  }

  value(variable: Variable): Value {
    if (variable.kind === 'relation') return this.relation(variable);
    return variable.kind === 'string' ? this.string(variable) : this.number(variable);
  }

  /** Gives a variable a value that it had earlier. */
  restore(variable: Variable, value: Value): void {
    // Reading a relation would move it to the present space, which may have fewer values than its own.
    if (value === (variable.kind === 'relation' ? this.relations[variable.index] : this.value(variable)))
      return;
    if (typeof value === 'string') this.setString(variable, value);
    else if (typeof value === 'number') this.setNumber(variable, value);
    else this.setRelation(variable, value);
  }

  setNumber({ index }: Variable, value: number): void {
    this.numbers[index] = value;
    this.assignedAt[index] = ++this.clock;
  }

  setString({ index }: Variable, value: string): void {
    this.strings[index] = value;
    this.assignedAt[index] = ++this.clock;
  }

  setRelation({ index }: Variable, labelled: LabelledRelation | undefined): void {
    this.store(index, labelled);
    this.assignedAt[index] = ++this.clock;
  }

  private store(index: number, labelled: LabelledRelation | undefined): void {
    const old = this.relations[index]?.relation;
    labelled?.relation.space.retain(labelled.relation);
    old?.space.release(old);
    this.relations[index] = labelled;
  }

  unchangedSince(clock: number, variables: readonly Variable[]): boolean {
    return clock >= 0 && variables.every(({ index }) => this.assignedAt[index] <= clock);
  }
}

/** What evaluation needs from the interpreter. */
export interface Context {
  readonly space: Space;
  readonly variables: Variables;
  /** The program's name, then its arguments. */
  readonly args: readonly string[];
  /** Behave as CrocoPat 2.1.4 does where it departs from its manual. */
  readonly compat: boolean;
  readonly definitions: Definitions;
  /** Reports at most once for each `span` object. */
  warn(span: Span, problem: (source: Source) => Problem | undefined): void;
  /** Whether the universe may grow for this computed column. It does so at most once in a step. */
  mayAddValues(calculation: Calculation): boolean;
  /** Seconds since the last call, or since the start. */
  elapsed(): number;
  /** Called before work that cannot be interrupted and may be long. */
  flush(): void;
}
