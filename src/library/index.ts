// The package's whole surface. Its types import nothing, so that this file alone gives the declarations.

import { addAllParsers } from '../code/all-parsers';
import { loadData, type LoadedData } from '../formats/load';
import { readOtherFormat } from '../formats/readers';
import { batchEngineOf } from '../languages/batch-engines';
import { HostError } from '../seam/host';
import { startRun } from '../seam/start-run';
import { MOST_LISTED } from '../seam/tuples';
import { CollectingHost } from './host';
import { programFor } from './program';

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

/**
 * Runs a program to its end, on the calling thread. Faults of the program or its data are diagnostics. In place of a text,
 * it takes the files of a grammar, named by their paths in its folder, or one ZIP of them.
 */
export function run(program: string | readonly File[], options: RunOptions = {}): RunResult {
  const { language, source } = programFor(program, { ...options });
  addAllParsers();
  const host = new CollectingHost(options.exec, options.appendFile);
  const job = { ...source, data: load(options.data ?? [], options.sources ?? []), args: options.args };
  const started = startRun(batchEngineOf(language), job, host);
  let status = 1;
  try {
    status = started?.execute() ?? 1;
  } catch (error) {
    // A language that prints statement by statement has reported this itself, with the place.
    if (!(error instanceof HostError)) throw error;
    const message = `Cannot print the result: ${error.message}.`;
    host.report({
      severity: 'error',
      code: 'output',
      file: 'grammar',
      message,
      hint: 'Ask for the output "stats".',
    });
  }
  const stats = started?.statistics?.() as Statistics | undefined;
  return {
    status,
    stdout: host.stdout.text,
    stderr: host.stderr.text,
    diagnostics: host.diagnostics,
    ...(stats && { stats }),
    relation(name) {
      const found = started?.relation(name);
      if (found && found.count > MOST_LISTED)
        throw new RangeError(`${name} has ${found.count} tuples, too many to list.`);
      return found?.list(MOST_LISTED);
    },
  };
}

function load(data: string | readonly File[], sources: readonly File[]): LoadedData {
  const code = sources.map((file) => ({ ...file, code: true }));
  if (typeof data !== 'string') return loadData([...data, ...code], readOtherFormat);
  return loadData(data === '' ? code : [{ name: 'data.rsf', content: data }, ...code]);
}
