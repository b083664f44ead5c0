import type { checkAnswer, Verdict } from '../../lessons/checking/check';
import type { Exercise } from '../../lessons/exercise';
import { textOf } from '../engine/models';
import { Interrupted, WorkerClient } from '../engine/worker-client';
import { messageOf } from '../state/notices';

const SECONDS = 20;

const examiner = new WorkerClient<{ checkAnswer: typeof checkAnswer }>(
  () =>
    new Worker(new URL('../../../workers/examiner.ts', import.meta.url), {
      type: 'module',
      name: 'examiner',
    }),
);

/** Always settles: a check that goes on too long is ended from outside. */
export async function examine(exercise: Exercise, answer: string): Promise<Verdict> {
  const timer = setTimeout(() => examiner.stop(), SECONDS * 1000);
  try {
    const files = await Promise.all(
      exercise.data.map(async (file) => ({
        name: file.name,
        header: file.header,
        content: await textOf(file),
      })),
    );
    return await examiner.call<Verdict>((worker) => worker.checkAnswer(exercise, files, answer));
  } catch (error) {
    return {
      kind: 'invalid',
      message:
        error instanceof Interrupted
          ? `The check did not end in ${SECONDS} seconds, and was stopped.`
          : `The check failed: ${messageOf(error)}`,
    };
  } finally {
    clearTimeout(timer);
  }
}
