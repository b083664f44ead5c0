// Where the person is in the course, and the sheets that the browser keeps.

import { shallow } from 'zustand/shallow';
import { readSheet, sheetDocument } from '../../../exercises/documents';
import type { Exercise, Sheet } from '../../../exercises/exercise';
import { DocumentError } from '../../../workspace/document';
import { randomId } from '../../../workspace/random-id';
import {
  keysStartingWith,
  onChangeElsewhere,
  recall,
  recallAsStored,
  remember,
} from '../../../workspace/storage/local';
import { pageStore } from '../../foundations/lifetimes';
import { notifyError, offerUndo } from '../../foundations/notices';
import { setPassed } from '../stores/progress';
import { ANSWER_PREFIX } from './answer-ids';
import { askToPersist } from './save-status';

/** A sheet is `received` by a student, or the teacher's `own`. */
export type SheetRole = 'received' | 'own';

export interface Page {
  readonly kind: 'lesson' | 'preview' | SheetRole;
  readonly id: string;
}

/** A sheet as it is stored, whether or not this release can read it. */
export interface StoredSheet {
  readonly role: SheetRole;
  readonly id: string;
  readonly document: unknown;
}

export interface UnreadableSheet extends StoredSheet {
  readonly problem: string;
}

interface Sheets extends Record<SheetRole, readonly Sheet[]> {
  readonly unreadable: readonly UnreadableSheet[];
}

const ROLES = ['received', 'own'] as const;

/** The id of the workspace that holds the person's answer. */
export function answerId(sheet: Sheet, exercise: Exercise): string {
  return `${ANSWER_PREFIX}${sheet.id}.${exercise.id}`;
}

function keyOf(role: SheetRole, id: string): string {
  return `sheet.${role}.${id}`;
}

/** Sheets that the browser had no room for, by their keys. They live only as long as this page. */
const unstored = new Map<string, StoredSheet>();

/** All sheets, those that found no room included. */
export function sheetDocuments(): StoredSheet[] {
  const stored = ROLES.flatMap((role) =>
    keysStartingWith(keyOf(role, ''))
      .filter((key) => !unstored.has(key))
      .map((key) => ({ role, id: key.slice(keyOf(role, '').length), document: recallAsStored(key) })),
  );
  return [...unstored.values(), ...stored];
}

function readSheets(): Sheets {
  const sheets = { received: [] as Sheet[], own: [] as Sheet[], unreadable: [] as UnreadableSheet[] };
  for (const stored of sheetDocuments()) {
    try {
      sheets[stored.role].push(readSheet(stored.document));
    } catch (error) {
      if (!(error instanceof DocumentError)) throw error;
      sheets.unreadable.push({ ...stored, problem: error.message });
    }
  }
  return sheets;
}

/** Without a `page`, the list of contents is shown. */
export const useCourse = pageStore<Sheets & { readonly page: Page | undefined }>(() => ({
  ...readSheets(),
  page: recall('page') as Page | undefined,
}));

onChangeElsewhere('sheet.', () => useCourse.setState(readSheets()));

addEventListener('beforeunload', (event) => {
  if ([...unstored.values()].some(({ role }) => role === 'own')) event.preventDefault();
});

export function turnTo(page: Page | undefined): void {
  remember('page', page);
  useCourse.setState({ page });
}

export function keepSheet(role: SheetRole, sheet: Sheet): void {
  const earlier = useCourse.getState()[role].find(({ id }) => id === sheet.id);
  if (earlier) dropOutdatedTicks(earlier, sheet);
  useCourse.setState((course) => ({ [role]: [sheet, ...course[role].filter(({ id }) => id !== sheet.id)] }));
  store({ role, id: sheet.id, document: sheetDocument(sheet, role === 'own') });
}

/** Stores a sheet from elsewhere. A version of it that may hold the person's own work is kept beside it. */
export function importSheet(role: SheetRole, sheet: Sheet): void {
  const { own, unreadable } = useCourse.getState();
  const earlier = role === 'own' ? own.find(({ id }) => id === sheet.id) : undefined;
  if (earlier && differ(earlier, sheet))
    keepSheet('own', { ...earlier, id: randomId(), title: `${earlier.title} (before the import)` });
  const damaged = unreadable.find((each) => each.role === role && each.id === sheet.id);
  if (damaged) store({ ...damaged, id: randomId() });
  keepSheet(role, sheet);
  if (damaged) useCourse.setState(readSheets());
}

export function importSheetDocument(stored: StoredSheet): void {
  try {
    importSheet(stored.role, readSheet(stored.document));
  } catch (error) {
    if (!(error instanceof DocumentError)) throw error;
    const present = sheetDocuments().find(({ role, id }) => role === stored.role && id === stored.id);
    if (JSON.stringify(present?.document) !== JSON.stringify(stored.document))
      store(present ? { ...stored, id: randomId() } : stored);
    useCourse.setState(readSheets());
  }
}

export function removeSheet(role: SheetRole, id: string, title: string): void {
  const removed = sheetDocuments().find((stored) => stored.role === role && stored.id === id);
  unstored.delete(keyOf(role, id));
  remember(keyOf(role, id), undefined);
  useCourse.setState(readSheets());
  turnTo(undefined);
  const undo = removed && (() => importSheetDocument(removed));
  offerUndo(`sheet ${id}`, `Removed “${title}”.`, undo);
}

function store(sheet: StoredSheet): void {
  const key = keyOf(sheet.role, sheet.id);
  if (remember(key, sheet.document)) {
    unstored.delete(key);
    askToPersist();
    return;
  }
  unstored.set(key, sheet);
  const advice =
    sheet.role === 'own'
      ? 'Download your copy before you leave.'
      : 'Keep its link or file, to open it again.';
  notifyError('sheet', `The browser has no room to store this sheet. ${advice}`);
}

/** A tick speaks of the exercise as it was checked, so it goes when that changes. */
function dropOutdatedTicks(earlier: Sheet, sheet: Sheet): void {
  const checked = ({ solution, libraries, relation, constraints, keys, data }: Exercise): unknown[] => [
    solution,
    ...libraries.map(({ text }) => text),
    relation,
    constraints,
    JSON.stringify(keys),
    ...data.flatMap((file) => [file.name, file.header, file.group, 'text' in file ? file.text : file.model]),
  ];
  for (const exercise of sheet.exercises) {
    const before = earlier.exercises.find(({ id }) => id === exercise.id);
    if (before && !shallow(checked(before), checked(exercise))) setPassed(answerId(sheet, exercise), false);
  }
}

function differ(one: Sheet, other: Sheet): boolean {
  // Reading puts the fields in one order.
  const normalized = (sheet: Sheet): string => JSON.stringify(readSheet(sheetDocument(sheet, true)));
  return normalized(one) !== normalized(other);
}
