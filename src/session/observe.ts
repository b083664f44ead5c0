import type { Store } from '../bdd/store';
import type { Statement } from '../languages/rml/check/program';
import type { Observer } from '../languages/rml/run/interpreter';
import { activityOf } from '../language/activity';
import type { Capture } from './capture';
import type { Profiler } from '../languages/rml/results/profiler';
import type { Recorder } from '../languages/rml/results/recorder';

/** Milliseconds between reports of what is running. */
const PROGRESS = 100;

/** All that the page follows of a plain run. */
export function observe(host: Capture, recorder: Recorder, profiler: Profiler, store: Store): Observer {
  let current: Statement | undefined;
  let reportedAt = host.now();
  const report = (now: number | undefined): void => {
    if (now === undefined || now - reportedAt < PROGRESS) return;
    reportedAt = now;
    host.activity = current && activityOf(current, store);
    host.flush();
  };
  return {
    printed: (...args) => recorder.printed(...args),
    starting(statement) {
      current = statement;
      report(profiler.starting(statement));
    },
    finished(statement) {
      profiler.finished(statement);
      if (statement.kind === 'assign') recorder.assigned(statement);
    },
    pulse: () => report(host.now()),
  };
}
