import { Download, Ellipsis, Library, Pencil, Trash2, WandSparkles } from 'lucide-react';
import { useState } from 'react';
import { Editor } from '../editor/Editor';
import { subjectOf } from '../engine/editor-services';
import { FillButton } from '../shell/FillButton';
import { addProgramFile, removeProgramFile, renameFile } from '../state/file-actions';
import { useFilledClass } from '../state/panels';
import { goTo, usePlaces } from '../state/places';
import { setText, useLanguage, useWorkspace } from '../state/workspace';
import { download } from '../widgets/download';
import { FileTabs } from '../widgets/FileTabs';
import { Menu, MenuItem } from '../widgets/Menu';
import { NameField } from '../widgets/NameField';
import { formatted } from './format';

async function format(file: string): Promise<void> {
  const workspace = useWorkspace.getState();
  const text = await formatted(subjectOf(workspace, file));
  if (text !== undefined && workspace === useWorkspace.getState()) setText(file, text);
}

export function ProgramPane() {
  const args = useWorkspace((workspace) => workspace.args);
  const files = useWorkspace((workspace) => workspace.program);
  const chosen = usePlaces((places) => places.programFile);
  const { extension, hints } = useLanguage();
  const filled = useFilledClass('program');
  const [renaming, setRenaming] = useState(false);
  const [main, ...libraries] = files;
  const file = libraries.find(({ name }) => name === chosen) ?? main;

  function rename(typed: string | undefined): void {
    setRenaming(false);
    if (typed) renameFile(file.name, typed);
  }

  return (
    <section className={`pane program ${filled}`} aria-label="Program">
      <div className="pane-bar">
        {libraries.length === 0 && <h2 className="pane-title">Program</h2>}
        {renaming && <NameField label="File name" name={file.name} onDone={rename} />}
        {libraries.length > 0 && !renaming && (
          <FileTabs
            label="Program files"
            files={[{ ...main, title: 'Program' }, ...libraries]}
            current={file.name}
            onChoose={goTo}
          />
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
          <MenuItem icon={WandSparkles} onSelect={() => void format(file.name)}>
            Format
          </MenuItem>
          <MenuItem icon={Library} onSelect={() => addProgramFile({ name: `library${extension}`, text: '' })}>
            New library file
          </MenuItem>
          <MenuItem icon={Download} onSelect={() => download(file.name, file.text)}>
            Download {file.name}
          </MenuItem>
          {file !== main && (
            <>
              <MenuItem icon={Pencil} onSelect={() => setRenaming(true)}>
                Rename
              </MenuItem>
              <MenuItem icon={Trash2} onSelect={() => removeProgramFile(file)}>
                Remove
              </MenuItem>
            </>
          )}
        </Menu>
        <FillButton pane="program" />
      </div>
      <Editor
        key={file.name}
        file={file.name}
        label={file === main ? 'Program editor' : 'Library editor'}
        placeholder={file === main ? hints.emptyMainFile : hints.emptyLibrary}
      />
    </section>
  );
}
