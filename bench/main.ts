import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium, type Browser } from '@playwright/test';
import { ensureChromium, QUIET_FLAGS } from '../scripts/chromium';
import { CAIMAN, compare } from './compare';
import { Engines } from './engines';
import { geometricMean, measure, median, repeat, summarize, type Bench } from './measure';
import { chain, classes, factProgram, forest, members } from './models';
import { inPage } from './page';
import { comparisonRow, memory, row, startComparison, startTable, time, times } from './report';

const { values: options } = parseArgs({
  options: {
    models: { type: 'string' },
    crocopat: { type: 'string' },
    parts: { type: 'string' },
    only: { type: 'string', default: '' },
    runs: { type: 'string', default: '3' },
    timeout: { type: 'string', default: '60' },
  },
});

const bench: Bench = {
  folder: mkdtempSync(join(tmpdir(), 'caiman-bench-')),
  runs: Number(options.runs),
  timeout: Number(options.timeout),
};
const crocopat = options.crocopat && resolve(options.crocopat);
const wanted = (name: string): boolean => new RegExp(options.only).test(name);

function filesIn(folder: string, extension: string): string[] {
  return readdirSync(folder).flatMap((name) => (name.endsWith(extension) ? [join(folder, name)] : []));
}

function scratch(name: string, text: string): string {
  writeFileSync(join(bench.folder, name), text);
  return join(bench.folder, name);
}

const nameOf = (path: string): string => basename(path).replace(/\.\w+$/, '');
const QUEENS = 'bench/workloads/queens.rml';
const workloads = filesIn('bench/workloads', '.rml').filter((path) => nameOf(path) !== 'queens');
const generated = [1, 10].map((size) => scratch(`generated-${size}x.rsf`, classes(size)));
const real = options.models ? filesIn(options.models, '.rsf') : [];
const largest =
  real.toSorted((a, b) => readFileSync(b).length - readFileSync(a).length).at(0) ?? generated[0];

function onModels(): void {
  for (const model of [...real, ...generated]) {
    const programs = workloads.filter((program) => wanted(`${nameOf(model)}/${nameOf(program)}`));
    if (programs.length === 0) continue;
    startComparison(`Workloads on ${nameOf(model)}`, Boolean(crocopat));
    const ratios = programs.flatMap(
      (program) => comparisonRow(nameOf(program), compare(bench, crocopat, program, model)) ?? [],
    );
    if (ratios.length > 0) {
      console.log(
        `\nGeometric mean of ${ratios.length}: ${times(geometricMean(ratios))}; lowest: ${times(Math.min(...ratios))}.`,
      );
    }
  }
}

function queens(): void {
  startComparison('Without a model', Boolean(crocopat));
  const { ours, theirs } = compare(bench, crocopat, QUEENS, undefined);
  comparisonRow('queens', { ours, theirs });
  const symbolic = repeat(bench, new Engines(bench).command(QUEENS, '', true), undefined);
  row(
    'queens, BDD operations only',
    time(symbolic),
    memory(symbolic),
    ...(theirs ? ['', '', times(theirs.seconds / symbolic.seconds), ''] : []),
  );
}

function cliffs(): void {
  startComparison('Cliffs', Boolean(crocopat));
  const generators = new Map(Object.entries({ classes, members, chain, forest }));
  for (const program of filesIn('bench/cliffs', '.rml').filter((path) => wanted(`cliffs/${nameOf(path)}`))) {
    const kind = /model: (\w+)/.exec(readFileSync(program, 'utf8'))?.[1] ?? '';
    comparisonRow(
      nameOf(program),
      compare(bench, crocopat, program, scratch('cliff.rsf', generators.get(kind)?.(1) ?? '')),
    );
  }
}

function startUp(): void {
  startTable('Start-up', 'Command', 'Time', 'Ratio');
  const commands = [
    [process.execPath, '-e', '0'],
    [...CAIMAN, '-e', scratch('one.rml', 'PRINT 1;')],
  ];
  const rounds = Array.from({ length: bench.runs * 10 }, () =>
    commands.map((command) => measure(bench, command, undefined)),
  );
  const [node, caiman] = [0, 1].map((i) => summarize(rounds.map((round) => round[i])));
  row('`node -e 0`', time(node), '');
  row('`PRINT 1;`', time(caiman), times(caiman.seconds / node.seconds));
}

function groups(): void {
  startTable(`Fan-in and fan-out on ${nameOf(largest)}`, 'Program', 'Time', 'Ratio');
  const programs = ['bench/workloads/fan-metrics.rml', 'bench/scaling/fan-counts.rml'];
  const rounds = Array.from({ length: bench.runs * 5 }, () =>
    programs.map((program) => measure(bench, [...CAIMAN, program], largest)),
  );
  const [loop, statement] = [0, 1].map((i) => summarize(rounds.map((round) => round[i])));
  row('FOR loop', time(loop), '');
  row('counts per group', time(statement), times(statement.seconds / loop.seconds));
}

function scaling(): void {
  startTable('Ten times the input', 'Work', '1×', '10×', 'Time ratio', 'Peak at 10×', 'Memory ratio');
  const onGenerated = (program: string) =>
    generated.map((model) => repeat(bench, [...CAIMAN, program], model));
  const cases = {
    load: () => onGenerated('bench/scaling/load.rml'),
    print: () => onGenerated('bench/scaling/print.rml'),
    'FOR loop': () => onGenerated('bench/workloads/fan-metrics.rml'),
    'facts in the program': () =>
      [1, 10].map((size) => repeat(bench, [...CAIMAN, scratch('facts.rml', factProgram(size))], undefined)),
  };
  for (const [name, work] of Object.entries(cases)) {
    const [small, large] = work();
    const grown = large.megabytes && small.megabytes ? times(large.megabytes / small.megabytes) : 'unknown';
    row(name, time(small), time(large), times(large.seconds / small.seconds), memory(large), grown);
  }
}

async function inChromium(browser: Browser): Promise<void> {
  startTable(
    `The engine in Chromium ${browser.version().split('.')[0]}, on ${nameOf(largest)}`,
    'Program',
    'Node',
    'Worker',
    'Ratio',
  );
  const engines = new Engines(bench);
  const page = await browser.newPage();
  const ratios: number[] = [];
  for (const program of [...workloads, QUEENS].filter((path) =>
    wanted(`${nameOf(largest)}/${nameOf(path)}`),
  )) {
    const model = program === QUEENS ? undefined : largest;
    const node: number[] = [];
    const worker: number[] = [];
    for (let run = 0; run < bench.runs; run++) {
      node.push(engines.inNode(program, model));
      worker.push(await engines.inWorker(page, program, model));
    }
    ratios.push(median(worker) / median(node));
    row(
      nameOf(program),
      `${Math.round(median(node))} ms`,
      `${Math.round(median(worker))} ms`,
      times(median(worker) / median(node)),
    );
  }
  console.log(`\nGeometric mean: ${times(geometricMean(ratios))}; highest: ${times(Math.max(...ratios))}.`);
}

async function withBrowser(work: (browser: Browser) => Promise<void>): Promise<void> {
  const browser = await chromium.launch({ executablePath: ensureChromium(), args: QUIET_FLAGS });
  await work(browser).finally(() => browser.close());
}

const PARTS = new Map(
  Object.entries({
    models: onModels,
    queens,
    cliffs,
    'start-up': startUp,
    groups,
    scaling,
    chromium: () => withBrowser(inChromium),
    page: () => withBrowser((browser) => inPage(bench, browser, largest, `The page, on ${nameOf(largest)}`)),
  }),
);

try {
  console.log(
    `${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}, median of ${bench.runs}.`,
  );
  for (const name of options.parts?.split(',') ?? PARTS.keys()) {
    const part = PARTS.get(name);
    if (!part) throw new Error(`There is no part ${name}. The parts are ${[...PARTS.keys()].join(', ')}.`);
    await part();
  }
} finally {
  rmSync(bench.folder, { recursive: true });
}
