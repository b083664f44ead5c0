// A sheet and a student's answers, as files and links.

import * as v from 'valibot';
import { DATA, DocumentError, fromDocument, toDocument } from '../workspace/document';
import type { Sheet } from './exercise';

export const SHEET_EXTENSION = '.sheet.json';
export const ANSWERS_EXTENSION = '.answers.json';

const SHEET = v.object({
  id: v.string(),
  title: v.string(),
  text: v.string(),
  /** Set in the teacher's own copy, which the page opens for editing. */
  editable: v.optional(v.boolean(), false),
  exercises: v.array(
    v.object({
      id: v.string(),
      title: v.string(),
      task: v.string(),
      data: DATA,
      library: v.string(),
      starter: v.string(),
      sealed: v.string(),
      relation: v.string(),
      constraints: v.string(),
      hints: v.array(v.string()),
    }),
  ),
});

const ANSWERS = v.object({
  sheet: v.string(),
  student: v.string(),
  answers: v.array(v.object({ exercise: v.string(), program: v.string() })),
});

export type Answers = v.InferOutput<typeof ANSWERS>;

/** The solution is in Base64, which keeps it from a glance and from nobody who tries. */
export function sheetDocument({ id, title, text, exercises }: Sheet, editable: boolean): object {
  const seal = (solution: string): string =>
    btoa(Array.from(new TextEncoder().encode(solution), (byte) => String.fromCharCode(byte)).join(''));
  return toDocument('sheet', {
    id,
    title,
    text,
    editable,
    exercises: exercises.map(({ solution, ...exercise }) => ({ ...exercise, sealed: seal(solution) })),
  });
}

export function readSheet(document: unknown): Sheet & { readonly editable: boolean } {
  const sheet = fromDocument('sheet', SHEET, document);
  const unseal = (sealed: string): string => {
    try {
      return new TextDecoder().decode(Uint8Array.from(atob(sealed), (char) => char.charCodeAt(0)));
    } catch {
      throw new DocumentError('A solution in it is damaged.');
    }
  };
  return {
    ...sheet,
    exercises: sheet.exercises.map(({ sealed, ...exercise }) => ({ ...exercise, solution: unseal(sealed) })),
  };
}

export function readAnswers(document: unknown): Answers {
  return fromDocument('answers', ANSWERS, document);
}
