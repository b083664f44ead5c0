import { ChevronDown, Ellipsis } from 'lucide-react';
import { lazy, useState } from 'react';
import { FileTabs } from '../../foundations/widgets/FileTabs';
import { LazyBoundary } from '../../foundations/widgets/LazyBoundary';
import { LoadingMenu } from '../../foundations/widgets/Menu';
import { EMBEDDED } from '../../state/documents/navigation';
import { useFilledClass } from '../../state/stores/panels';
import { goTo, usePlaces } from '../../state/stores/places';
import { useLanguage, useWorkspace } from '../../state/stores/workspace';
import { Editor } from '../editor/Editor';
import { FillButton } from '../parts/FillButton';

const FileNameField = lazy(() => import('../parts/FileNameField'));

export function ProgramPane() {
  const args = useWorkspace((workspace) => workspace.args);
  const files = useWorkspace((workspace) => workspace.program);
  const chosen = usePlaces((places) => places.programFile);
  const { title, takesArguments, hints } = useLanguage();
  const filled = useFilledClass('program');
  const [renaming, setRenaming] = useState(false);
  const [main, ...libraries] = files;
  const file = libraries.find(({ name }) => name === chosen) ?? main;

  return (
    <section className={`pane program ${filled}`} aria-label="Program">
      <div className="pane-bar">
        {libraries.length === 0 && <h2 className="pane-title">Program</h2>}
        {renaming && (
          <LazyBoundary>
            <FileNameField name={file.name} onDone={() => setRenaming(false)} />
          </LazyBoundary>
        )}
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
