import type { Statement } from '../check/program';
import type { Interpreter } from '../run/interpreter';

/** A step that chose which block runs next: an IF, a call, or one test of a loop. */
export interface Decision {
  readonly step: number;
  readonly statement: Statement;
  /** The block that it entered. Undefined where a loop ended. */
  entered: readonly Statement[] | undefined;
  /** For a loop: the tests of this run of it, from the first. */
  readonly rounds: Decision[];
}

/** Records, for each step of a run, the IFs, loops and calls that it ran inside. */
export class ControlHistory {
  /** In the order of their steps. */
  readonly decisions: Decision[] = [];
  /** For each step, the innermost decision around it. */
  private readonly parents: (Decision | undefined)[] = [];
  /** For each depth of blocks, the decision that entered the present block. */
  private readonly open: (Decision | undefined)[] = [];
  private present: { readonly decision: Decision; readonly blockDepth: number } | undefined;

  constructor(private readonly interpreter: Interpreter) {}

  /** `isRepeat` is set for every test of a loop but the first. */
  begin(step: number, statement: Statement, isRepeat: boolean): void {
    // A repeated test runs inside the loop's own block.
    const blockDepth = this.interpreter.depth + (isRepeat ? 0 : 1);
    this.parents[step] = this.open[blockDepth - 1];
    this.present = undefined;
    if (statement.kind !== 'if' && statement.kind !== 'invoke' && !('body' in statement)) return;

    const rounds = (isRepeat ? this.open[blockDepth]?.rounds : undefined) ?? [];
    const decision = { step, statement, entered: undefined, rounds };
    if ('body' in statement) rounds.push(decision);
    this.decisions.push(decision);
    this.open[blockDepth] = decision;
    this.present = { decision, blockDepth };
  }

  finish(): void {
    if (!this.present) return;
    const { decision, blockDepth } = this.present;
    decision.entered = this.interpreter.depth === blockDepth ? this.interpreter.block : undefined;
  }

  /** Takes back the last step, which was the end of a FOR. */
  dropLast(): void {
    this.decisions.pop()?.rounds.pop();
  }

  /** Outermost first. */
  around(step: number): Decision[] {
    const found: Decision[] = [];
    for (let parent = this.parents[step]; parent; parent = this.parents[parent.step]) found.push(parent);
    return found.reverse();
  }
}
