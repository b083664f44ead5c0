// Where the person is in the course, and what the browser keeps of it.

import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import { readSheet, sheetDocument } from '../../lessons/documents';
import type { Exercise, Sheet } from '../../lessons/exercise';
import { keysStartingWith, onChangeElsewhere, recall, remember } from '../../workspace/storage/local';
import { notify } from '../state/notices';
import { setPassed } from '../state/progress';

/** A sheet is `received` by a student, or the teacher's `own`. */
export type Shelf = 'received' | 'own';

export interface Page {
  readonly kind: 'lesson' | 'preview' | Shelf;
  readonly id: string;
}

interface Course extends Record<Shelf, readonly Sheet[]> {
  /** Undefined for the list of contents. */
  readonly page: Page | undefined;
}

/** The id of the workspace that holds the person's answer. */
export function answerId(sheet: Sheet, exercise: Exercise): string {
  return `exercise.${sheet.id}.${exercise.id}`;
}

/** One that this release cannot read stays in storage. */
function storedSheets(shelf: Shelf): Sheet[] {
  return keysStartingWith(`sheet.${shelf}.`).flatMap((key) => {
    try {
      return readSheet(recall(key));
    } catch {
      return [];
    }
  });
}

const stored = (): Omit<Course, 'page'> => ({
  received: storedSheets('received'),
  own: storedSheets('own'),
});

export const useCourse = create<Course>(() => ({ ...stored(), page: recall('page') as Page | undefined }));

onChangeElsewhere('sheet.', () => useCourse.setState(stored()));

export function turnTo(page: Page | undefined): void {
  remember('page', page);
  useCourse.setState({ page });
}

/** A tick speaks of the exercise as it was checked, so it goes when that changes. */
function dropOutdatedTicks(earlier: Sheet, sheet: Sheet): void {
  const checked = ({ solution, library, relation, constraints, data }: Exercise): unknown[] => [
    solution,
    library,
    relation,
    constraints,
    ...data.flatMap((file) => [file.name, file.header, 'text' in file ? file.text : file.model]),
  ];
  for (const exercise of sheet.exercises) {
    const before = earlier.exercises.find(({ id }) => id === exercise.id);
    if (before && !shallow(checked(before), checked(exercise))) setPassed(answerId(sheet, exercise), false);
  }
}

export function keepSheet(shelf: Shelf, sheet: Sheet): void {
  const earlier = useCourse.getState()[shelf].find(({ id }) => id === sheet.id);
  if (earlier) dropOutdatedTicks(earlier, sheet);
  useCourse.setState((course) => ({
    [shelf]: [sheet, ...course[shelf].filter(({ id }) => id !== sheet.id)],
  }));
  if (remember(`sheet.${shelf}.${sheet.id}`, sheetDocument(sheet, shelf === 'own'))) return;
  const advice =
    shelf === 'own' ? 'Download your copy before you leave.' : 'Keep its link or file, to open it again.';
  notify({ topic: 'sheet', tone: 'error', text: `The browser has no room to store this sheet. ${advice}` });
}

export function removeSheet(shelf: Shelf, sheet: Sheet): void {
  remember(`sheet.${shelf}.${sheet.id}`, undefined);
  useCourse.setState((course) => ({ [shelf]: course[shelf].filter(({ id }) => id !== sheet.id) }));
  turnTo(undefined);
  notify({
    topic: 'sheet',
    tone: 'info',
    sticky: true,
    text: `Removed “${sheet.title}”.`,
    action: { label: 'Undo', run: () => keepSheet(shelf, sheet) },
  });
}
