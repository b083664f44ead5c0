import {
  ChevronDown,
  ChevronRight,
  Database,
  Download,
  Ellipsis,
  FilePlus,
  FolderCode,
  FolderOpen,
  Pencil,
  Trash2,
} from 'lucide-react';
import { useRef, useState } from 'react';
import { MODELS } from '../../workspace/models';
import { textOf } from '../engine/models';
import { FillButton } from '../shell/FillButton';
import { addDataFile, removeDataFile, renameFile } from '../state/file-actions';
import { useFilledClass, usePanels } from '../state/panels';
import { goTo, usePlaces } from '../state/places';
import { useWorkspace } from '../state/workspace';
import { Button } from '../widgets/Button';
import { download } from '../widgets/download';
import { Empty } from '../widgets/Empty';
import { pickFiles } from '../widgets/file-picker';
import { FileTabs } from '../widgets/FileTabs';
import { Menu, MenuItem, MenuSection } from '../widgets/Menu';
import { NameField } from '../widgets/NameField';
import { FileView } from './FileView';
import { folderOfFiles } from './folders';
import { addData, openFiles } from './open-lazily';

export function DataPane() {
  const files = useWorkspace((workspace) => workspace.data);
  const chosen = usePlaces((places) => places.dataFile);
  const file = files.find(({ name }) => name === chosen) ?? files.at(0);
  const filled = useFilledClass('data');
  const isFolded = usePanels((panels) => panels.isDataFolded) && !filled;
  const [renaming, setRenaming] = useState(false);
  const picker = useRef<HTMLInputElement>(null);

  function rename(typed: string | undefined): void {
    setRenaming(false);
    if (file && typed) renameFile(file.name, typed);
  }

  return (
    <section className={`pane data ${filled} ${isFolded ? 'shut' : ''}`} aria-label="Data">
      <div className="pane-bar">
        <h2 className="pane-title">
          <button
            type="button"
            className="folder"
            aria-expanded={!isFolded}
            disabled={filled !== ''}
            onClick={() => usePanels.setState({ isDataFolded: !isFolded })}
          >
            {isFolded ? <ChevronRight aria-hidden /> : <ChevronDown aria-hidden />}
            Data
          </button>
        </h2>
        {renaming && file ? (
          <NameField label="File name" name={file.name} onDone={rename} />
        ) : (
          <FileTabs label="Data files" files={files} current={file?.name} onChoose={goTo} />
        )}
        <span className="spacer" />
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
            void openFiles([...(target.files ?? [])]);
            target.value = '';
          }}
        />
        <Menu icon={Ellipsis} label="Data actions">
          <MenuItem
            icon={FolderCode}
            onSelect={() => pickFiles((picked) => void openFiles([], [folderOfFiles(picked)]), true)}
          >
            Open a source folder
          </MenuItem>
          <MenuItem icon={FilePlus} onSelect={() => addDataFile({ name: 'data.rsf', text: '' })}>
            New file
          </MenuItem>
          {file && (
            <>
              <MenuItem icon={Pencil} onSelect={() => setRenaming(true)}>
                Rename
              </MenuItem>
              <MenuItem
                icon={Download}
                onSelect={() => void textOf(file).then((text) => download(file.name, text))}
              >
                Download
              </MenuItem>
              <MenuItem icon={Trash2} onSelect={() => removeDataFile(file)}>
                Remove
              </MenuItem>
            </>
          )}
          <MenuSection title="Bundled models" />
          {MODELS.map(({ name, summary }) => (
            <MenuItem
              key={name}
              icon={Database}
              onSelect={() => void addData([{ name: `${name}.rsf`, model: name }], 'sources')}
            >
              {name} <span className="muted">{summary}</span>
            </MenuItem>
          ))}
        </Menu>
        <FillButton pane="data" />
      </div>
      {!isFolded &&
        (file ? (
          <FileView file={file} />
        ) : (
          <Empty title="No data">Open a file, or drop one on the page.</Empty>
        ))}
    </section>
  );
}
