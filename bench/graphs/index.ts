// Graph rules: large state spaces, long runs on large models, and Groove's own cases beside Groove.

import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { CAIMAN } from '../compare';
import { measure, outputOf, repeat, scratch, type Bench, type Sample } from '../measure';
import { memory, printMean, row, startTable, time, times } from '../report';
import { philosophers, rings } from './grammars';

interface Counts {
  readonly states: number;
  readonly transitions: number;
}

/** A line of `expected.jsonl`, as in `conformance/groove`. */
interface RecordedCase extends Counts {
  readonly name: string;
  readonly grammar: string;
  readonly start: string;
  readonly control: string | null;
  readonly bench?: boolean;
}

type Filter = (name: string) => boolean;

const STEPS = 10_000;

function explore(
  bench: Bench,
  args: readonly string[],
  runs = bench.runs,
): { sample: Sample; counts?: Counts } {
  const sample = repeat(bench, [...CAIMAN, ...args, '--stats'], undefined, runs);
  if (sample.failure) {
    process.exitCode = 1;
    return { sample };
  }
  const { states, transitions } = JSON.parse(outputOf(bench).toString()) as Counts;
  return { sample, counts: { states, transitions } };
}

const figure = (count: number | undefined): string => count?.toLocaleString('en') ?? '';

/** `classModels` have CALL and INHERITANCE. */
export function onGrammars(bench: Bench, classModels: readonly string[], wanted: Filter): void {
  startTable('Graph rules', 'Grammar', 'States', 'Transitions', 'Time', 'Peak');
  const cases: [name: string, args: string[]][] = [
    ['philosophers, 8', [scratch(bench, 'few.rules', philosophers(8))]],
    [
      'philosophers, 12, to a million states',
      [scratch(bench, 'many.rules', philosophers(12)), '--max-states=1000000'],
    ],
    ['rings, 24 nodes', [scratch(bench, 'rings.rules', rings(24))]],
    ...classModels.map((model): [string, string[]] => [
      `one run on ${basename(model, '.rsf')}`,
      ['bench/graphs/refactor.rules', '--data', model, '--strategy=linear', `--max-depth=${STEPS}`],
    ]),
  ];
  for (const [name, args] of cases.filter(([name]) => wanted(name))) {
    const { sample, counts } = explore(bench, args);
    row(name, figure(counts?.states), figure(counts?.transitions), time(sample), memory(sample));
  }
}

/**
 * Runs the cases in `folder` that are marked `bench`, once each. `groove` is a command that explores a grammar, given its
 * folder, the start graph, and the control program or `none`. It prints the number of states.
 */
export function besideGroove(bench: Bench, groove: string | undefined, folder: string, wanted: Filter): void {
  startTable(
    'Against Groove',
    'Case',
    'States',
    'Caiman',
    'Peak',
    'Groove',
    'Peak',
    'Time ratio',
    'Memory ratio',
    'Counts',
  );
  const cases = readFileSync(join(folder, 'expected.jsonl'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as RecordedCase)
    .filter((each) => each.bench && wanted(each.name));
  const ratios: number[] = [];
  for (const { name, grammar, start, control, states, transitions } of cases) {
    const path = join(folder, 'grammars', grammar);
    const choices = ['--start', start, control ? `--control=${control}` : '--no-control'];
    const { sample: ours, counts } = explore(bench, [path, ...choices], 1);
    const isEqual = isDeepStrictEqual(counts, { states, transitions });
    if (!isEqual) process.exitCode = 1;
    const theirs = groove ? measure(bench, [groove, path, start, control ?? 'none'], undefined) : undefined;
    // A time says nothing if Groove has stopped at a bound of its own.
    const isPartial =
      theirs && !theirs.failure && !new RegExp(`\\b${states}\\b`).test(outputOf(bench).toString());
    if (isPartial) process.exitCode = 1;
    const areFinished = theirs && !theirs.failure && !isPartial && !ours.failure;
    if (areFinished) ratios.push(theirs.seconds / ours.seconds);
    row(
      name,
      figure(states),
      time(ours),
      memory(ours),
      theirs ? time(theirs) : 'not run',
      theirs ? memory(theirs) : '',
      areFinished ? times(theirs.seconds / ours.seconds) : '',
      areFinished && theirs.megabytes && ours.megabytes ? times(theirs.megabytes / ours.megabytes) : '',
      isEqual && !isPartial ? 'equal' : 'DIFFER',
    );
  }
  printMean(ratios);
}
