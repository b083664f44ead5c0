import { LANGUAGES } from '../../../languages';
import type { Addition } from '../../../seam/engine';
import { withText } from '../../../workspace/files';
import { addProgramFile } from '../stores/file-actions';
import { goToLine } from '../stores/places';
import { useWorkspace } from '../stores/workspace';
import { run } from './runner';

/** The first file of RML beside a program that is simulated. */
export const CHECKS_FILE = 'checks.rml';

/** Adds text at the end of the main file, or of its checks, runs the program, and shows the relation that the text computes. */
export function addToProgram({ text, key }: Addition): void {
  const { hasChecks } = LANGUAGES[useWorkspace.getState().language];
  if (hasChecks && useWorkspace.getState().program.length === 1)
    addProgramFile({ name: CHECKS_FILE, text: '' });
  const workspace = useWorkspace.getState();
  const main = workspace.program[hasChecks ? 1 : 0];
  const before = main.text.trim() === '' ? '' : `${main.text.trimEnd()}\n\n`;
  const view =
    key === undefined
      ? { ...workspace.view, tab: 'text' as const }
      : { tab: workspace.view.tab, relation: key };
  useWorkspace.setState({ ...withText(workspace, main.name, before + text), view });
  goToLine(main.name, before.split('\n').length);
  void run();
}
