import type { LoadedData } from '../formats/load';
import type { Engine, ProgramSource } from '../seam/engine';
import { startRun } from '../seam/start-run';
import { ProcessHost } from './host';
import type { Options } from './option-table';

export function runProgram(
  engine: Engine,
  { operands, megabytes, compat, quiet, exec }: Options,
  source: ProgramSource,
  data: LoadedData,
): number {
  const job = {
    ...source,
    data,
    args: operands.slice(1),
    compat,
    isOutputOnly: true,
    maxBytes: megabytes && megabytes * 2 ** 20,
  };
  const host = new ProcessHost(quiet, exec);
  const run = startRun(engine, job, host);
  const status = run?.execute(host.statusLine?.follow(run)) ?? 1;
  host.statusLine?.hide();
  return status;
}
