// Bundled once, and run both by Node and in a Chromium worker.

import { loadData } from '../src/formats/load';
import { Capture } from '../src/session/capture';
import { execute } from '../src/languages/rml/run/prepare';

/** Milliseconds to read the data and run the program. */
export function timeEngine(program: string, data: string, symbolic = false): number {
  const start = performance.now();
  const job = {
    program: { name: 'main.rml', content: program },
    data: loadData([{ name: 'data.rsf', content: data }]),
    maxCells: symbolic ? 0 : undefined,
  };
  const host = new Capture(
    () => performance.now(),
    () => {},
  );
  if (execute(job, host) !== 0) throw new Error('The program failed.');
  return performance.now() - start;
}
