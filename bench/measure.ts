import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { closeSync, openSync, readFileSync, readSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Sample {
  /** For a run that failed, how long it took to fail. */
  readonly seconds: number;
  /** Undefined where GNU time is not installed. */
  readonly megabytes: number | undefined;
  readonly digest: string;
  readonly failure: 'timeout' | 'error' | undefined;
}

export interface Bench {
  readonly folder: string;
  readonly runs: number;
  /** Seconds after which a process is given up. */
  readonly timeout: number;
}

const hasGnu = (command: string): boolean =>
  /GNU/.test(spawnSync(command, ['--version'], { encoding: 'utf8' }).stdout ?? '');
const MEASURES_MEMORY = hasGnu('time') && hasGnu('timeout');

/** Node reads all of that certificate file at every start, which has nothing to do with Caiman. */
export const ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };

const OUTPUT_FILE = 'output';

/** Writes a file that lasts as long as the benchmark, and returns its path. */
export function scratch({ folder }: Bench, name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** Of the process that was measured last. */
export function outputOf({ folder }: Bench): Buffer {
  return readFileSync(join(folder, OUTPUT_FILE));
}

/** Times one whole process, with its input and output in files. */
export function measure(
  { folder, timeout }: Bench,
  command: readonly string[],
  input: string | undefined,
): Sample {
  const outputPath = join(folder, OUTPUT_FILE);
  const memoryPath = join(folder, 'memory');
  const descriptors = [openSync(input ?? memoryPath, input ? 'r' : 'w+'), openSync(outputPath, 'w')];
  const [file, ...args] = MEASURES_MEMORY
    ? ['time', '-f', '%M', '-o', memoryPath, 'timeout', String(timeout), ...command]
    : command;
  const start = performance.now();
  const { status } = spawnSync(file, args, {
    stdio: [...descriptors, 'ignore'],
    env: ENVIRONMENT,
    timeout: (timeout + 1) * 1000,
  });
  const seconds = (performance.now() - start) / 1000;
  descriptors.forEach(closeSync);
  const kindOfFailure = seconds >= timeout ? 'timeout' : 'error';
  return {
    seconds,
    megabytes: MEASURES_MEMORY
      ? Number(readFileSync(memoryPath, 'utf8').trim().split('\n').at(-1)) / 1024
      : undefined,
    digest: digestOf(outputPath),
    failure: status === 0 ? undefined : kindOfFailure,
  };
}

function digestOf(path: string): string {
  const hash = createHash('sha256');
  const buffer = Buffer.alloc(1 << 20);
  const descriptor = openSync(path, 'r');
  for (let length = readSync(descriptor, buffer); length > 0; length = readSync(descriptor, buffer))
    hash.update(buffer.subarray(0, length));
  closeSync(descriptor);
  return hash.digest('hex');
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** The median time and the highest peak of several runs; a failure, if there was one. */
export function summarize(samples: readonly Sample[]): Sample {
  const [first] = samples;
  const megabytes = first.megabytes && Math.max(...samples.map((sample) => sample.megabytes ?? 0));
  return (
    samples.find(({ failure }) => failure) ?? {
      ...first,
      seconds: median(samples.map(({ seconds }) => seconds)),
      megabytes,
    }
  );
}

export function repeat(
  bench: Bench,
  command: readonly string[],
  input: string | undefined,
  runs = bench.runs,
): Sample {
  return summarize(Array.from({ length: runs }, () => measure(bench, command, input)));
}
