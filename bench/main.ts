import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium, type Browser } from '@playwright/test';
import { ensureChromium, QUIET_FLAGS } from '../scripts/browsers';
import { CAIMAN, compare } from './compare';
import { Engines } from './engines';
import { besideGroove, onGrammars } from './graphs';
import { LONG_FORMULAS } from './long-formulas';
import { geometricMean, measure, median, repeat, scratch, summarize, type Bench } from './measure';
import { chain, classes, factProgram, flow, forest, members, packages, pointers, tree } from './models';
import { inPage } from './page';
import {
  comparisonRow,
  memory,
  printMean,
  row,
  spellingsRow,
  startComparison,
  startTable,
  time,
  times,
} from './report';
import { besideGringo, onCode } from './rules';
import { spellingsOf } from './spellings';
import { STATE_SPACES } from './state-spaces';

const { values: options } = parseArgs({
  options: {
    models: { type: 'string' },
    crocopat: { type: 'string' },
    examples: { type: 'string' },
    gringo: { type: 'string' },
    grammars: { type: 'string' },
    groove: { type: 'string', default: process.env.GROOVE },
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

const nameOf = (path: string): string => basename(path).replace(/\.\w+$/, '');
const QUEENS = 'bench/workloads/queens.rml';
const workloads = filesIn('bench/workloads', '.rml').filter((path) => nameOf(path) !== 'queens');
const generated = [1, 10].map((size) => scratch(bench, `generated-${size}x.rsf`, classes(size)));
const real = options.models ? filesIn(options.models, '.rsf') : [];
const largest =
  real.toSorted((a, b) => readFileSync(b).length - readFileSync(a).length).at(0) ?? generated[0];

const forRules = ['jdk', 'eclipse'].flatMap((name) => real.filter((path) => nameOf(path) === name));

interface Case {
  readonly name: string;
  readonly program: string;
  /** Makes the file, if it must, and gives its path. */
  readonly model?: () => string;
}

/** One table, with its mean. */
function compareAll(title: string, part: string, all: readonly Case[]): void {
  const cases = all.filter(({ name }) => wanted(`${part}/${name}`));
  if (cases.length === 0) return;
  startComparison(title, Boolean(crocopat));
  const ratios = cases.flatMap(
    ({ name, program, model }) => comparisonRow(name, compare(bench, crocopat, program, model?.())) ?? [],
  );
  printMean(ratios);
}

function onModel(programs: readonly string[], model: string): Case[] {
  return programs.map((program) => ({ name: nameOf(program), program, model: () => model }));
}

function withoutModel(programs: ReadonlyMap<string, string>): Case[] {
  return Array.from(programs, ([name, text]) => ({
    name,
    program: scratch(bench, `${name.replace(/\W+/g, '-')}.rml`, text),
  }));
}

function onModels(): void {
  for (const model of [...real, ...generated])
    compareAll(`Workloads on ${nameOf(model)}`, nameOf(model), onModel(workloads, model));
}

function examples(): void {
  const programs = options.examples ? filesIn(options.examples, '.rml') : [];
  // The others have nothing to do with these models.
  const fitting = programs.filter((path) => /\b(CALL|INHERITANCE)\b/.test(readFileSync(path, 'utf8')));
  for (const model of real)
    compareAll(`Examples on ${nameOf(model)}`, `examples/${nameOf(model)}`, onModel(fitting, model));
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

/** Each names its model: a generated one, or a real one, for which `classes` stands in if it is not there. */
function cliffCases(): Case[] {
  const generators = new Map(
    Object.entries({ classes, members, chain, forest, pointers, flow, tree, packages }),
  );
  return filesIn('bench/cliffs', '.rml').map((program) => {
    const kind = /model: (\w+)/.exec(readFileSync(program, 'utf8'))?.[1] ?? '';
    const model = (): string =>
      real.find((path) => nameOf(path) === kind) ??
      scratch(bench, 'cliff.rsf', (generators.get(kind) ?? classes)(1));
    return { name: nameOf(program), program, model };
  });
}

function spellings(): void {
  startTable('Equivalent spellings', 'Program', 'Spellings', 'Quickest', 'Slowest', 'Ratio', 'The slowest');
  const cases = [
    ...onModel(workloads, largest),
    ...cliffCases(),
    ...withoutModel(STATE_SPACES),
    { name: 'queens', program: QUEENS },
  ];
  const ratios = cases
    .filter(({ name }) => wanted(`spellings/${name}`))
    .map(({ name, program, model }: Case) => {
      const text = readFileSync(program, 'utf8');
      const input = model?.();
      const samples = [['as written', text], ...spellingsOf(text)].map(([spelling, each]) => ({
        spelling,
        ...repeat(bench, [...CAIMAN, scratch(bench, 'spelling.rml', each)], input),
      }));
      return spellingsRow(name, samples);
    });
  console.log(`\nHighest ratio: ${times(Math.max(...ratios))}.`);
}

function startUp(): void {
  startTable('Start-up', 'Command', 'Time', 'Ratio');
  const commands = [
    [process.execPath, '-e', '0'],
    [...CAIMAN, '-e', scratch(bench, 'one.rml', 'PRINT 1;')],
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
      [1, 10].map((size) =>
        repeat(bench, [...CAIMAN, scratch(bench, 'facts.rml', factProgram(size))], undefined),
      ),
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
    cliffs: () => compareAll('Cliffs', 'cliffs', cliffCases()),
    examples,
    'state-spaces': () => compareAll('State spaces', 'state-spaces', withoutModel(STATE_SPACES)),
    'long-formulas': () => compareAll('Long formulas', 'long-formulas', withoutModel(LONG_FORMULAS)),
    spellings,
    'start-up': startUp,
    groups,
    scaling,
    rules: () => besideGringo(bench, options.gringo, forRules.length > 0 ? forRules : generated),
    patterns: () => onCode(bench),
    graphs: () =>
      onGrammars(bench, [generated[1], ...real.filter((path) => nameOf(path) === 'eclipse')], (name) =>
        wanted(`graphs/${name}`),
      ),
    groove: () => {
      if (options.grammars)
        besideGroove(bench, options.groove, options.grammars, (name) => wanted(`groove/${name}`));
    },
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
