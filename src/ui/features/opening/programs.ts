// Where a program that the person opens goes.

import { LANGUAGES, type LanguageId } from '../../../languages';
import type { TextFile } from '../../../seam/service';
import { mainTextOf, textOfFile, withMainText, withText } from '../../../workspace/files';
import { createWorkspace, type Workspace } from '../../../workspace/workspace';
import { notify } from '../../foundations/notices';
import { openNew } from '../../state/documents/navigation';
import { useSaving } from '../../state/documents/saving';
import { changeWithUndo } from '../../state/documents/undo';
import { goTo } from '../../state/stores/places';
import { useWorkspace } from '../../state/stores/workspace';

/** A new version of a file replaces the old one. Any other program leaves the person's own alone. */
export function openProgram(file: TextFile, language: LanguageId): void {
  const workspace = useWorkspace.getState();
  const earlier = earlierVersionOf(file, language, workspace);
  if (earlier === undefined) return openAsAnother(file, language);
  goTo(earlier);
  if (textOfFile(workspace, earlier) === file.text)
    return notify({ topic: 'open', tone: 'info', text: `${file.name} has not changed.` });
  changeWithUndo(withText(workspace, earlier, file.text), {
    topic: 'opened program',
    text: `Replaced ${file.name} with its new version.`,
    alternatives: [{ label: 'Keep both', run: () => openAsAnother(file, language) }],
  });
}

/** Its name in the workspace. The main file is called the same in every workspace, which is named after it instead. */
function earlierVersionOf(
  { name }: TextFile,
  language: LanguageId,
  workspace: Workspace,
): string | undefined {
  const [main, ...libraries] = workspace.program;
  if (libraries.some((library) => library.name === name)) return name;
  const isMain = language === workspace.language && withoutExtension(name) === workspace.name;
  return isMain && main.text.trim() !== '' ? main.name : undefined;
}

/** It gets a workspace with the same data, unless the open one has no program of the person's. */
function openAsAnother({ name: fileName, text }: TextFile, language: LanguageId): void {
  const workspace = useWorkspace.getState();
  const name = withoutExtension(fileName);
  const isOwnProgram = useSaving.getState().current && mainTextOf(workspace).trim() !== '';
  // Data would take the place of the program's own start graph.
  if (LANGUAGES[language].hasOwnData) openNew(createWorkspace(name, text, '', language));
  else if (language !== workspace.language)
    openNew({ ...createWorkspace(name, text, '', language), data: workspace.data });
  else if (isOwnProgram) openNew({ ...withMainText(workspace, text), name });
  else useWorkspace.setState({ ...withMainText(workspace, text), name });
}

export function withoutExtension(name: string): string {
  return name.replace(/\.\w+$/, '');
}
