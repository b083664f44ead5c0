import { readSheet } from '../../../exercises/documents';
import type { OpenWorkspace } from '../../../workspace/storage/autosaver';
import { usePanels } from '../stores/panels';
import { answerTo } from './answers';
import { importSheet, turnTo } from './sheets';

/**
 * Reads a sheet from a link or a file. The function that it returns stores and shows it, and gives a student the answer
 * to its first exercise.
 */
export function sheetOpener(document: unknown): () => Promise<OpenWorkspace | undefined> {
  const sheet = readSheet(document);
  const kind = sheet.editable ? 'own' : 'received';
  return async () => {
    importSheet(kind, sheet);
    turnTo({ kind, id: sheet.id });
    usePanels.setState({ side: 'learn' });
    const first = sheet.exercises.at(0);
    return first && !sheet.editable ? answerTo(sheet, first) : undefined;
  };
}
