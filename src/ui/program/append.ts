import type { Addition } from '../../language/engine';
import { withMainText } from '../../workspace/files';
import { run } from '../running/runner';
import { goTo } from '../state/places';
import { useWorkspace } from '../state/workspace';

/** Adds text at the end of the main file, runs the program, and shows the relation that the text computes. */
export function addToProgram({ text, key }: Addition): void {
  const workspace = useWorkspace.getState();
  const [main] = workspace.program;
  const before = main.text.trim() === '' ? '' : `${main.text.trimEnd()}\n\n`;
  const view =
    key === undefined
      ? { ...workspace.view, tab: 'text' as const }
      : { tab: workspace.view.tab, relation: key };
  useWorkspace.setState({ ...withMainText(workspace, before + text), view });
  const line = before.split('\n').length;
  goTo(main.name, { line, column: 1, endLine: line, endColumn: 1 });
  void run();
}
