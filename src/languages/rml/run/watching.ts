import type { Watcher } from '../../../seam/engine';
import type { Observer } from './interpreter';
import type { Prepared } from './prepare';
import { RepetitionDetector } from './repetition';

/** A watcher's pulse may read the clock, which costs as much as a tiny statement. */
const STEPS_PER_PULSE = 64;

/** Tells a watcher, which knows nothing of RML, what the interpreter does. */
export function observerFor(watcher: Watcher, { program, interpreter }: Prepared): Observer {
  const detector = watcher.endless && new RepetitionDetector(program, interpreter);
  let steps = 0;
  return {
    starting(statement, isTest) {
      watcher.step?.();
      steps++;
      if (steps % STEPS_PER_PULSE === 0) watcher.pulse?.();
      if (!detector?.repeats(statement, isTest)) return;
      const line = statement.source.lineOf(statement.start);
      watcher.endless?.(`It never ends: the loop in line ${line} comes back to a state that it has been in.`);
    },
    pulse: () => watcher.pulse?.(),
  };
}
