import type { checkAnswer } from '../../exercises/checking/check';
import { DEFAULT_TIME_LIMIT, GRACE_MS, timeoutAfter, type Verdict } from '../../exercises/checking/verdict';
import type { Exercise } from '../../exercises/exercise';
import { textOf } from '../engine/models';
import { Interrupted, WorkerClient } from '../engine/worker-client';
import { messageOf } from '../state/notices';

const checker = new WorkerClient<{ checkAnswer: typeof checkAnswer }>(
  () =>
    new Worker(new URL('../../../workers/checker.ts', import.meta.url), {
      type: 'module',
      name: 'checker',
    }),
);

/** The last check that was asked for. Checks take turns, so that one's time limit does not end another. */
let lastCheck: Promise<unknown> = Promise.resolve();

/** Always settles: a check that is stuck is ended from outside. */
export function requestCheck(exercise: Exercise, answer: string): Promise<Verdict> {
  const verdict = lastCheck.then(() => checkNow(exercise, answer));
  lastCheck = verdict;
  return verdict;
}

async function checkNow(exercise: Exercise, answer: string): Promise<Verdict> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    const files = await Promise.all(
      exercise.data.map(async (file) => ({
        name: file.name,
        header: file.header,
        content: await textOf(file),
      })),
    );
    timer = setTimeout(() => checker.stop(), DEFAULT_TIME_LIMIT * 1000 + GRACE_MS);
    return await checker.call<Verdict>((worker) => worker.checkAnswer(exercise, files, answer));
  } catch (error) {
    if (error instanceof Interrupted) return timeoutAfter(DEFAULT_TIME_LIMIT);
    return { kind: 'invalid', message: `The check failed: ${messageOf(error)}` };
  } finally {
    clearTimeout(timer);
  }
}
