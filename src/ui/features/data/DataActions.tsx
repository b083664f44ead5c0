import { Database, Download, FileCode, FilePlus, FolderCode, Pencil, Trash2 } from 'lucide-react';
import { MODELS } from '../../../workspace/models';
import type { DataFile } from '../../../workspace/workspace';
import { download } from '../../foundations/widgets/download';
import { MenuItem, MenuSection } from '../../foundations/widgets/Menu';
import { removeFiles } from '../../state/documents/removing';
import { addDataFile } from '../../state/stores/file-actions';
import { useLanguage } from '../../state/stores/workspace';
import { textOf } from '../../state/workers/models';
import { withOpening } from '../opening/open-lazily';

/** The items of the data pane's menu. */
export function DataActions({
  file,
  onRename,
}: {
  readonly file: DataFile | undefined;
  readonly onRename: () => void;
}) {
  const { readsCode } = useLanguage();
  return (
    <>
      <MenuItem icon={FolderCode} onSelect={() => withOpening(({ openFolder }) => openFolder())}>
        Open a source folder <span className="muted">or one of tables</span>
      </MenuItem>
      <MenuItem icon={FilePlus} onSelect={() => addDataFile({ name: 'data.rsf', text: '' })}>
        New file
      </MenuItem>
      {readsCode && (
        <MenuItem icon={FileCode} onSelect={() => addDataFile({ name: 'code.js', text: '', code: true })}>
          New source file
        </MenuItem>
      )}
      {file && (
        <>
          <MenuItem icon={Pencil} onSelect={onRename}>
            Rename
          </MenuItem>
          <MenuItem
            icon={Download}
            onSelect={() => void textOf(file).then((text) => download(file.name, text))}
          >
            Download
          </MenuItem>
          <MenuItem icon={Trash2} onSelect={() => removeFiles([file])}>
            Remove
          </MenuItem>
        </>
      )}
      <MenuSection title="Bundled models" />
      {MODELS.map(({ name, summary }) => (
        <MenuItem
          key={name}
          icon={Database}
          onSelect={() => withOpening(({ openBundledModel }) => openBundledModel(name))}
        >
          {name} <span className="muted">{summary}</span>
        </MenuItem>
      ))}
    </>
  );
}
