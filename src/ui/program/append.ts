import { PROGRAM_FILE } from '../../session/names';
import { goTo } from '../state/places';
import { run } from '../state/run';
import { useWorkspace } from '../state/workspace';

/** Adds statements at the end of the program, runs it, and shows the relation that they assign. */
export function addToProgram(statements: string, relation: string | undefined): void {
  const { program, view } = useWorkspace.getState();
  const before = program.trim() === '' ? '' : `${program.trimEnd()}\n\n`;
  const shown =
    relation === undefined
      ? { ...view, tab: 'text' as const }
      : { tab: view.tab, relation: `variable:${relation}` };
  useWorkspace.setState({ program: before + statements, view: shown });
  const line = before.split('\n').length;
  goTo(PROGRAM_FILE, { line, column: 1, endLine: line, endColumn: 1 });
  void run();
}
