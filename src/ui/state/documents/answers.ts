// Each answer is an ordinary stored workspace.

import type { Counterexample } from '../../../exercises/checking/verdict';
import { ANSWERS_EXTENSION, type Answers } from '../../../exercises/documents';
import { programOf, type Exercise, type Sheet } from '../../../exercises/exercise';
import { LANGUAGES } from '../../../languages';
import { listed } from '../../../text/words';
import { toFile } from '../../../workspace/document';
import { mainTextOf } from '../../../workspace/files';
import type { OpenWorkspace } from '../../../workspace/storage/autosaver';
import type { Workspace } from '../../../workspace/workspace';
import { notifyError } from '../../foundations/notices';
import { download } from '../../foundations/widgets/download';
import { checker } from '../workers/checker';
import { autosaver, findWorkspace } from './saving';
import { answerId } from './sheets';

/** With the starter as its main file, unless another `text` is given. */
export function workspaceFor(exercise: Exercise, text = exercise.starter): Workspace {
  const { title, language, data } = exercise;
  return {
    name: title,
    language,
    program: programOf(exercise, text),
    data,
    args: '',
    view: { tab: LANGUAGES[language].playTab ?? 'table' },
  };
}

/** The answer so far, or a new one. If a stored one cannot be read, the autosaver keeps the new one beside it. */
export async function answerTo(sheet: Sheet, exercise: Exercise): Promise<OpenWorkspace> {
  const id = answerId(sheet, exercise);
  const answer = (await findWorkspace(id).catch(() => undefined)) ?? {
    id,
    workspace: workspaceFor(exercise),
  };
  if (!answer.saved) void autosaver.keep(answer);
  return answer;
}

export async function downloadAnswers(sheet: Sheet, student: string): Promise<void> {
  const answers: Answers['answers'] = [];
  const unread: string[] = [];
  for (const exercise of sheet.exercises) {
    try {
      const answer = await findWorkspace(answerId(sheet, exercise));
      if (answer) answers.push({ exercise: exercise.id, program: mainTextOf(answer.workspace) });
    } catch {
      unread.push(`“${exercise.title}”`);
    }
  }
  const file = toFile('answers', { sheet: sheet.id, student, answers });
  download(`${student} - ${sheet.title}${ANSWERS_EXTENSION}`, file, 'application/json');
  if (unread.length > 0)
    notifyError(
      'sheet',
      `The file has no answer to ${listed(unread)}, since the browser’s storage could not be read.`,
    );
}

/** The parts of an exercise that a teacher writes in the editors, with the keys that the data suggests. */
export async function solutionIn({
  language,
  program: [main, ...libraries],
  data,
}: Workspace): Promise<Pick<Exercise, 'language' | 'solution' | 'libraries' | 'data' | 'keys'>> {
  const proposals = await checker.proposeKeys(data).catch(() => undefined);
  const keys = proposals?.filter(({ evidence }) => evidence !== 'by chance').map(({ key }) => key);
  return { language, solution: main.text, libraries, data, keys };
}

export function withCounterexample(workspace: Workspace, { data }: Counterexample): Workspace {
  const code = workspace.data.filter((file) => file.code);
  return { ...workspace, data: [{ name: 'counterexample.rsf', text: data }, ...code] };
}
