/** What the page knows of a language before any of its code has loaded. It is on the first screen, so it stays small. */
export interface LanguageInfo {
  readonly title: string;
  /** Of its files, with the dot. */
  readonly extension: string;
  readonly colouring: Colouring;
  /** A relation's name as a program has to write it. */
  spell(name: string): string;
  /** Shown where there is nothing else to show. */
  readonly hints: {
    readonly emptyMainFile: string;
    readonly emptyLibrary: string;
    readonly emptyQuery: string;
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
