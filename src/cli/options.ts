export interface Options {
  readInput: boolean;
  libraries: string[];
  megabytes: number | undefined;
  quiet: boolean;
  compat: boolean;
  exec: boolean;
  task: 'run' | 'link' | 'serve' | 'grade';
  port: number | undefined;
  /** Seconds for each answer that is graded. */
  timeLimit: number;
  language: 'rml' | 'rsl' | undefined;
  transcript: string | undefined;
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
}

export const DEFAULT_PORT = 5173;
const LOCAL_SITE = `http://localhost:${DEFAULT_PORT}/`;

export class UsageError extends Error {}

interface Option {
  readonly letter?: string;
  readonly name: string;
  /** What its value is called, if it takes one. */
  readonly value?: string;
  readonly help: string;
  /** What it changes of the options so far. */
  sets(value: string, options: Options): Partial<Options>;
}

const OPTIONS: readonly Option[] = [
  {
    letter: 'e',
    name: 'no-input',
    help: 'do not read RSF from standard input',
    sets: () => ({ readInput: false }),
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
    help: 'let the relations grow to MB megabytes (default 2048)',
    sets: (value) => ({ megabytes: wholeNumber(value, 1, 1e6, 'The memory limit') }),
  },
  {
    letter: 'q',
    name: 'quiet',
    help: 'print no warnings, and no status of a long run',
    sets: () => ({ quiet: true }),
  },
  {
    name: 'data',
    value: 'PATH',
    help: 'read a data file, a source folder or a jar, and not standard input; may be repeated',
    sets: (path, { data }) => ({ data: [...data, path] }),
  },
  {
    name: 'language',
    value: 'ID',
    help: 'rml or rsl; by default, a FILE that ends in .rsl is RSL',
    sets: (id) => ({ language: languageCalled(id) }),
  },
  {
    name: 'source',
    value: 'PATH',
    help: 'RSL: a file or folder of code for the patterns; may be repeated',
    sets: (path, { sources }) => ({ sources: [...sources, path] }),
  },
  {
    name: 'transcript',
    value: 'NAME',
    help: 'RSL: the transcript to run and print; the first by default',
    sets: (transcript) => ({ transcript }),
  },
  { name: 'header', help: 'the first row of a CSV file names its columns', sets: () => ({ header: true }) },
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
  { letter: 'h', name: 'help', help: 'print this help', sets: () => ({ help: true }) },
  { letter: 'v', name: 'version', help: 'print the version', sets: () => ({ version: true }) },
];

/** Reads arguments as GNU getopt does: options may follow operands, and `--` ends them. */
export function parseOptions(args: readonly string[]): Options {
  const options: Options = {
    readInput: true,
    libraries: [],
    megabytes: undefined,
    quiet: false,
    compat: false,
    exec: true,
    task: 'run',
    port: undefined,
    timeLimit: 20,
    language: undefined,
    transcript: undefined,
    data: [],
    sources: [],
    header: undefined,
    group: undefined,
    summary: false,
    site: LOCAL_SITE,
    help: false,
    version: false,
    operands: [],
  };
  const rest = [...args];
  const apply = (option: Option | undefined, written: string, attached: string | undefined): void => {
    if (!option)
      throw new UsageError(`Unknown option ${written}. Put -- before arguments that start with a dash.`);
    const value = option.value ? (attached ?? rest.shift()) : '';
    if (value === undefined) throw new UsageError(`${written} needs a value: ${written} ${option.value}.`);
    if (!option.value && attached !== undefined) throw new UsageError(`${written} takes no value.`);
    Object.assign(options, option.sets(value, options));
  };

  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    if (arg === '--') {
      options.operands.push(...rest.splice(0));
    } else if (arg.startsWith('--')) {
      const [, name, value] = /^--([^=]*)(?:=(.*))?$/s.exec(arg) ?? [];
      apply(
        OPTIONS.find((option) => option.name === name),
        `--${name}`,
        value,
      );
    } else if (/^-[^\d.]/.test(arg)) {
      for (let at = 1; at < arg.length; at++) {
        const option = OPTIONS.find(({ letter }) => letter === arg[at]);
        apply(option, `-${arg[at]}`, option?.value ? arg.slice(at + 1) || undefined : undefined);
        if (option?.value) break;
      }
    } else {
      options.operands.push(arg);
    }
  }
  return options;
}

function languageCalled(name: string): Options['language'] {
  const id = name.toLowerCase();
  if (id === 'rml' || id === 'rsl') return id;
  throw new UsageError(`The language must be rml or rsl, not "${name}".`);
}

/** That of the program. Throws a UsageError if an option is given that it has no use for. */
export function languageOf({ language, operands, sources, transcript }: Options): 'rml' | 'rsl' {
  const isRsl = /\.rsl$/i.test(operands.at(0) ?? '') || (operands.length === 0 && sources.length > 0);
  const id = language ?? (isRsl ? 'rsl' : 'rml');
  if (id === 'rml' && sources.length > 0)
    throw new UsageError('--source is for RSL. RML reads a source folder as a model, with --data.');
  if (id === 'rml' && transcript !== undefined) throw new UsageError('--transcript is for RSL.');
  if (id === 'rsl' && operands.length > 1)
    throw new UsageError(
      `RSL takes no arguments, and is given ${operands[1]}. Name code with --source, and data with --data.`,
    );
  return id;
}

function wholeNumber(value: string, least: number, most: number, what: string): number {
  if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
  throw new UsageError(`${what} must be a whole number from ${least} to ${most}, not "${value}".`);
}

export function helpText(command: string): string {
  const rows = OPTIONS.map(({ letter, name, value, help }) => {
    const forms = `${letter ? `-${letter},` : '   '} --${name}${value ? ` ${value}` : ''}`;
    return `  ${forms.padEnd(21)} ${help}`;
  });
  return `Usage: ${command} [OPTION]... FILE [ARGUMENT]...

Reads relations as RSF from standard input, then runs the RML or RSL program in FILE.
An RML program sees each ARGUMENT as $1, $2 and so on.

${rows.join('\n')}

The exit status is 1 after an error, the program's own after EXIT, and otherwise 0.
Example: ${command} cycles.rml < model.rsf
`;
}
