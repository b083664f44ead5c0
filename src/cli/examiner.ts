import { parentPort } from 'node:worker_threads';
import { checkAnswer } from '../lessons/checking/check';
import type { Assignment } from './grade';

parentPort?.on('message', ({ exercise, files, answer }: Assignment) => {
  void checkAnswer(exercise, files, answer).then((verdict) => parentPort?.postMessage(verdict));
});
