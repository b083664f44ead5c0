// Bundled once, and run both by Node and in a Chromium worker.

import { loadData } from '../src/formats/load';
import { engine } from '../src/languages/rml/engine';
import { startRun } from '../src/seam/start-run';
import { Capture } from '../src/session/capture';

/** Milliseconds to read the data and run the program. */
export function timeEngine(program: string, data: string, symbolic = false): number {
  const start = performance.now();
  const job = {
    program: [{ name: 'main.rml', content: program }],
    data: loadData([{ name: 'data.rsf', content: data }]),
    maxCells: symbolic ? 0 : undefined,
  };
  const host = new Capture(
    () => performance.now(),
    () => {},
  );
  if (startRun(engine, job, host)?.execute() !== 0) throw new Error('The program failed.');
  return performance.now() - start;
}
