import type { checkAnswer } from '../../../exercises/checking/check';
import type { KeyProposal, proposeKeys } from '../../../exercises/checking/key-proposals';
import {
  DEFAULT_TIME_LIMIT,
  GRACE_MS,
  timeoutAfter,
  type Verdict,
} from '../../../exercises/checking/verdict';
import type { Exercise } from '../../../exercises/exercise';
import type { InputFile } from '../../../formats/input-file';
import { inputFileOf } from '../../../workspace/data-file';
import type { DataFile } from '../../../workspace/workspace';
import { messageOf } from '../../foundations/notices';
import { Interrupted, WorkerClient } from '../../foundations/worker-client';
import { textOf } from './models';

/** A worker that checks answers. Its tasks take turns, so that one's time limit does not end another. */
export class Checker {
  private readonly worker = new WorkerClient<{
    checkAnswer: typeof checkAnswer;
    proposeKeys: typeof proposeKeys;
  }>(
    () =>
      new Worker(new URL('../../../../workers/checker.ts', import.meta.url), {
        type: 'module',
        name: 'checker',
      }),
  );
  private lastTask: Promise<unknown> = Promise.resolve();

  /** Always settles: a check that is stuck is ended from outside. */
  check(exercise: Exercise, answer: string): Promise<Verdict> {
    return this.inTurn(() => this.checkNow(exercise, answer));
  }

  proposeKeys(data: readonly DataFile[]): Promise<KeyProposal[]> {
    return this.inTurn(async () => {
      const files = await inputFilesOf(data);
      return this.worker.call((remote) => remote.proposeKeys(files));
    });
  }

  /** Frees the worker. A check that is under way ends as a timeout. */
  stop(): void {
    this.worker.stop();
  }

  private inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.lastTask.then(task);
    this.lastTask = result.catch(() => undefined);
    return result;
  }

  private async checkNow(exercise: Exercise, answer: string): Promise<Verdict> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    try {
      const files = await inputFilesOf(exercise.data);
      timer = setTimeout(() => this.stop(), DEFAULT_TIME_LIMIT * 1000 + GRACE_MS);
      return await this.worker.call<Verdict>((remote) => remote.checkAnswer(exercise, files, answer));
    } catch (error) {
      if (error instanceof Interrupted) return timeoutAfter(DEFAULT_TIME_LIMIT);
      return { kind: 'invalid', message: `The check failed: ${messageOf(error)}` };
    } finally {
      clearTimeout(timer);
    }
  }
}

function inputFilesOf(data: readonly DataFile[]): Promise<InputFile[]> {
  return Promise.all(data.map(async (file) => inputFileOf(file, await textOf(file))));
}

/** For the person's own answers and sheets. */
export const checker = new Checker();
