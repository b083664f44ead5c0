import type { DataFile } from '../workspace/workspace';

export interface Exercise {
  /** Unique within its lesson or sheet. Progress and answers are stored under it. */
  readonly id: string;
  readonly title: string;
  /** Markdown. */
  readonly task: string;
  readonly data: readonly DataFile[];
  /** Procedures that both the solution and the answer may call. */
  readonly library: string;
  readonly starter: string;
  readonly solution: string;
  /** The relation variable that is compared at the end of the run. */
  readonly relation: string;
  /** What generated data must satisfy: a formula, or statements that assign Valid(). Empty for none. */
  readonly constraints: string;
  readonly hints: readonly string[];
}

/** A lesson, or a teacher's sheet. */
export interface Sheet {
  readonly id: string;
  readonly title: string;
  /** Markdown, shown above the exercises. */
  readonly text: string;
  readonly exercises: readonly Exercise[];
}
