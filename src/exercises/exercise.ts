import type { Key } from '../formats/keys';
import { mainFileName, type LanguageId } from '../languages';
import type { TextFile } from '../seam/service';
import type { DataFile } from '../workspace/workspace';

export interface Exercise {
  /** Unique within its lesson or sheet. Progress and answers are stored under it. */
  readonly id: string;
  readonly title: string;
  /** Markdown. */
  readonly task: string;
  readonly data: readonly DataFile[];
  readonly language: LanguageId;
  /** The program's other files, which the solution and the answer share. */
  readonly libraries: readonly TextFile[];
  /** These two, like an answer, are texts for the main file. */
  readonly starter: string;
  readonly solution: string;
  /** The relation variable that is compared at the end of the run. */
  readonly relation: string;
  /** What generated data must satisfy: a formula, or statements that assign Valid(). Empty for none. */
  readonly constraints: string;
  /** The keys and foreign keys that generated data keeps. If absent, those that the data declares or names as such. */
  readonly keys?: readonly Key[] | undefined;
  readonly hints: readonly string[];
}

/** A lesson, or a teacher's sheet. */
export interface Sheet {
  readonly id: string;
  readonly title: string;
  /** That of its exercises, where they name no other. */
  readonly language: LanguageId;
  /** Markdown, shown above the exercises. */
  readonly text: string;
  readonly exercises: readonly Exercise[];
}

/** The files of the program that has `text` as its main file. */
export function programOf({ language, libraries }: Exercise, text: string): TextFile[] {
  return [{ name: mainFileName(language), text }, ...libraries];
}
