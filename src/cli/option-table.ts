// The options of the command line, by task.

import type { Strategy } from '../languages/rewrite/exploration/exploration';
import type { GrammarJob } from '../languages/rewrite/run';
import { listed } from '../text/words';

export type Language = 'rml' | 'rsl' | 'rewrite';

export interface Options {
  readInput: boolean;
  libraries: string[];
  megabytes: number | undefined;
  quiet: boolean;
  compat: boolean;
  exec: boolean;
  task: 'run' | 'link' | 'serve' | 'grade' | 'convert';
  /** Where --convert writes. */
  destination: string;
  port: number | undefined;
  /** Seconds for each answer that is graded. */
  timeLimit: number;
  language: Language | undefined;
  transcript: string | undefined;
  /** Those of graph rules. */
  exploring: Omit<GrammarJob, 'read'>;
  data: string[];
  sources: string[];
  header: boolean | undefined;
  group: string | undefined;
  summary: boolean;
  site: string;
  help: boolean;
  version: boolean;
  /** The program's file, then its arguments. */
  operands: string[];
  /** Of each option that only one language has a use for: how it was written, and that language. */
  restricted: { readonly written: string; readonly language: Language }[];
}

export const DEFAULT_PORT = 5173;
export const LOCAL_SITE = `http://localhost:${DEFAULT_PORT}/`;

export class UsageError extends Error {}

export interface Option {
  readonly letter?: string;
  readonly name: string;
  /** What its value is called, if it takes one. */
  readonly value?: string;
  readonly help: string;
  /** What it changes of the options so far. */
  sets(value: string, options: Options): Partial<Options>;
}

export interface OptionGroup {
  readonly title: string;
  /** Set if they are of use to this language alone. */
  readonly language?: Language;
  readonly options: readonly Option[];
}

const STRATEGIES: readonly Strategy[] = ['bfs', 'dfs', 'linear', 'random'];
const LANGUAGES: readonly Language[] = ['rml', 'rsl', 'rewrite'];
const MOST_COUNT = 2 ** 30;

type Exploring = Options['exploring'];

function exploring(sets: (value: string, earlier: Exploring) => Exploring): Option['sets'] {
  return (value, options) => ({ exploring: { ...options.exploring, ...sets(value, options.exploring) } });
}

function printing(output: Exploring['output']): Option['sets'] {
  return exploring((_, earlier) => {
    if ((earlier.output ?? output) !== output)
      throw new UsageError('--stats and --final-graph exclude each other.');
    return { output };
  });
}

export const OPTION_GROUPS: readonly OptionGroup[] = [
  {
    title: 'Run a program',
    options: [
      {
        name: 'language',
        value: 'ID',
        help: 'rml, rsl or rewrite; by default, the ending of FILE decides',
        sets: (id) => ({ language: oneOf(id, LANGUAGES, 'The language') }),
      },
      {
        letter: 'l',
        name: 'library',
        value: 'FILE',
        help: 'take the procedures or transcripts of FILE',
        sets: (file, { libraries }) => ({ libraries: [...libraries, file] }),
      },
      {
        letter: 'm',
        name: 'memory',
        value: 'MB',
        help: 'let the relations or the states grow to MB megabytes (default 2048)',
        sets: (value) => ({ megabytes: wholeNumber(value, 1, 1e6, 'The memory limit') }),
      },
      {
        letter: 'q',
        name: 'quiet',
        help: 'print no warnings, and no status of a long run',
        sets: () => ({ quiet: true }),
      },
      {
        name: 'no-exec',
        help: 'run no shell command: EXEC warns, and sets exitStatus to 127',
        sets: () => ({ exec: false }),
      },
      {
        name: 'compat',
        help: 'follow CrocoPat 2.1.4 where it departs from its manual',
        sets: () => ({ compat: true }),
      },
    ],
  },
  {
    title: 'Read data',
    options: [
      {
        name: 'data',
        value: 'PATH',
        help: 'read a data file, a source folder or a jar, and not standard input; may be repeated',
        sets: (path, { data }) => ({ data: [...data, path] }),
      },
      {
        letter: 'e',
        name: 'no-input',
        help: 'do not read RSF from standard input',
        sets: () => ({ readInput: false }),
      },
      {
        name: 'header',
        help: 'the first row of a CSV file names its columns',
        sets: () => ({ header: true }),
      },
      { name: 'no-header', help: 'the first row of a CSV file is data', sets: () => ({ header: false }) },
      {
        name: 'group',
        value: 'NAME',
        help: 'the group to read from a RelaX file; the first by default',
        sets: (group) => ({ group }),
      },
      {
        name: 'summary',
        help: 'say what --data has read, as is done on a terminal',
        sets: () => ({ summary: true }),
      },
    ],
  },
  {
    title: 'Analyse code with RSL',
    options: [
      {
        name: 'source',
        value: 'PATH',
        help: 'a file or folder of code for the patterns; may be repeated',
        sets: (path, { sources }) => ({ sources: [...sources, path] }),
      },
      {
        name: 'transcript',
        value: 'NAME',
        help: 'the transcript to run and print; the first by default',
        sets: (transcript) => ({ transcript }),
      },
    ],
  },
  {
    title: 'Explore with graph rules',
    language: 'rewrite',
    options: [
      {
        name: 'start',
        value: 'NAME',
        help: 'start from this graph; may be repeated',
        sets: exploring((name, { start = [] }) => ({ start: [...start, name] })),
      },
      {
        name: 'control',
        value: 'NAME',
        help: 'use this control program; may be repeated',
        sets: exploring((name, { control = [] }) => ({ control: [...control, name] })),
      },
      {
        name: 'no-control',
        help: 'use none: any rule may fire, by priority',
        sets: exploring(() => ({ control: [] })),
      },
      {
        name: 'strategy',
        value: 'NAME',
        help: 'bfs (the default) or dfs; linear or random for one run',
        sets: exploring((name) => ({ strategy: oneOf(name, STRATEGIES, 'The strategy') })),
      },
      {
        name: 'seed',
        value: 'NUMBER',
        help: 'for a random run (default 0)',
        sets: exploring((value, { strategy = 'random' }) => ({
          strategy,
          seed: wholeNumber(value, 0, 2 ** 32 - 1, 'The seed'),
        })),
      },
      {
        name: 'find',
        value: 'RULE',
        help: 'stop at the first state that RULE matches, and print the path to it',
        sets: exploring((find) => ({ find })),
      },
      {
        name: 'max-states',
        value: 'N',
        help: 'stop at N states (default 2000000)',
        sets: exploring((value) => ({ maxStates: wholeNumber(value, 1, MOST_COUNT, 'The bound on states') })),
      },
      {
        name: 'max-depth',
        value: 'N',
        help: 'go no more than N steps from the start',
        sets: exploring((value) => ({ maxDepth: wholeNumber(value, 0, MOST_COUNT, 'The bound on depth') })),
      },
      {
        name: 'arguments',
        help: 'also print the arguments of each transition',
        sets: exploring(() => ({ arguments: true })),
      },
      {
        name: 'graphs',
        help: 'also print the graph of each state',
        sets: exploring(() => ({ graphs: true })),
      },
      { name: 'stats', help: 'print only the counts, as JSON', sets: printing('stats') },
      {
        name: 'final-graph',
        help: 'print only the resulting graph, as a model',
        sets: printing('final-graph'),
      },
      {
        name: 'convert',
        value: 'OUT',
        help: 'do not run: write the grammar as a new .rules file or .gps folder',
        sets: (destination) => ({ task: 'convert', destination }),
      },
    ],
  },
  {
    title: 'Share and teach',
    options: [
      {
        name: 'link',
        help: 'do not run: print a playground link to the program and its data',
        sets: () => ({ task: 'link' }),
      },
      {
        name: 'site',
        value: 'URL',
        help: `where that link leads (default ${LOCAL_SITE})`,
        sets: (url) => ({ site: url }),
      },
      {
        name: 'serve',
        help: 'serve the playground on this machine, with FILE and its data if given',
        sets: () => ({ task: 'serve' }),
      },
      {
        name: 'port',
        value: 'NUMBER',
        help: `where to serve (default ${DEFAULT_PORT}; 0 is any free port)`,
        sets: (value) => ({ port: wholeNumber(value, 0, 65535, 'The port') }),
      },
      {
        name: 'grade',
        help: 'with SHEET FOLDER: check the answers in FOLDER, and print a CSV',
        sets: () => ({ task: 'grade' }),
      },
      {
        name: 'time-limit',
        value: 'S',
        help: 'seconds for each answer that is graded (default 20)',
        sets: (value) => ({ timeLimit: wholeNumber(value, 1, 86400, 'The time limit') }),
      },
    ],
  },
  {
    title: 'Help',
    options: [
      { letter: 'h', name: 'help', help: 'print this help', sets: () => ({ help: true }) },
      { letter: 'v', name: 'version', help: 'print the version', sets: () => ({ version: true }) },
    ],
  },
];

function oneOf<Choice extends string>(value: string, choices: readonly Choice[], what: string): Choice {
  const choice = choices.find((each) => each === value.toLowerCase());
  if (choice) return choice;
  throw new UsageError(`${what} must be ${listed(choices, 'or')}, not "${value}".`);
}

function wholeNumber(value: string, least: number, most: number, what: string): number {
  if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
  throw new UsageError(`${what} must be a whole number from ${least} to ${most}, not "${value}".`);
}
