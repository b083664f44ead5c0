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
  data: string[];
  header: boolean | undefined;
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
  apply(options: Options, value: string): void;
}

const OPTIONS: readonly Option[] = [
  {
    letter: 'e',
    name: 'no-input',
    help: 'do not read RSF from standard input',
    apply: (o) => (o.readInput = false),
  },
  {
    letter: 'l',
    name: 'library',
    value: 'FILE',
    help: 'take the procedures of FILE',
    apply: (o, file) => o.libraries.push(file),
  },
  {
    letter: 'm',
    name: 'memory',
    value: 'MB',
    help: 'let the BDD store grow to MB megabytes (default 2048)',
    apply: (o, value) => (o.megabytes = wholeNumber(value, 1, 1e6, 'The memory limit')),
  },
  {
    letter: 'q',
    name: 'quiet',
    help: 'print no warnings, and no status of a long run',
    apply: (o) => (o.quiet = true),
  },
  {
    name: 'data',
    value: 'PATH',
    help: 'read a data file or a source folder, and not standard input; may be repeated',
    apply: (o, path) => o.data.push(path),
  },
  { name: 'header', help: 'the first row of a CSV file names its columns', apply: (o) => (o.header = true) },
  { name: 'no-header', help: 'the first row of a CSV file is data', apply: (o) => (o.header = false) },
  {
    name: 'summary',
    help: 'say what --data has read, as is done on a terminal',
    apply: (o) => (o.summary = true),
  },
  {
    name: 'no-exec',
    help: 'run no shell command: EXEC warns, and sets exitStatus to 127',
    apply: (o) => (o.exec = false),
  },
  {
    name: 'compat',
    help: 'follow CrocoPat 2.1.4 where it departs from its manual',
    apply: (o) => (o.compat = true),
  },
  {
    name: 'link',
    help: 'do not run: print a playground link to the program and its data',
    apply: (o) => (o.task = 'link'),
  },
  {
    name: 'site',
    value: 'URL',
    help: `where that link leads (default ${LOCAL_SITE})`,
    apply: (o, url) => (o.site = url),
  },
  {
    name: 'serve',
    help: 'serve the playground on this machine, with FILE and its data if given',
    apply: (o) => (o.task = 'serve'),
  },
  {
    name: 'port',
    value: 'NUMBER',
    help: `where to serve (default ${DEFAULT_PORT}; 0 is any free port)`,
    apply: (o, value) => (o.port = wholeNumber(value, 0, 65535, 'The port')),
  },
  {
    name: 'grade',
    help: 'with SHEET FOLDER: check the answers in FOLDER, and print a CSV',
    apply: (o) => (o.task = 'grade'),
  },
  {
    name: 'time-limit',
    value: 'S',
    help: 'seconds for each answer that is graded (default 20)',
    apply: (o, value) => (o.timeLimit = wholeNumber(value, 1, 86400, 'The time limit')),
  },
  { letter: 'h', name: 'help', help: 'print this help', apply: (o) => (o.help = true) },
  { letter: 'v', name: 'version', help: 'print the version', apply: (o) => (o.version = true) },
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
    data: [],
    header: undefined,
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
    option.apply(options, value);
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

function wholeNumber(value: string, least: number, most: number, what: string): number {
  if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
  throw new UsageError(`${what} must be a whole number from ${least} to ${most}, not "${value}".`);
}

export function helpText(command: string): string {
  const rows = OPTIONS.map(({ letter, name, value, help }) => {
    const forms = `${letter ? `-${letter},` : '   '} --${name}${value ? ` ${value}` : ''}`;
    return `  ${forms.padEnd(20)} ${help}`;
  });
  return `Usage: ${command} [OPTION]... FILE [ARGUMENT]...

Reads relations as RSF from standard input, then runs the RML program in FILE.
The program sees each ARGUMENT as $1, $2 and so on.

${rows.join('\n')}

The exit status is 1 after an error, the program's own after EXIT, and otherwise 0.
Example: ${command} cycles.rml < model.rsf
`;
}
