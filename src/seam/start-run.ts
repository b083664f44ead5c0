import { hasErrors, type Diagnostic } from '../text/diagnostic';
import type { Engine, Job, Run } from './engine';
import type { Host } from './host';
import { knownDataOf } from './known-data';

/** Compiles a program for one run. Reports every problem that shows before it, and gives undefined if one is an error. */
export function startRun(engine: Engine, job: Job, host: Host): Run | undefined {
  const { data } = job;
  const isUnreadable = hasErrors(data.diagnostics);
  const found: Diagnostic[] = [];
  const program = engine.compile(job, knownDataOf(data), found);
  // Without the data, every relation would look undefined.
  const meant = found.filter(({ severity }) => severity === 'error' || !isUnreadable);
  for (const diagnostic of [...data.diagnostics, ...meant]) host.report(diagnostic);
  return isUnreadable ? undefined : program?.run(data, host, job);
}
