// A sheet and a student's answers, as files and links.

import * as v from 'valibot';
import { isLanguage, LANGUAGE_IDS } from '../languages';
import { DocumentError, FROM_NEWER_RELEASE, fromDocument, toDocument } from '../workspace/document';
import { DATA, LIBRARY_OF_VERSION_1, PROGRAM_FILES } from '../workspace/workspace-document';
import type { Sheet } from './exercise';

export const SHEET_EXTENSION = '.sheet.json';
export const ANSWERS_EXTENSION = '.answers.json';

const SHEET_FIELDS = {
  id: v.string(),
  title: v.string(),
  language: v.picklist(LANGUAGE_IDS),
  text: v.string(),
  /** Set in the teacher's own copy, which the page opens for editing. */
  editable: v.optional(v.boolean(), false),
};

const EXERCISE_FIELDS = {
  id: v.string(),
  title: v.string(),
  /** The sheet's, if absent. */
  language: v.optional(v.string()),
  task: v.string(),
  data: DATA,
  starter: v.string(),
  sealed: v.string(),
  relation: v.string(),
  constraints: v.string(),
  hints: v.array(v.string()),
};

const SHEET_VERSION_1 = v.object({
  ...SHEET_FIELDS,
  exercises: v.array(
    v.pipe(
      v.object({ ...EXERCISE_FIELDS, library: LIBRARY_OF_VERSION_1 }),
      v.transform(({ library, ...rest }) => ({ ...rest, libraries: library })),
    ),
  ),
});

const COLUMNS = { relation: v.string(), columns: v.array(v.pipe(v.number(), v.integer(), v.minValue(0))) };
const KEYS = v.array(v.object({ ...COLUMNS, references: v.optional(v.object(COLUMNS)) }));

const SHEET_VERSION_2 = v.object({
  ...SHEET_FIELDS,
  exercises: v.array(v.object({ ...EXERCISE_FIELDS, libraries: PROGRAM_FILES, keys: v.optional(KEYS) })),
});

const ANSWERS = v.object({
  sheet: v.string(),
  student: v.string(),
  answers: v.array(v.object({ exercise: v.string(), program: v.string() })),
});

export type Answers = v.InferOutput<typeof ANSWERS>;

/** The solution is in Base64, which keeps it from a glance and from nobody who tries. */
export function sheetDocument({ id, title, language, text, exercises }: Sheet, editable: boolean): object {
  const seal = (solution: string): string =>
    btoa(Array.from(new TextEncoder().encode(solution), (byte) => String.fromCharCode(byte)).join(''));
  return toDocument('sheet', {
    id,
    title,
    language,
    text,
    editable,
    exercises: exercises.map(({ solution, ...exercise }) => ({ ...exercise, sealed: seal(solution) })),
  });
}

export function readSheet(document: unknown): Sheet & { readonly editable: boolean } {
  const sheet = fromDocument<v.InferOutput<typeof SHEET_VERSION_2>>(
    'sheet',
    [SHEET_VERSION_1, SHEET_VERSION_2],
    document,
  );
  const unseal = (sealed: string): string => {
    try {
      return new TextDecoder().decode(Uint8Array.from(atob(sealed), (char) => char.charCodeAt(0)));
    } catch {
      throw new DocumentError('A solution in it is damaged.');
    }
  };
  return {
    ...sheet,
    exercises: sheet.exercises.map(({ sealed, language = sheet.language, libraries, ...exercise }) => {
      if (!isLanguage(language)) throw new DocumentError(FROM_NEWER_RELEASE);
      return { ...exercise, language, libraries, solution: unseal(sealed) };
    }),
  };
}

export function readAnswers(document: unknown): Answers {
  return fromDocument('answers', [ANSWERS], document);
}
