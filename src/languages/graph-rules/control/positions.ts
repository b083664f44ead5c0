// Positions in a procedure. A position is the rest of the procedure, so equal remainders are one position.

import { remembered } from '../../../text/remembered';
import { inputsOf, type Block, type Procedure, type Term, type Variable } from './terms';

/** Where a term leads, besides on to the rest. A member that the term has no use for is the rest, too. */
export interface Branches {
  readonly condition: Position;
  /** Where the condition leads when it has run. */
  readonly success: Position;
  readonly failure: Position;
  /** Those of a choice, or the one body of a repetition or an atomic block. */
  readonly options: readonly Position[];
}

/** What stands at the end of an atomic block, and at the end of a procedure. */
const CLOSE = { kind: 'close', id: -1 } as const;
const END = { kind: 'end', id: -2 } as const;

type Head = Term | typeof CLOSE | typeof END;

export class Position {
  /** The end is its own rest. */
  readonly rest: Position;
  /** How many atomic blocks it is in. */
  readonly depth: number;
  /** The variables that may yet be read before they are set, in order. */
  readonly live: readonly Variable[];
  /** It is done in every graph, and no condition stands on the way to its end. */
  readonly isAlwaysDone: boolean;
  private readonly preceding = new Map<number, Position>();
  private knownBranches: Branches | undefined;

  constructor(
    private readonly positions: Positions,
    readonly id: number,
    readonly procedure: Procedure,
    readonly head: Head,
    rest: Position | undefined,
  ) {
    this.rest = rest ?? this;
    this.isAlwaysDone = !rest || (rest.isAlwaysDone && mayBeSkipped(head));
    this.depth = (rest?.depth ?? 0) + (head.kind === 'close' ? 1 : 0);
    const after =
      rest?.live ??
      procedure.parameters.flatMap(({ direction }, variable) => (direction === 'out' ? variable : []));
    this.live =
      head.kind === 'close' || head.kind === 'end'
        ? after
        : [...liveBefore([head], new Set(after))].sort((a, b) => a - b);
  }

  get branches(): Branches {
    this.knownBranches ??= this.findBranches();
    return this.knownBranches;
  }

  /** The position of these terms, followed by this one. */
  precededBy(heads: readonly Head[]): Position {
    return heads.reduceRight<Position>((rest, head) => {
      const position = rest.preceding.get(head.id) ?? this.positions.create(this.procedure, head, rest);
      rest.preceding.set(head.id, position);
      return position;
    }, this);
  }

  private findBranches(): Branches {
    const { head, rest } = this;
    const none = { condition: rest, success: rest, failure: rest, options: [] };
    const guarded = (condition: Block, success: Position, failure: Position): Branches => ({
      ...none,
      ...{ condition: success.precededBy(condition), success, failure },
    });
    switch (head.kind) {
      case 'if':
        return guarded(head.condition, rest.precededBy(head.body), rest.precededBy(head.otherwise));
      case 'while':
        return guarded(head.condition, this.precededBy(head.body), rest);
      case 'until':
        return guarded(head.condition, rest, this.precededBy(head.body));
      case 'choice':
        return { ...none, options: head.branches.map((branch) => rest.precededBy(branch)) };
      case 'star':
        return { ...none, options: [this.precededBy(head.body), rest] };
      case 'atomic':
        return { ...none, options: [rest.precededBy([...head.body, CLOSE])] };
      default:
        return none;
    }
  }
}

export class Positions {
  readonly startOf = remembered((procedure: Procedure) =>
    this.create(procedure, END, undefined).precededBy(procedure.body),
  );
  private count = 0;

  create(procedure: Procedure, head: Head, rest: Position | undefined): Position {
    return new Position(this, this.count++, procedure, head, rest);
  }
}

function mayBeSkipped(head: Head): boolean {
  return (
    head.kind === 'star' ||
    (head.kind === 'choice' && head.branches.some((branch) => branch.every(mayBeSkipped)))
  );
}

function liveBefore(block: Block, liveAfter: ReadonlySet<Variable>): ReadonlySet<Variable> {
  const union = (...sets: readonly Iterable<Variable>[]): Set<Variable> =>
    new Set(sets.flatMap((set) => [...set]));
  const nothing = new Set<Variable>();
  return block.reduceRight((after, term) => {
    const without = (set: readonly Variable[]): Variable[] =>
      [...after].filter((variable) => !set.includes(variable));
    switch (term.kind) {
      case 'call':
        return union(inputsOf(term), without(term.outputs));
      case 'assignment':
        return union(term.value.reads, without([term.variable]));
      case 'test':
        return union(term.value.reads, after);
      case 'choice':
        return union(...term.branches.map((branch) => liveBefore(branch, after)));
      case 'if':
        return union(liveBefore([...term.condition, ...term.body], after), liveBefore(term.otherwise, after));
      case 'while':
        return union(after, liveBefore([...term.condition, ...term.body], nothing));
      case 'until':
        return union(liveBefore(term.condition, after), liveBefore(term.body, nothing));
      case 'star':
        return union(after, liveBefore(term.body, nothing));
      case 'atomic':
        return liveBefore(term.body, after);
    }
  }, liveAfter);
}
