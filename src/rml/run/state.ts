import type { View } from '../../relation/relation';
import type { Space } from '../../relation/space';
import type { Span } from '../../text/diagnostic';
import type { Problem } from '../../text/source';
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

/** The values of all variables, by their index. */
export class Variables {
  readonly numbers: number[];
  readonly strings: string[];
  private readonly relations: (View | undefined)[];

  constructor(
    private readonly space: Space,
    count: number,
  ) {
    this.numbers = new Array<number>(count).fill(0);
    this.strings = new Array<string>(count).fill('');
    this.relations = new Array<undefined>(count).fill(undefined);
  }

  /** Its attributes are its column numbers. Undefined before the first assignment. */
  relation(variable: Variable): View | undefined {
    return this.relations[variable.index];
  }

  setRelation(variable: Variable, view: View): void {
    const old = this.relations[variable.index];
    this.space.retain(view.relation);
    if (old) this.space.release(old.relation);
    this.relations[variable.index] = view;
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
