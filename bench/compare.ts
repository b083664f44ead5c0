import { resolve } from 'node:path';
import { measure, summarize, type Bench, type Sample } from './measure';

/** With --compat, numbers print as CrocoPat prints them. */
export const CAIMAN = [process.execPath, resolve('dist/cli/caiman.cjs'), '--compat'];

const MEMORY_SIZES = [10, 25, 50, 100, 200, 400, 800, 1600];

export interface Comparison {
  readonly ours: Sample;
  readonly theirs?: Sample & { readonly memoryOption: number };
}

/** Runs Caiman and CrocoPat in turn. */
export function compare(
  bench: Bench,
  crocopat: string | undefined,
  program: string,
  model: string | undefined,
): Comparison {
  const theirsWith = (size: number): Sample =>
    measure(bench, [crocopat ?? '', '-m', String(size), program], model);
  const best = crocopat ? findBestMemory(theirsWith) : undefined;
  const ours: Sample[] = [];
  const theirs: Sample[] = best?.sample.failure ? [best.sample] : [];
  for (let run = 0; run < bench.runs && !ours.at(-1)?.failure; run++) {
    ours.push(measure(bench, [...CAIMAN, program], model));
    if (best && !theirs.at(-1)?.failure) theirs.push(theirsWith(best.size));
  }
  return { ours: summarize(ours), theirs: best && { ...summarize(theirs), memoryOption: best.size } };
}

/** Raises -m until that stops making CrocoPat faster. After a time-out one large size still gets a try. */
function findBestMemory(run: (size: number) => Sample): { size: number; sample: Sample } {
  let best: { size: number; sample: Sample } | undefined;
  for (const size of MEMORY_SIZES) {
    if (best?.sample.failure === 'timeout' && size < 400) continue;
    const sample = run(size);
    if (best && !best.sample.failure && (sample.failure || sample.seconds >= best.sample.seconds)) break;
    best = { size, sample };
    if (sample.failure === 'timeout' && size >= 400) break;
  }
  if (!best) throw new Error('There is no memory size to try.');
  return best;
}
