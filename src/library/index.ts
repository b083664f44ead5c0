// The package's whole surface. Its types import nothing, so that this file alone gives the declarations.

import { loadData, type LoadedData } from '../formats/load';
import { readOtherFormat } from '../formats/readers';
import { engine as rml } from '../languages/rml/engine';
import { engine as rsl } from '../languages/rsl/whole-engine';
import { exploreFiles } from './graph-rules';
import { CollectingHost } from './host';

export interface File {
  /** Shown in diagnostics. For data, its extension helps to tell the format. */
  readonly name: string;
  readonly content: string | Uint8Array;
}

/** For graph rules. Each is like the command line's option of that name. */
export interface ExploreOptions {
  readonly start?: readonly string[];
  /** An empty list runs without a control program. */
  readonly control?: readonly string[];
  readonly strategy?: 'bfs' | 'dfs' | 'linear' | 'random';
  readonly seed?: number;
  readonly find?: string;
  readonly maxStates?: number;
  readonly maxDepth?: number;
  readonly arguments?: boolean;
  readonly graphs?: boolean;
  /** What `stdout` gets: the state space by default. */
  readonly output?: 'space' | 'stats' | 'final-graph';
}

export interface RunOptions extends ExploreOptions {
  /** RML by default, and `rewrite` for a grammar's files. */
  readonly language?: 'rml' | 'rsl' | 'rewrite';
  /** RSF, or files in any format that Caiman reads. */
  readonly data?: string | readonly File[];
  /** The program's `$1`, `$2` and so on. */
  readonly args?: readonly string[];
  /** Files of procedures or transcripts. */
  readonly libraries?: readonly File[];
  /** RSL: the code for its patterns. The extension of each name tells the language. */
  readonly sources?: readonly File[];
  /** RSL: the transcript to run and print. The first by default. */
  readonly transcript?: string;
  /** Runs a command for EXEC, and returns its exit status. Without it, EXEC warns and sets `exitStatus` to 127. */
  readonly exec?: (command: string) => number;
  /** Takes what `PRINT … TO` adds to a file. Without it, that statement is an error. */
  readonly appendFile?: (path: string, text: string) => void;
}

export interface Diagnostic {
  readonly severity: 'error' | 'warning' | 'hint';
  /** Stays the same when the wording changes. */
  readonly code: string;
  readonly message: string;
  readonly hint?: string;
  readonly file: string;
  /** Lines and columns count from 1. */
  readonly range?: {
    readonly line: number;
    readonly column: number;
    readonly endLine: number;
    readonly endColumn: number;
  };
}

/** What `--stats` prints. */
export interface Statistics {
  readonly states: number;
  readonly transitions: number;
  readonly finals: number;
  readonly byRule: Readonly<Record<string, number>>;
  readonly errors?: number;
  readonly partial?: 'states' | 'depth' | 'memory' | 'work';
  readonly unexplored?: number;
  readonly found?: string | null;
  readonly path?: readonly string[];
}

export interface RunResult {
  /** 1 after an error, the program's own after EXIT, and otherwise 0. */
  readonly status: number;
  readonly stdout: string;
  /** What the program printed `TO STDERR`. */
  readonly stderr: string;
  readonly diagnostics: readonly Diagnostic[];
  /** For graph rules, unless they are refused. */
  readonly stats?: Statistics;
  /** The sorted tuples that a relation had at the end, if there is one of this name. A RangeError above 5 million. */
  relation(name: string): string[][] | undefined;
}

const ENGINES = new Map(Object.entries({ rml, rsl }));
const MOST_TUPLES = 5_000_000;

/**
 * Runs a program to its end, on the calling thread. Faults of the program or its data are diagnostics. In place of a text,
 * it takes the files of a grammar, named by their paths in its folder, or one ZIP of them.
 */
export function run(program: string | readonly File[], options: RunOptions = {}): RunResult {
  if (isFileList(program) && (options.language ?? 'rewrite') === 'rewrite') return explore(program, options);
  if (typeof program === 'string' && options.language === 'rewrite')
    return explore([{ name: 'main.rules', content: program }], options);
  if (typeof program !== 'string')
    throw new TypeError('run() takes the text of a program, as a string, or the files of a grammar.');
  const { language = 'rml', data = [], args = [], libraries = [], sources = [], transcript } = options;
  const engine = ENGINES.get(language);
  if (!engine)
    throw new TypeError(`The language must be "rml", "rsl" or "rewrite", not ${JSON.stringify(language)}.`);
  if (language === 'rml' && (sources.length > 0 || transcript !== undefined))
    throw new TypeError('sources and transcript are for the language "rsl".');
  const host = new CollectingHost(options.exec, options.appendFile);
  const loaded = load(data, sources);
  const files = [{ name: `main.${language}`, content: program }, ...libraries];
  const prepared = engine.prepare({ program: files, data: loaded, args, entry: transcript }, host);
  const status = prepared?.execute() ?? 1;
  return {
    status,
    stdout: host.stdout.text,
    stderr: host.stderr.text,
    diagnostics: host.diagnostics,
    relation(name) {
      const found = prepared?.relation(name);
      if (found && found.count > MOST_TUPLES)
        throw new RangeError(`${name} has ${found.count} tuples, too many to list.`);
      return found?.list(MOST_TUPLES);
    },
  };
}

function load(data: string | readonly File[], sources: readonly File[] = []): LoadedData {
  const code = sources.map((file) => ({ ...file, code: true }));
  return typeof data === 'string'
    ? loadData([{ name: 'data.rsf', content: data }, ...code])
    : loadData([...data, ...code], readOtherFormat);
}

function isFileList(program: unknown): program is readonly File[] {
  return (
    Array.isArray(program) &&
    program.every(
      (file: Partial<File> | undefined) => typeof file?.name === 'string' && file.content !== undefined,
    )
  );
}

function explore(files: readonly File[], options: RunOptions): RunResult {
  const host = new CollectingHost(undefined, undefined);
  const data = options.data?.length ? load(options.data) : undefined;
  return {
    ...exploreFiles(files, { ...options, data }, host, MOST_TUPLES),
    stdout: host.stdout.text,
    stderr: '',
    diagnostics: host.diagnostics,
  };
}
