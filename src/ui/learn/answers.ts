// Each answer is an ordinary stored workspace.

import { ANSWERS_EXTENSION, type Answers } from '../../lessons/documents';
import type { Exercise, Sheet } from '../../lessons/exercise';
import { toFile } from '../../workspace/document';
import type { OpenWorkspace } from '../../workspace/storage/autosaver';
import type { Workspace } from '../../workspace/workspace';
import { autosaver, useSaving } from '../documents/saving';
import { download } from '../widgets/files';
import { answerId } from './course';

export function workspaceFor({ title, starter, library, data }: Exercise): Workspace {
  return { name: title, program: starter, library, data, args: '', view: { tab: 'table' } };
}

async function findAnswer(id: string): Promise<OpenWorkspace | undefined> {
  const { held } = useSaving.getState();
  return held?.id === id ? held : autosaver.find(id).catch(() => undefined);
}

/** The answer so far, or a new one. */
export async function answerTo(sheet: Sheet, exercise: Exercise): Promise<OpenWorkspace> {
  const id = answerId(sheet, exercise);
  const held = (await findAnswer(id)) ?? { id, workspace: workspaceFor(exercise) };
  if (!held.saved) void autosaver.keep(held);

  return held;
}

export async function downloadAnswers(sheet: Sheet, student: string): Promise<void> {
  const answers: Answers['answers'] = [];
  for (const exercise of sheet.exercises) {
    const held = await findAnswer(answerId(sheet, exercise));
    if (held) answers.push({ exercise: exercise.id, program: held.workspace.program });
  }
  const file = toFile('answers', { sheet: sheet.id, student, answers });
  download(`${student} - ${sheet.title}${ANSWERS_EXTENSION}`, file, 'application/json');
}
