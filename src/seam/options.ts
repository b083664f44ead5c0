// A language's own options. One table serves the command line and its help, the page's Arguments, and the library.

import { listed } from '../text/words';

/** The values of a language's options, by their keys. */
export type Settings = Readonly<Record<string, unknown>>;

interface Choice {
  /** How a message starts that is about it: "The strategy". */
  readonly what: string;
  readonly choices: readonly string[];
}

interface WholeNumber {
  readonly what: string;
  readonly least: number;
  readonly most: number;
}

export interface LanguageOption {
  /** Without its dashes. */
  readonly name: string;
  /** Its name in the settings and in the library. Several options may set one key. */
  readonly key: string;
  readonly help: string;
  /** What the help calls its value, if it takes one. */
  readonly value?: string;
  /** What its setting may be, if not any text. A `list` grows each time that the option is given. */
  readonly takes?: 'list' | Choice | WholeNumber;
  /** The setting of an option that takes no value. */
  readonly gives?: true | string | readonly never[];
  /** Settings that go with it on a command line, unless they are given. */
  readonly implies?: Settings;
  /** It may stand in the page's Arguments. */
  readonly isInPage?: boolean;
  /** Set if a link that left it out would mean something else: the sentences that refuse such a link. */
  readonly whyNoLink?: string;
}

/** A command line, or the page's Arguments, cannot be read. */
export class UsageError extends Error {
  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

export function oneOf<Text extends string>(text: string, choices: readonly Text[], what: string): Text {
  const choice = choices.find((each) => each === text.toLowerCase());
  if (choice) return choice;
  throw new UsageError(`${what} must be ${listed(choices, 'or')}, not "${text}".`);
}

export function wholeNumber(text: string, least: number, most: number, what: string): number {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new UsageError(`${what} must be a whole number from ${least} to ${most}, not "${text}".`);
}

/** `settings` after one more option of the `table`, with the text that follows it. */
export function withOption(
  table: readonly LanguageOption[],
  settings: Settings,
  option: LanguageOption,
  text: string,
): Settings {
  const { key, gives, implies } = option;
  const earlier = settings[key];
  if (typeof gives === 'string' && (earlier ?? gives) !== gives) {
    const rivals = table.filter((other) => other.key === key).map(({ name }) => `--${name}`);
    throw new UsageError(`${listed(rivals)} exclude each other.`);
  }
  return { ...implies, ...settings, [key]: gives ?? valueOf(option, text, earlier) };
}

function valueOf({ takes }: LanguageOption, text: string, earlier: unknown): unknown {
  if (!takes) return text;
  if (takes === 'list') return [...((earlier as string[] | undefined) ?? []), text];
  return 'choices' in takes
    ? oneOf(text, takes.choices, takes.what)
    : wholeNumber(text, takes.least, takes.most, takes.what);
}

/** Reads the page's Arguments. Stored workspaces may have numbers beyond the command line's ranges, so any will do. */
export function readArguments(table: readonly LanguageOption[], args: readonly string[]): Settings {
  const options = table.filter(({ isInPage }) => isInPage);
  const rest = args.flatMap((arg) => /^(--[\w-]+)=(.*)$/s.exec(arg)?.slice(1) ?? arg);
  let settings: Settings = {};
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const option = options.find(({ name }) => `--${name}` === word);
    if (!option)
      throw new UsageError(
        `${word} is no option.`,
        `There are ${listed(options.map(({ name }) => `--${name}`))}.`,
      );
    const text = option.value ? rest.shift() : '';
    if (text === undefined) throw new UsageError(`${word} needs a value.`);
    if (isNumeric(option) && !/^\d{1,10}$/.test(text)) throw new UsageError(`${word} needs a whole number.`);
    const read = isNumeric(option) ? { ...option, takes: { what: word, least: 0, most: Infinity } } : option;
    settings = withOption(options, settings, read, text);
  }
  return settings;
}

/** The page's Arguments for these settings. */
export function argumentsOf(table: readonly LanguageOption[], settings: object): string[] {
  return table.flatMap(({ name, key, gives, isInPage }) => {
    const setting = (settings as Settings)[key];
    if (!isInPage || setting === undefined) return [];
    if (gives !== undefined) return JSON.stringify(gives) === JSON.stringify(setting) ? [`--${name}`] : [];
    return [setting as string | number | string[]].flat().flatMap((value) => [`--${name}`, String(value)]);
  });
}

/** Throws a TypeError unless a caller of the library has given each setting a value that it can have. */
export function checkSettings(table: readonly LanguageOption[], settings: Settings): void {
  for (const option of table) {
    const { key, takes } = option;
    const setting = settings[key];
    if (setting === undefined) continue;
    if (takes === 'list' && !Array.isArray(setting)) throw new TypeError(`${key} must be a list of names.`);
    if (isNumeric(option) && setting !== null && !(Number.isInteger(setting) && Number(setting) >= 0))
      throw new TypeError(`${key} must be a whole number.`);
    const choices = typeof takes === 'object' && 'choices' in takes ? takes.choices : undefined;
    if (choices && !choices.includes(setting as string))
      throw new TypeError(`There is no ${key} ${JSON.stringify(setting)}.`);
  }
}

function isNumeric({ takes }: LanguageOption): boolean {
  return typeof takes === 'object' && 'least' in takes;
}
