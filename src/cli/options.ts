import { statSync } from 'node:fs';
import { DEFAULT_LANGUAGE, LANGUAGE_IDS, languageOfFile, LANGUAGES, type LanguageId } from '../languages';
import { FOLDER_LANGUAGE, languageOfFolder, usageOf } from '../languages/usages';
import { UsageError, withOption } from '../seam/options';
import { listed } from '../text/words';
import { AFTER_LANGUAGES, BEFORE_LANGUAGES, Options, type Option, type OptionGroup } from './option-table';

const OPTION_GROUPS = [...BEFORE_LANGUAGES, ...LANGUAGE_IDS.map(groupOf), ...AFTER_LANGUAGES];
const ALL_OPTIONS = OPTION_GROUPS.flatMap(({ options }) => options);

function groupOf(language: LanguageId): OptionGroup {
  const { optionsTitle, options } = usageOf(language);
  return {
    title: optionsTitle,
    options: options.map((option) => ({
      ...option,
      sets: (text, { settings, ownOptions }) => ({
        settings: withOption(options, settings, option, text),
        ownOptions: [...ownOptions, option.name],
        ...(option.key === 'convertTo' && { task: 'convert' }),
      }),
    })),
  };
}

/** Reads arguments as GNU getopt does: options may follow operands, and `--` ends them. */
export function parseOptions(args: readonly string[]): Options {
  const options = new Options();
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

/** The files and folders of code that the program is to analyse. */
export function sourcesOf({ settings }: Options): readonly string[] {
  return (settings.sources as string[] | undefined) ?? [];
}

/** That of the program. Throws a UsageError if something is given that it has no use for. */
export function languageOf(options: Options): LanguageId {
  const { operands, libraries, ownOptions } = options;
  const id = options.language ?? likelyLanguage(options);
  const refuse = (option: string, isFor: (language: LanguageId) => boolean, advice = ''): void => {
    const names = LANGUAGE_IDS.filter(isFor).map((language) => usageOf(language).inMessages);
    if (!isFor(id)) throw new UsageError(`--${option} is for ${listed(names)}.${advice}`);
  };
  for (const name of ownOptions)
    refuse(
      name,
      (language) => usageOf(language).options.some((option) => option.name === name),
      name === 'source' ? ' To read a source folder as a model, use --data.' : '',
    );
  if (libraries.length > 0) refuse('library', (language) => !LANGUAGES[language].hasChecks);
  const refusal = operands.length > 1 && usageOf(id).refuseArgument?.(operands[1]);
  if (refusal) throw new UsageError(refusal);
  return id;
}

function likelyLanguage(options: Options): LanguageId {
  const file = options.operands.at(0);
  if (file === undefined)
    return (
      LANGUAGE_IDS.find((id) => sourcesOf(options).length > 0 && LANGUAGES[id].readsCode) ?? DEFAULT_LANGUAGE
    );
  return (
    languageOfFile(file.replace(/[\\/]+$/, '')) ??
    languageOfFolder(file, (name) => isFile(`${file}/${name}`)) ??
    (/\.zip$/i.test(file) ? FOLDER_LANGUAGE : undefined) ??
    DEFAULT_LANGUAGE
  );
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
  const groups = OPTION_GROUPS.filter(({ options }) => options.length > 0).map(({ title, options }) =>
    [`${title}:`, ...options.map(rowOf)].join('\n'),
  );
  return `Usage: ${command} [OPTION]... FILE [ARGUMENT]...

Reads relations as RSF from standard input, then runs the RML or RSL program in FILE.
An RML program sees each ARGUMENT as $1, $2 and so on. If FILE is a grammar of graph
rules (a .rules file, a .gps folder or a ZIP of one), prints its state space as RSF.

${groups.join('\n\n')}

The exit status is 1 after an error, the program's own after EXIT, and otherwise 0.
Example: ${command} cycles.rml < model.rsf
`;
}
