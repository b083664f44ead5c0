// RSL beside gringo, and how its time grows with its output and with its patterns.

import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { CAIMAN } from '../compare';
import { measure, outputOf, repeat, scratch, type Bench, type Sample } from '../measure';
import { memory, printMean, row, startTable, time, times } from '../report';
import { flow, loops, maze, pointers } from './models';

const LIVENESS = 'src/languages/rsl/examples/liveness.rsl';

const PATTERNS = [
  ...[
    '.f(..xs)',
    '.a + .b',
    '.a = .b',
    '.o.length',
    '!.a',
    '.a === .b',
    '.a && .b',
    '.o.has(.k)',
    '.a[.i]',
    'new .c(..xs)',
  ].map((code) => `expr, ${code}`),
  ...[
    'if (.c) .a',
    'if (.c) .a else .b',
    'while (.c) .b',
    'return .e;',
    'throw .e;',
    'let .x = .e;',
    'const .x = .e;',
    'for (const .x of .e) .b',
    'print(.x);',
    'break;',
  ].map((code) => `stmt, ${code}`),
];

/** Of the process that was measured last: the lines that start with `prefix`. */
function outputLines(bench: Bench, prefix: string): string[] {
  const bytes = Buffer.concat([Buffer.from('\n'), outputOf(bench)]);
  const lines: string[] = [];
  for (let at = bytes.indexOf(`\n${prefix}`); at >= 0; at = bytes.indexOf(`\n${prefix}`, at + 1))
    lines.push(bytes.toString('utf8', at + 1, bytes.indexOf('\n', at + 1)));
  return lines;
}

function asFacts(rsf: string): string {
  const tuples = rsf.split('\n').map((line) => line.trim().split(/\s+/));
  return tuples
    .filter(({ length }) => length > 1)
    .map(
      ([name, ...values]) =>
        `${name.toLowerCase()}(${values.map((value) => JSON.stringify(value)).join()}).\n`,
    )
    .join('');
}

/** `classModels` have CALL, CONTAINMENT and INHERITANCE. Gringo is slow, so it is run once, and on the first of them only. */
export function besideGringo(bench: Bench, gringo: string | undefined, classModels: readonly string[]): void {
  startTable('RSL', 'Program', 'Model', 'Caiman', 'Peak', 'gringo', 'Ratio', 'Outputs');
  const cases = [
    ...classModels.map((model, i) => ({ program: 'cycles', model, hasPeer: i === 0 })),
    { program: 'same-generation', model: classModels[0], hasPeer: true },
    { program: 'points-to', model: scratch(bench, 'pointers.rsf', pointers()), hasPeer: true },
    { program: 'liveness', model: scratch(bench, 'flow.rsf', flow()), hasPeer: true },
    { program: 'long-walk', model: scratch(bench, 'maze.rsf', maze()), hasPeer: true },
  ];
  const ratios: number[] = [];
  for (const { program, model, hasPeer } of cases) {
    const ours = repeat(bench, [...CAIMAN, `bench/rules/${program}.rsl`], model);
    const cells = [program, basename(model, '.rsf'), time(ours), memory(ours)];
    if (ours.failure) process.exitCode = 1;
    if (!gringo || !hasPeer) {
      row(...cells, 'not run', '', '');
      continue;
    }
    const expected = outputLines(bench, 'result').sort().join('\n');
    const facts = scratch(bench, 'facts.lp', asFacts(readFileSync(model, 'utf8')));
    const theirs = measure(bench, [gringo, '--text', `bench/rules/${program}.lp`, facts], undefined);
    const ratio = theirs.seconds / ours.seconds;
    if (theirs.failure) {
      row(...cells, time(theirs), theirs.failure === 'timeout' ? `> ${times(ratio)}` : '', '');
      continue;
    }
    const found = outputLines(bench, 'result(').map(
      (line) => `result ${(JSON.parse(`[${line.slice('result('.length, -2)}]`) as string[]).join(' ')}`,
    );
    const isEqual = found.sort().join('\n') === expected;
    if (!isEqual) process.exitCode = 1;
    ratios.push(ratio);
    row(...cells, time(theirs), times(ratio), isEqual ? 'equal' : 'DIFFER');
  }
  printMean(ratios);
}

export function onCode(bench: Bench): void {
  const analyse = (code: string, ...args: string[]): Sample => {
    const sample = repeat(
      bench,
      [...CAIMAN, '-e', '--source', scratch(bench, 'code.js', code), ...args],
      undefined,
    );
    if (sample.failure) process.exitCode = 1;
    return sample;
  };

  startTable('RSL, with more output', 'Analysis', 'Loops', 'Tuples', 'Time', 'More tuples', 'More time');
  // Live variables grow with the square of the loops.
  for (const [transcript, functions, counts] of [
    ['control', 100, [15, 150]],
    ['liveness', 10, [35, 111]],
  ] as const) {
    for (const isNested of [false, true]) {
      const [small, large] = counts.map((count) => ({
        ...analyse(loops(functions, count, isNested), '--transcript', transcript, LIVENESS),
        tuples: outputLines(bench, transcript === 'control' ? 'flow' : 'live').length,
      }));
      const shape = isNested ? 'nested' : 'in sequence';
      row(
        transcript,
        shape,
        String(large.tuples),
        time(large),
        times(large.tuples / small.tuples),
        times(large.seconds / small.seconds),
      );
    }
  }

  startTable('RSL, on 100,000 lines', 'Patterns', 'Time', 'Peak', 'Ratio');
  const code = loops(1390, 10, false);
  const [one, twenty] = [1, PATTERNS.length].map((count) => {
    const rules = PATTERNS.slice(0, count).map((pattern, i) => `match(%${pattern}%) -> found(${i});`);
    return analyse(
      code,
      scratch(bench, 'patterns.rsl', `transcript t; rel found: [string]; begin ${rules.join('\n')} end;`),
    );
  });
  row('1', time(one), memory(one), '');
  row(String(PATTERNS.length), time(twenty), memory(twenty), times(twenty.seconds / one.seconds));
}
