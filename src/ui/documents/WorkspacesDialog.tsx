import { Copy, Download, FilePlus, Pencil, Trash2, Undo2, Upload } from 'lucide-react';
import { useEffect, useState } from 'react';
import { copyOf, type OpenWorkspace } from '../../workspace/storage/autosaver';
import { randomId, type Summary } from '../../workspace/storage/workspace-store';
import { createWorkspace } from '../../workspace/workspace';
import { openFiles } from '../data/opening';
import { dismiss, messageOf, notify } from '../state/notices';
import { closeDialog } from '../state/panels';
import { useWorkspace } from '../state/workspace';
import { Button } from '../widgets/Button';
import { Dialog } from '../widgets/Dialog';
import { Empty } from '../widgets/Empty';
import { pickFiles } from '../widgets/files';
import { NameField } from '../widgets/NameField';
import { openExample, openStored, openNew } from './navigation';
import { downloadWorkspace, autosaver, useSaving } from './saving';

const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export default function WorkspacesDialog() {
  const current = useSaving((saving) => saving.held);
  const [list, setList] = useState<Summary[]>();
  const [renaming, setRenaming] = useState<string>();
  const [deleted, setDeleted] = useState<OpenWorkspace[]>([]);
  const refresh = (): Promise<void> => autosaver.list().then(setList);
  useEffect(() => void autosaver.list().then(setList), []);

  function withWorkspace(id: string, action: (held: OpenWorkspace) => unknown): void {
    (id === current?.id ? Promise.resolve(current) : autosaver.find(id))
      .then((held) => held && action(held))
      .then(refresh, (error: unknown) =>
        notify({
          topic: 'workspace',
          tone: 'error',
          text: `That workspace cannot be read. ${messageOf(error)}`,
        }),
      );
  }

  function open(held: OpenWorkspace): void {
    if (held !== current) openStored(held);
    closeDialog();
  }

  function rename(held: OpenWorkspace, name: string): unknown {
    return held === current
      ? useWorkspace.setState({ name })
      : autosaver.keep({ ...held, workspace: { ...held.workspace, name } });
  }

  async function remove(held: OpenWorkspace): Promise<void> {
    if (held === current) openExample('welcome');
    await autosaver.remove(held.id);
    setDeleted((earlier) => [...earlier, held]);
    const action = { label: 'Undo', run: () => void restore(held) };
    notify({
      topic: 'workspace',
      tone: 'info',
      sticky: true,
      text: `Deleted “${held.workspace.name}”.`,
      action,
    });
  }

  async function restore(held: OpenWorkspace): Promise<void> {
    setDeleted((earlier) => earlier.filter((other) => other !== held));
    await autosaver.keep({ id: held.id, workspace: held.workspace });
    await refresh();
  }

  return (
    <Dialog title="Workspaces" onClose={closeDialog}>
      <div className="button-row">
        <Button
          tone="outlined"
          icon={FilePlus}
          onClick={() => (openNew(createWorkspace('Untitled')), closeDialog())}
        >
          New
        </Button>
        <Button
          tone="outlined"
          icon={Upload}
          onClick={() => pickFiles((files) => (void openFiles(files), closeDialog()))}
        >
          Import
        </Button>
        <Button tone="outlined" icon={Download} onClick={() => downloadWorkspace(useWorkspace.getState())}>
          Export this one
        </Button>
      </div>
      {list?.length === 0 && (
        <Empty title="Nothing saved yet">
          A workspace is saved in this browser as soon as you change it.
        </Empty>
      )}
      <ul className="workspace-list">
        {list?.map(({ id, name, savedAt, files }) => (
          <li key={id}>
            {renaming === id ? (
              <NameField
                label="New name"
                name={name}
                onDone={(typed) => {
                  setRenaming(undefined);
                  if (typed) withWorkspace(id, (held) => rename(held, typed));
                }}
              />
            ) : (
              <button
                type="button"
                className="workspace-entry"
                aria-current={id === current?.id}
                onClick={() => withWorkspace(id, open)}
              >
                <strong className="clipped">{name}</strong>
                <span className="muted clipped">{[DATE.format(savedAt), ...files].join(' · ')}</span>
              </button>
            )}
            <Button icon={Pencil} label={`Rename ${name}`} onClick={() => setRenaming(id)} />
            <Button
              icon={Copy}
              label={`Duplicate ${name}`}
              onClick={() =>
                withWorkspace(id, ({ workspace }) =>
                  autosaver.keep({ id: randomId(), workspace: copyOf(workspace) }),
                )
              }
            />
            <Button
              icon={Download}
              label={`Export ${name}`}
              onClick={() => withWorkspace(id, ({ workspace }) => downloadWorkspace(workspace))}
            />
            <Button icon={Trash2} label={`Delete ${name}`} onClick={() => withWorkspace(id, remove)} />
          </li>
        ))}
        {deleted.map((held) => (
          <li key={held.id}>
            <s className="workspace-entry muted">{held.workspace.name}</s>
            <Button
              icon={Undo2}
              aria-label={`Restore ${held.workspace.name}`}
              onClick={() => (dismiss('workspace'), void restore(held))}
            >
              Restore
            </Button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
