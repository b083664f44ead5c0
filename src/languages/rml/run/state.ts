import type { LabelledRelation } from '../../../relation/relation';
import type { Space } from '../../../relation/space';
import type { Span } from '../../../text/diagnostic';
import type { Problem } from '../../../text/source';
import type { Variable } from '../check/program';

/** Ends the run. `span` lies in the statement that is running. */
export class RunError extends Error {
  constructor(
    readonly span: Span,
    readonly problem: Problem,
  ) {
    super(problem.message);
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
    private readonly space: Space,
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
    return this.relations[index];
  }

  value(variable: Variable): Value {
    if (variable.kind === 'relation') return this.relation(variable);
    return variable.kind === 'string' ? this.string(variable) : this.number(variable);
  }

  /** Gives a variable a value that it had earlier. */
  restore(variable: Variable, value: Value): void {
    if (value === this.value(variable)) return;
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
    const old = this.relations[index];
    if (labelled) this.space.retain(labelled.relation);
    if (old) this.space.release(old.relation);
    this.relations[index] = labelled;
    this.assignedAt[index] = ++this.clock;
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
  /** Reports at most once for each `span` object. */
  warn(span: Span, problem: () => Problem): void;
  /** Seconds since the last call, or since the start. */
  elapsed(): number;
  /** Called before work that cannot be interrupted and may be long. */
  flush(): void;
}
