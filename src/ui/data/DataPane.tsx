import { FolderOpen } from 'lucide-react';
import { useRef } from 'react';
import { decodeText } from '../../formats/decode';
import { Editor } from '../editor/Editor';
import { notify } from '../state/notices';
import { useRun } from '../state/run';
import { useWorkspace } from '../state/workspace';
import { Button } from '../widgets/Button';

async function openFile(file: File): Promise<void> {
  const { text, error } = decodeText(file.name, new Uint8Array(await file.arrayBuffer()));
  if (error)
    notify({ topic: 'open', tone: 'error', text: `${file.name}: ${error.message} ${error.hint ?? ''}` });
  else
    useWorkspace.setState(
      /\.rml$/i.test(file.name) ? { program: text } : { data: [{ name: file.name, text }] },
    );
}

export function DataPane() {
  const [{ name, text }] = useWorkspace((workspace) => workspace.data);
  const diagnostics = useRun((state) => state.diagnostics);
  const picker = useRef<HTMLInputElement>(null);
  return (
    <section className="pane" aria-label="Data">
      <div className="pane-bar">
        <h2 className="pane-title">Data</h2>
        <span className="muted">{name}</span>
        <span className="spacer" />
        <Button icon={FolderOpen} onClick={() => picker.current?.click()}>
          Open file
        </Button>
        <input
          type="file"
          hidden
          ref={picker}
          onChange={({ target }) => {
            for (const file of target.files ?? []) void openFile(file);
            target.value = '';
          }}
        />
      </div>
      <Editor
        key={name}
        file={name}
        label="Data editor"
        language="rsf"
        text={text}
        placeholder="One tuple on each line, for example: Eats heron frog"
        diagnostics={diagnostics}
        onChange={(changed) => useWorkspace.setState({ data: [{ name, text: changed }] })}
      />
    </section>
  );
}
