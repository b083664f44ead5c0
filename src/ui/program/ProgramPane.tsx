import { ChevronDown, Ellipsis } from 'lucide-react';
import { useState } from 'react';
import { EMBEDDED } from '../documents/navigation';
import { Editor } from '../editor/Editor';
import { FillButton } from '../shell/FillButton';
import { renameFile } from '../state/file-actions';
import { useFilledClass } from '../state/panels';
import { goTo, usePlaces } from '../state/places';
import { useLanguage, useWorkspace } from '../state/workspace';
import { FileTabs } from '../widgets/FileTabs';
import { LoadingMenu } from '../widgets/Menu';
import { NameField } from '../widgets/NameField';

export function ProgramPane() {
  const args = useWorkspace((workspace) => workspace.args);
  const files = useWorkspace((workspace) => workspace.program);
  const chosen = usePlaces((places) => places.programFile);
  const { title, takesArguments, hints } = useLanguage();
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
        {!EMBEDDED && (
          <LoadingMenu
            icon={ChevronDown}
            label={`Language: ${title}`}
            text={title}
            load={() => import('./LanguageMenu')}
            render={({ LanguageMenu }) => <LanguageMenu />}
          />
        )}
        <span className="spacer" />
        {takesArguments && (
          <label className="labelled arguments-label">
            <span>Arguments</span>
            <input
              className="field arguments"
              value={args}
              placeholder={hints.emptyArguments}
              spellCheck={false}
              onChange={(event) => useWorkspace.setState({ args: event.target.value })}
            />
          </label>
        )}
        <LoadingMenu
          icon={Ellipsis}
          label="Program actions"
          load={() => import('./ProgramActions')}
          render={({ ProgramActions }) => <ProgramActions file={file} onRename={() => setRenaming(true)} />}
        />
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
