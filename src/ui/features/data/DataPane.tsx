import { Ellipsis, FolderOpen, RefreshCw } from 'lucide-react';
import { lazy, useRef, useState } from 'react';
import type { DataFile } from '../../../workspace/workspace';
import { Button } from '../../foundations/widgets/Button';
import { Empty } from '../../foundations/widgets/Empty';
import { FileTabs } from '../../foundations/widgets/FileTabs';
import { FoldingTitle } from '../../foundations/widgets/FoldingTitle';
import { LazyBoundary } from '../../foundations/widgets/LazyBoundary';
import { LoadingMenu } from '../../foundations/widgets/Menu';
import { useFilledClass, usePanels } from '../../state/stores/panels';
import { goTo, usePlaces } from '../../state/stores/places';
import { useWorkspace } from '../../state/stores/workspace';
import { withOpening } from '../opening/open-lazily';
import { FillButton } from '../parts/FillButton';
import { FileView } from './FileView';

const FileNameField = lazy(() => import('../parts/FileNameField'));
const CodeView = lazy(() => import('./CodeView'));

/** Source files may be thousands, so they share one tab. */
function tabsFor(files: readonly DataFile[], current: DataFile | undefined) {
  const code = current?.code ? current : files.find((file) => file.code);
  return files.flatMap((file) => {
    if (!file.code) return file;
    return file === code ? { name: file.name, title: file.name.replace(/.*\//, '') } : [];
  });
}

export function DataPane() {
  const files = useWorkspace((workspace) => workspace.data);
  const chosen = usePlaces((places) => places.dataFile);
  const file = files.find(({ name }) => name === chosen) ?? files.at(0);
  const folder = file?.folder;
  const filled = useFilledClass('data');
  const isFolded = usePanels((panels) => panels.isDataFolded) && !filled;
  const [renaming, setRenaming] = useState(false);
  const picker = useRef<HTMLInputElement>(null);

  return (
    <section className={`pane data ${filled} ${isFolded ? 'shut' : ''}`} aria-label="Data">
      <div className="pane-bar">
        <FoldingTitle
          isFolded={isFolded}
          disabled={filled !== ''}
          onToggle={() => usePanels.setState({ isDataFolded: !isFolded })}
        >
          Data
        </FoldingTitle>
        {renaming && file ? (
          <LazyBoundary>
            <FileNameField name={file.name} onDone={() => setRenaming(false)} />
          </LazyBoundary>
        ) : (
          <FileTabs label="Data files" files={tabsFor(files, file)} current={file?.name} onChoose={goTo} />
        )}
        <span className="spacer" />
        {folder !== undefined && (
          <Button
            icon={RefreshCw}
            label={`Reload ${folder}`}
            onClick={() => withOpening(({ reloadFolder }) => reloadFolder(folder))}
          />
        )}
        <Button
          icon={FolderOpen}
          className="terse"
          aria-label="Open file"
          onClick={() => picker.current?.click()}
        >
          Open file
        </Button>
        <input
          type="file"
          multiple
          hidden
          ref={picker}
          onChange={({ target }) => {
            const picked = [...(target.files ?? [])];
            withOpening(({ openFiles }) => openFiles(picked));
            target.value = '';
          }}
        />
        <LoadingMenu
          icon={Ellipsis}
          label="Data actions"
          load={() => import('./DataActions')}
          render={({ DataActions }) => <DataActions file={file} onRename={() => setRenaming(true)} />}
        />
        <FillButton pane="data" />
      </div>
      {!isFolded &&
        (file ? (
          <LazyBoundary>{file.code ? <CodeView file={file} /> : <FileView file={file} />}</LazyBoundary>
        ) : (
          <Empty title="No data">Open a file, or drop one on the page.</Empty>
        ))}
    </section>
  );
}
