import { compareByInclusion } from '../../../relation/compare';
import { EQUAL } from '../../../relation/order';
import { Space } from '../../../relation/space';
import type { Program, Statement } from '../check/program';
import { allCheckedStatements, allParts, expressionsOf } from '../check/walk';
import type { Context, Value } from './state';

/** Shorter loops are not looked at, so that an ordinary run pays nothing. */
const FIRST_SNAPSHOT_ROUND = 16;

interface Loop {
  rounds: number;
  /** The values of all variables at an earlier test. */
  snapshot: Value[] | undefined;
  /** The space at that test. A universe that has grown is another state. */
  space?: Space;
}

/**
 * Proves that a WHILE loop never ends: it comes to its test with all variables as they were at an earlier test.
 * Snapshots are taken after 16, 32, 64… rounds, which finds a cycle of any length (Brent's method).
 */
export class RepetitionDetector {
  private readonly loops = new Map<Statement, Loop>();

  constructor(
    private readonly program: Program,
    private readonly context: Pick<Context, 'space' | 'variables'>,
  ) {
    // The clock is state that no variable shows.
    const readsClock = allCheckedStatements(program)
      .flatMap(expressionsOf)
      .some((expression) => allParts(expression).some(({ kind }) => kind === 'elapsed'));
    if (readsClock) return;
    // A loop in a procedure may be running at several depths of a recursion, and those would be taken for one.
    for (const statement of allCheckedStatements({ ...program, procedures: [] }))
      if (statement.kind === 'while') this.loops.set(statement, { rounds: 0, snapshot: undefined });
  }

  /** To be called before every step, as an Observer's `starting` is. */
  repeats(statement: Statement, isTest: boolean): boolean {
    const loop = this.loops.get(statement);
    if (!loop) return false;
    if (!isTest) {
      loop.rounds = 0;
      this.replaceSnapshot(loop, undefined);
      return false;
    }
    const { variables } = this.program;
    if (
      loop.space === this.context.space &&
      loop.snapshot?.every((value, i) => this.equal(value, this.context.variables.value(variables[i])))
    )
      return true;
    loop.rounds++;
    if (loop.rounds >= FIRST_SNAPSHOT_ROUND && Number.isInteger(Math.log2(loop.rounds)))
      this.replaceSnapshot(
        loop,
        variables.map((variable) => this.context.variables.value(variable)),
      );
    return false;
  }

  private replaceSnapshot(loop: Loop, snapshot: Value[] | undefined): void {
    for (const value of snapshot ?? [])
      if (typeof value === 'object') value.relation.space.retain(value.relation);
    for (const value of loop.snapshot ?? [])
      if (typeof value === 'object') value.relation.space.release(value.relation);
    loop.snapshot = snapshot;
    loop.space = this.context.space;
  }

  private equal(one: Value, other: Value): boolean {
    if (Object.is(one, other)) return true;
    return (
      typeof one === 'object' &&
      typeof other === 'object' &&
      one.relation.arity === other.relation.arity &&
      one.relation.count === other.relation.count &&
      compareByInclusion(this.context.space, EQUAL, one, other)
    );
  }
}
