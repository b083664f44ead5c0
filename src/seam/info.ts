export const INSPECT_MODES = [
  'formula',
  'calculus',
  'algebra',
  'sql',
  'steps',
  'dependencies',
  'bdd',
] as const;
export type InspectMode = (typeof INSPECT_MODES)[number];

/** What the page knows of a language before any of its code has loaded. It is on the first screen, so it stays small. */
export interface LanguageInfo {
  readonly title: string;
  /** Of its files, with the dot. */
  readonly extension: string;
  readonly colouring: Colouring;
  /** A relation's name as a program has to write it. */
  spell(name: string): string;
  readonly takesArguments?: boolean;
  /** Whether it analyses source code itself. If not, a source folder is opened as a model. */
  readonly readsCode?: boolean;
  /** A program brings its own data. Any other takes the place of that, and standard input is not read. */
  readonly hasOwnData?: boolean;
  /** It has no libraries. Its other files and its console are in the default language, and ask about what a run has found. */
  readonly hasChecks?: boolean;
  /** What the cursor is in is drawn beside the program. */
  readonly isPictured?: boolean;
  /** Its output is RSF, which a button makes the data of a workspace in the default language. */
  readonly handsOver?: boolean;
  /** The tab in which its programs are played, if that takes the place of Inspect. A workspace opens on it. */
  readonly playTab?: 'simulate';
  /** What its inspector can show. Any relation also has a BDD. */
  readonly inspectModes: readonly InspectMode[];
  /** The text that a new workspace starts with, if any. */
  readonly skeleton?: string;
  /** Shown where there is nothing else to show. */
  readonly hints: {
    readonly emptyMainFile: string;
    readonly emptyLibrary: string;
    readonly emptyArguments?: string;
    /** For a language that has a console. */
    readonly emptyQuery?: string;
    readonly noRelations: string;
    readonly noOutput: string;
  };
}

export type Colour =
  'comment' | 'string' | 'number' | 'keyword' | 'relation' | 'operator' | 'delimiter' | 'identifier';

/** Enough of a language's tokens to colour it, in the editor and in running text. */
export interface Colouring {
  readonly keywords: readonly string[];
  /** Tokens that may span lines. They are tried before the rules. */
  readonly regions: readonly { readonly open: string; readonly close: string; readonly colour: Colour }[];
  /** Tokens within a line, tried in order. A `relation` or an `identifier` that is a keyword is coloured as one. */
  readonly rules: readonly (readonly [RegExp, Colour])[];
  /** What the editor puts before a line to comment it out. */
  readonly lineComment: string;
}
