import { Download, Ellipsis, Library, WandSparkles } from 'lucide-react';
import { LIBRARY_FILE, PROGRAM_FILE } from '../../session/names';
import { textOfFile } from '../../workspace/files';
import { Editor } from '../editor/Editor';
import { askLanguage, subjectOf } from '../engine/editor-services';
import { notify } from '../state/notices';
import { goTo, usePlaces } from '../state/places';
import { setText, useWorkspace } from '../state/workspace';
import { download } from '../widgets/files';
import { FileTabs } from '../widgets/FileTabs';
import { Menu, MenuItem } from '../widgets/Menu';

const FILES = [
  {
    name: PROGRAM_FILE,
    title: 'Program',
    placeholder: 'Write RML here, such as PRINT R(x, y); Ctrl+Space suggests.',
  },
  { name: LIBRARY_FILE, title: 'Library', placeholder: 'PROCEDURE definitions that the program can call' },
];

async function format(file: string): Promise<void> {
  const workspace = useWorkspace.getState();
  const text = await askLanguage((service) => service.format(subjectOf(workspace, file)));
  if (text === undefined)
    notify({
      topic: 'editor',
      tone: 'info',
      text: 'Mend the syntax errors first; then the program can be formatted.',
    });
  else if (workspace === useWorkspace.getState()) setText(file, text);
}

export function ProgramPane() {
  const args = useWorkspace((workspace) => workspace.args);
  const hasLibrary = useWorkspace((workspace) => workspace.library !== '');
  const file = usePlaces((places) => places.programFile);
  const { title, placeholder } = FILES[file === LIBRARY_FILE ? 1 : 0];
  return (
    <section className="pane program" aria-label="Program">
      <div className="pane-bar">
        {hasLibrary || file === LIBRARY_FILE ? (
          <FileTabs label="Program files" files={FILES} current={file} onChoose={goTo} />
        ) : (
          <h2 className="pane-title">Program</h2>
        )}
        <span className="spacer" />
        <label className="labelled">
          Arguments
          <input
            className="field arguments"
            value={args}
            spellCheck={false}
            onChange={(event) => useWorkspace.setState({ args: event.target.value })}
          />
        </label>
        <Menu icon={Ellipsis} label="Program actions">
          <MenuItem icon={WandSparkles} onSelect={() => void format(file)}>
            Format
          </MenuItem>
          <MenuItem icon={Library} onSelect={() => goTo(LIBRARY_FILE)}>
            Procedure library
          </MenuItem>
          <MenuItem
            icon={Download}
            onSelect={() => download(file, textOfFile(useWorkspace.getState(), file) ?? '')}
          >
            Download {file}
          </MenuItem>
        </Menu>
      </div>
      <Editor key={file} file={file} label={`${title} editor`} placeholder={placeholder} />
    </section>
  );
}
