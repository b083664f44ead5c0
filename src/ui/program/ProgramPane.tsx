import { PROGRAM_FILE } from '../../session/names';
import { Editor } from '../editor/Editor';
import { useRun } from '../state/run';
import { useWorkspace } from '../state/workspace';

export function ProgramPane() {
  const program = useWorkspace((workspace) => workspace.program);
  const args = useWorkspace((workspace) => workspace.args);
  const diagnostics = useRun((state) => state.diagnostics);
  return (
    <section className="pane" aria-label="Program">
      <div className="pane-bar">
        <h2 className="pane-title">Program</h2>
        <span className="spacer" />
        <label className="labelled">
          Arguments
          <input
            className="field arguments"
            value={args}
            placeholder="$1 $2 …"
            spellCheck={false}
            onChange={(event) => useWorkspace.setState({ args: event.target.value })}
          />
        </label>
      </div>
      <Editor
        file={PROGRAM_FILE}
        label="Program editor"
        language="rml"
        text={program}
        placeholder="Write RML here, for example: PRINT Eats(x, y);"
        diagnostics={diagnostics}
        onChange={(text) => useWorkspace.setState({ program: text })}
      />
    </section>
  );
}
