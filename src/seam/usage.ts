import type { Diagnostic } from '../text/diagnostic';
import type { ProgramSource } from './engine';
import type { LanguageOption } from './options';

/** How a language's programs are named, told from others and given options. */
export interface Usage {
  /** What it is for, in a few words for a menu. */
  readonly purpose: string;
  /** How a message names it: "--start is for …". */
  readonly inMessages: string;
  /** What one of its programs is called. */
  readonly noun: string;
  /** Its heading in the command line's help. */
  readonly optionsTitle: string;
  readonly options: readonly LanguageOption[];
  /** Set if a program takes no arguments on the command line: the sentences that refuse one. */
  refuseArgument?(argument: string): string;
  /** Set if a program may also be a folder, or a ZIP of one. The language then has a Converter. */
  readonly folder?: {
    readonly ending: string;
    /** A folder with a file of this name is a program, whatever its own ending. */
    readonly marker: string;
    /** Whether the file at this path in the folder is a part of the program. */
    holds(path: string): boolean;
  };
  /** For a language that reads code: the program that source files open with. */
  readonly programForCode?: string;
}

/** Turns a program that is a folder into a text, and back. */
export interface Converter {
  /** A text stays as it is. `isForeign` is set if the files hold no program of this language at all. */
  asText(source: ProgramSource): string | { readonly fault: Diagnostic; readonly isForeign: boolean };
  /** A copy of the program, with its settings built in. Undefined if an error has joined `diagnostics`. */
  copy(
    source: ProgramSource,
    form: 'text' | 'folder',
    diagnostics: Diagnostic[],
  ): string | readonly { readonly name: string; readonly content: string }[] | undefined;
}
