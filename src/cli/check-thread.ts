import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { GRACE_MS, timeoutAfter, type Verdict } from '../exercises/checking/verdict';
import type { Exercise } from '../exercises/exercise';
import type { InputFile } from '../formats/input-file';

export interface Assignment {
  readonly exercise: Exercise;
  readonly files: readonly InputFile[];
  readonly answer: string;
  /** In seconds. */
  readonly timeLimit: number;
}

/** Checks in a thread that can be ended, since a regular expression with back-references cannot be interrupted from within. */
export class CheckThread {
  private worker: Worker | undefined;

  constructor(
    private readonly script: string,
    private readonly timeLimit: number,
  ) {}

  /** A check that takes too much memory counts as one that takes too long. */
  async check(assignment: Omit<Assignment, 'timeLimit'>): Promise<Verdict> {
    const { timeLimit } = this;
    this.worker ??= new Worker(this.script, {
      resourceLimits: { maxOldGenerationSizeMb: 1024 },
    });
    this.worker.postMessage({ ...assignment, timeLimit } satisfies Assignment);
    try {
      const [verdict] = (await once(this.worker, 'message', {
        signal: AbortSignal.timeout(timeLimit * 1000 + GRACE_MS),
      })) as [Verdict];
      return verdict;
    } catch {
      await this.close();
      return timeoutAfter(timeLimit);
    }
  }

  async close(): Promise<void> {
    await this.worker?.terminate();
    this.worker = undefined;
  }
}
