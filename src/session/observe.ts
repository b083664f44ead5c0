import type { Statement } from '../rml/check/program';
import type { Observer } from '../rml/run/interpreter';
import type { Capture } from './capture';
import { PROGRAM_FILE } from './names';
import type { Profiler } from './profiler';
import type { Recorder } from './recorder';

/** Milliseconds between reports of the line that is running. */
const PROGRESS = 100;

/** All that the page follows of a plain run. */
export function observe(host: Capture, recorder: Recorder, profiler: Profiler): Observer {
  let inProgram: Statement | undefined;
  let reportedAt = host.now();
  const report = (now: number | undefined): void => {
    if (now === undefined || now - reportedAt < PROGRESS) return;
    reportedAt = now;
    host.line = inProgram?.source.lineOf(inProgram.start);
    host.flush();
  };
  return {
    printed: (...args) => recorder.printed(...args),
    starting(statement) {
      if (statement.source.name === PROGRAM_FILE) inProgram = statement;
      report(profiler.starting(statement));
    },
    finished(statement) {
      profiler.finished(statement);
      if (statement.kind === 'assign') recorder.assigned(statement);
    },
    pulse: () => report(host.now()),
  };
}
