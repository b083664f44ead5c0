import { parentPort } from 'node:worker_threads';
import { checkAnswer } from '../exercises/checking/check';
import type { Assignment } from './check-thread';

parentPort?.on('message', ({ exercise, files, answer, timeLimit }: Assignment) => {
  void checkAnswer(exercise, files, answer, timeLimit).then((verdict) => parentPort?.postMessage(verdict));
});
