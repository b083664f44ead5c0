import { readSheet, sheetDocument } from '../../lessons/documents';
import type { Sheet } from '../../lessons/exercise';
import type { OpenWorkspace } from '../../workspace/storage/autosaver';
import { randomId } from '../../workspace/storage/workspace-store';
import { usePanels } from '../state/panels';
import { answerTo } from './answers';
import { keepSheet, turnTo, useCourse } from './course';

/**
 * Reads a sheet from a link or a file. The function that it returns stores and shows it, and gives a student the answer
 * to its first exercise.
 */
export function sheetOpener(document: unknown): () => Promise<OpenWorkspace | undefined> {
  const sheet = readSheet(document);
  const kind = sheet.editable ? 'own' : 'received';
  return async () => {
    const earlier = sheet.editable && useCourse.getState().own.find(({ id }) => id === sheet.id);
    if (earlier && differ(earlier, sheet))
      keepSheet('own', { ...earlier, id: randomId(), title: `${earlier.title} (before the import)` });
    keepSheet(kind, sheet);
    turnTo({ kind, id: sheet.id });
    usePanels.setState({ side: 'learn' });
    const first = sheet.exercises.at(0);
    return first && !sheet.editable ? answerTo(sheet, first) : undefined;
  };
}

function differ(one: Sheet, other: Sheet): boolean {
  // Reading puts the fields in one order.
  const [a, b] = [one, other].map((sheet) => JSON.stringify(readSheet(sheetDocument(sheet, true))));
  return a !== b;
}
