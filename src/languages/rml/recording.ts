import { Catalog, RESULTS } from '../../seam/catalog';
import type { Job, Recording } from '../../seam/engine';
import type { Host } from '../../seam/host';
import type { RmlInspector } from './inspector';
import { Profiler } from './results/profiler';
import { Recorder } from './results/recorder';
import type { Observer } from './run/interpreter';
import type { Prepared } from './run/prepare';

/** Runs a program, and keeps what the page shows of it. The code that answers further questions loads on first use. */
export function record(job: Job, host: Host, prepared: Prepared, watching: Observer): Recording {
  const { program, interpreter } = prepared;
  const catalog = new Catalog(RESULTS, interpreter.space);
  const recorder = new Recorder(catalog, program, interpreter.variables, job.data.dataset);
  const profiler = new Profiler(interpreter.variables, () => host.now());
  const status = interpreter.run({
    ...watching,
    printed: (...print) => recorder.printed(...print),
    starting(statement, isTest) {
      watching.starting?.(statement, isTest);
      profiler.starting(statement);
    },
    finished(statement) {
      profiler.finished(statement);
      if (statement.kind === 'assign') recorder.assigned(statement);
    },
  });
  recorder.finish();

  const run = { job, program, interpreter, catalog };
  let inspector: RmlInspector | undefined;
  return {
    status,
    notes: profiler.notes(),
    unlisted: recorder.unlisted,
    catalogs: () => (inspector ? [catalog, inspector.catalog] : [catalog]),
    async query(text) {
      const { query } = await import('./results/query');
      return query(run, text);
    },
    async filterAsCode(filter) {
      const { filterAsRml } = await import('./results/graph-filter');
      return filterAsRml(filter, new Set(program.variables.map(({ name }) => name)));
    },
    async inspector() {
      const { RmlInspector } = await import('./inspector');
      inspector ??= new RmlInspector(run);
      return inspector;
    },
  };
}
