// The options of the command line that all languages share, by task.

import { LANGUAGE_IDS, type LanguageId } from '../languages';
import { oneOf, wholeNumber, type Settings } from '../seam/options';
import { listed } from '../text/words';

export const DEFAULT_PORT = 5173;
export const LOCAL_SITE = `http://localhost:${DEFAULT_PORT}/`;

/** What a command line asks for. A new one has the defaults. */
export class Options {
  readInput = true;
  libraries: string[] = [];
  megabytes: number | undefined;
  quiet = false;
  compat = false;
  exec = true;
  task: 'run' | 'link' | 'serve' | 'grade' | 'convert' = 'run';
  port: number | undefined;
  /** Seconds for each answer that is graded. */
  timeLimit = 20;
  language: LanguageId | undefined;
  /** Those of the language's own options. */
  settings: Settings = {};
  data: string[] = [];
  header: boolean | undefined;
  group: string | undefined;
  summary = false;
  site = LOCAL_SITE;
  help = false;
  version = false;
  /** The program's file, then its arguments. */
  operands: string[] = [];
  /** The names of the languages' own options that were given. */
  ownOptions: string[] = [];
}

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
  readonly options: readonly Option[];
}

export const BEFORE_LANGUAGES: readonly OptionGroup[] = [
  {
    title: 'Run a program',
    options: [
      {
        name: 'language',
        value: 'ID',
        help: `${listed(LANGUAGE_IDS, 'or')}; by default, the ending of FILE decides`,
        sets: (id) => ({ language: oneOf(id, LANGUAGE_IDS, 'The language') }),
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
];

export const AFTER_LANGUAGES: readonly OptionGroup[] = [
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
