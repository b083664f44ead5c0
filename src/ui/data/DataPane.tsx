import { Database, Download, Ellipsis, FilePlus, FolderCode, FolderOpen, Pencil, Trash2 } from 'lucide-react';
import { useRef, useState } from 'react';
import { freeFileName } from '../../workspace/files';
import { MODELS } from '../../workspace/models';
import type { DataFile } from '../../workspace/workspace';
import { Editor } from '../editor/Editor';
import { useEngine } from '../engine/engine';
import { textOf } from '../engine/models';
import { notify } from '../state/notices';
import { goTo, usePlaces } from '../state/places';
import { useOpening, useWorkspace } from '../state/workspace';
import { Button } from '../widgets/Button';
import { Empty } from '../widgets/Empty';
import { download, pickFiles } from '../widgets/files';
import { FileTabs } from '../widgets/FileTabs';
import { Menu, MenuItem, MenuSection } from '../widgets/Menu';
import { NameField } from '../widgets/NameField';
import { FileNote } from './FileNote';
import { FileOverview } from './FileOverview';
import { folderOfFiles } from './folders';
import { addData, openFiles } from './opening';

/** Characters. A larger file is not put into the editor. */
const MAX_EDITED = 500_000;

function change(file: DataFile, changed: Partial<Pick<DataFile, 'name' | 'header'>>): void {
  useWorkspace.setState(({ data }) => ({
    data: data.map((other) => (other === file ? { ...file, ...changed } : other)),
  }));
}

function append(file: DataFile): void {
  const name = freeFileName(file.name, useWorkspace.getState().data);
  useWorkspace.setState(({ data }) => ({ data: [...data, { ...file, name }] }));
  goTo(name);
}

function remove(file: DataFile): void {
  useWorkspace.setState(({ data }) => ({ data: data.filter((other) => other !== file) }));
  const { count } = useOpening.getState();
  const action = { label: 'Undo', run: () => count === useOpening.getState().count && append(file) };
  notify({ topic: `file ${file.name}`, tone: 'info', sticky: true, text: `Removed ${file.name}.`, action });
}

export function DataPane() {
  const files = useWorkspace((workspace) => workspace.data);
  const chosen = usePlaces((places) => places.dataFile);
  const file = files.find(({ name }) => name === chosen) ?? files.at(0);
  const summary = useEngine((state) => state.summary?.files.find(({ name }) => name === file?.name));
  const [renaming, setRenaming] = useState(false);
  const picker = useRef<HTMLInputElement>(null);

  function rename(typed: string | undefined): void {
    setRenaming(false);
    if (!file || !typed) return;
    const name = freeFileName(typed, files);
    change(file, { name });
    goTo(name);
  }

  return (
    <section className="pane data" aria-label="Data">
      <div className="pane-bar">
        <h2 className="pane-title">Data</h2>
        {renaming && file ? (
          <NameField label="File name" name={file.name} onDone={rename} />
        ) : (
          <FileTabs label="Data files" files={files} current={file?.name} onChoose={goTo} />
        )}
        <span className="spacer" />
        <Button icon={FolderOpen} onClick={() => picker.current?.click()}>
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
          <MenuItem icon={FilePlus} onSelect={() => append({ name: 'data.rsf', text: '' })}>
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
              <MenuItem icon={Trash2} onSelect={() => remove(file)}>
                Remove
              </MenuItem>
            </>
          )}
          <MenuSection title="Bundled models" />
          {MODELS.map(({ name, summary }) => (
            <MenuItem
              key={name}
              icon={Database}
              onSelect={() => addData([{ name: `${name}.rsf`, model: name }], true)}
            >
              {name} <span className="muted">{summary}</span>
            </MenuItem>
          ))}
        </Menu>
      </div>
      {!file ? (
        <Empty title="No data">Open a file, or drop one on the page.</Empty>
      ) : 'text' in file && file.text.length <= MAX_EDITED ? (
        <Editor
          key={file.name}
          file={file.name}
          label="Data editor"
          placeholder="One tuple on each line, for example: Eats heron frog"
        />
      ) : (
        <FileOverview summary={summary} />
      )}
      {file && summary && <FileNote summary={summary} onHeader={(header) => change(file, { header })} />}
    </section>
  );
}
