import type { Comparison } from './compare';
import { geometricMean, type Sample } from './measure';

/** Prints a Markdown table row by row, so that a long run shows its progress. */
export function startTable(title: string, ...columns: string[]): void {
  console.log(`\n### ${title}\n`);
  row(...columns);
  row(...columns.map((_, i) => (i === 0 ? '---' : '--:')));
}

export function row(...cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

export function times(ratio: number): string {
  if (ratio < 2) return `${ratio.toFixed(2)}×`;
  return `${ratio.toFixed(ratio < 100 ? 1 : 0)}×`;
}

export function time({ seconds, failure }: Sample): string {
  if (failure === 'error') return 'fails';
  return failure ? `> ${Math.floor(seconds)} s` : `${seconds.toFixed(seconds < 0.1 ? 3 : 2)} s`;
}

export function memory({ megabytes }: Sample): string {
  return megabytes ? `${Math.round(megabytes)} MB` : 'unknown';
}

export function printMean(ratios: readonly number[]): void {
  if (ratios.length > 0)
    console.log(
      `\nGeometric mean of ${ratios.length}: ${times(geometricMean(ratios))}; lowest: ${times(Math.min(...ratios))}.`,
    );
}

export function startComparison(title: string, withCrocopat: boolean): void {
  startTable(
    title,
    'Program',
    'Caiman',
    'Peak',
    ...(withCrocopat ? ['CrocoPat', '`-m`', 'Ratio', 'Outputs'] : []),
  );
}

/** Prints a row, and returns the ratio if both finished. A failure of Caiman or a difference sets the exit status. */
export function comparisonRow(name: string, { ours, theirs }: Comparison): number | undefined {
  if (ours.failure === 'error') process.exitCode = 1;
  if (!theirs) return void row(name, time(ours), memory(ours));
  const ratio = theirs.seconds / ours.seconds;
  const finished = !ours.failure && !theirs.failure;
  const differ = finished && ours.digest !== theirs.digest;
  if (differ) process.exitCode = 1;
  const lowerBound = !ours.failure && theirs.failure === 'timeout' ? `> ${times(ratio)}` : '';
  const shown = finished ? times(ratio) : lowerBound;
  const comparison = differ ? 'DIFFER' : 'equal';
  row(
    name,
    time(ours),
    memory(ours),
    time(theirs),
    String(theirs.memoryOption),
    shown,
    finished ? comparison : '',
  );
  return finished ? ratio : undefined;
}

/** Prints a row, and returns the ratio of the slowest to the quickest. A failure or a difference sets the exit status. */
export function spellingsRow(name: string, samples: readonly (Sample & { spelling: string })[]): number {
  const sorted = samples.toSorted((a, b) => a.seconds - b.seconds);
  const quickest = sorted[0];
  const slowest = sorted[sorted.length - 1];
  const wrong = samples.find(
    ({ failure, digest }) => failure === 'error' || (!failure && digest !== samples[0].digest),
  );
  if (wrong) process.exitCode = 1;
  const ratio = slowest.seconds / quickest.seconds;
  row(
    name,
    String(samples.length),
    time(quickest),
    time(slowest),
    times(ratio),
    wrong ? `DIFFERS: ${wrong.spelling}` : slowest.spelling,
  );
  return ratio;
}
