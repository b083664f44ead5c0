import { statSync } from 'node:fs';
import {
  LOCAL_SITE,
  OPTION_GROUPS,
  UsageError,
  type Language,
  type Option,
  type Options,
} from './option-table';

const ALL_OPTIONS = OPTION_GROUPS.flatMap(({ options }) => options);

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
    destination: '',
    port: undefined,
    timeLimit: 20,
    language: undefined,
    transcript: undefined,
    exploring: {},
    data: [],
    sources: [],
    header: undefined,
    group: undefined,
    summary: false,
    site: LOCAL_SITE,
    help: false,
    version: false,
    operands: [],
    restricted: [],
  };
  const rest = [...args];
  const apply = (option: Option | undefined, written: string, attached: string | undefined): void => {
    if (!option)
      throw new UsageError(`Unknown option ${written}. Put -- before arguments that start with a dash.`);
    const value = option.value ? (attached ?? rest.shift()) : '';
    if (value === undefined) throw new UsageError(`${written} needs a value: ${written} ${option.value}.`);
    if (!option.value && attached !== undefined) throw new UsageError(`${written} takes no value.`);
    const language = OPTION_GROUPS.find((group) => group.options.includes(option))?.language;
    if (language) options.restricted.push({ written, language });
    Object.assign(options, option.sets(value, options));
  };

  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    if (arg === '--') {
      options.operands.push(...rest.splice(0));
    } else if (arg.startsWith('--')) {
      const [, name, value] = /^--([^=]*)(?:=(.*))?$/s.exec(arg) ?? [];
      apply(
        ALL_OPTIONS.find((option) => option.name === name),
        `--${name}`,
        value,
      );
    } else if (/^-[^\d.]/.test(arg)) {
      for (let at = 1; at < arg.length; at++) {
        const option = ALL_OPTIONS.find(({ letter }) => letter === arg[at]);
        apply(option, `-${arg[at]}`, option?.value ? arg.slice(at + 1) || undefined : undefined);
        if (option?.value) break;
      }
    } else {
      options.operands.push(arg);
    }
  }
  return options;
}

/** That of the program. Throws a UsageError if an option is given that it has no use for. */
export function languageOf(options: Options): Language {
  const { operands, sources, transcript, libraries, restricted } = options;
  const id = options.language ?? likelyLanguage(options);
  const foreign = restricted.find(({ language }) => language !== id);
  if (foreign)
    throw new UsageError(
      `${foreign.written} is for graph rules: a .rules file, a .gps folder or a ZIP of one.`,
    );
  if (id !== 'rsl' && sources.length > 0)
    throw new UsageError(
      `--source is for RSL. ${id === 'rml' ? 'RML reads' : 'Graph rules read'} a source folder as a model, with --data.`,
    );
  if (id !== 'rsl' && transcript !== undefined) throw new UsageError('--transcript is for RSL.');
  if (id === 'rewrite' && libraries.length > 0) throw new UsageError('--library is for RML and RSL.');
  if (id === 'rsl' && operands.length > 1)
    throw new UsageError(
      `RSL takes no arguments, and is given ${operands[1]}. Name code with --source, and data with --data.`,
    );
  if (id === 'rewrite' && operands.length > 1)
    throw new UsageError(
      `A grammar takes no arguments, and is given ${operands[1]}. Name a graph with --start, and data with --data.`,
    );
  return id;
}

function likelyLanguage({ operands, sources }: Options): Language {
  const file = operands.at(0);
  if (file === undefined) return sources.length > 0 ? 'rsl' : 'rml';
  if (/\.rml$/i.test(file)) return 'rml';
  if (/\.rsl$/i.test(file)) return 'rsl';
  return /\.(rules|gps|zip)[\\/]*$/i.test(file) || isFile(`${file}/system.properties`) ? 'rewrite' : 'rml';
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function helpText(command: string): string {
  const rowOf = ({ letter, name, value, help }: Option): string => {
    const forms = `${letter ? `-${letter},` : '   '} --${name}${value ? ` ${value}` : ''}`;
    return `  ${forms.padEnd(21)} ${help}`;
  };
  const groups = OPTION_GROUPS.map(({ title, options }) => [`${title}:`, ...options.map(rowOf)].join('\n'));
  return `Usage: ${command} [OPTION]... FILE [ARGUMENT]...

Reads relations as RSF from standard input, then runs the RML or RSL program in FILE.
An RML program sees each ARGUMENT as $1, $2 and so on. If FILE is a grammar of graph
rules (a .rules file, a .gps folder or a ZIP of one), prints its state space as RSF.

${groups.join('\n\n')}

The exit status is 1 after an error, the program's own after EXIT, and otherwise 0.
Example: ${command} cycles.rml < model.rsf
`;
}
