import { Copy, Download, Pencil, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { LANGUAGES } from '../../../languages';
import { WELCOME } from '../../../workspace/examples';
import { randomId } from '../../../workspace/random-id';
import type { OpenWorkspace } from '../../../workspace/storage/autosaver';
import type { WorkspaceSummary } from '../../../workspace/storage/records';
import { copyOf } from '../../../workspace/workspace';
import { FILE_EXTENSION } from '../../../workspace/workspace-document';
import { notifyFailure } from '../../foundations/notices';
import { Button } from '../../foundations/widgets/Button';
import { NameField } from '../../foundations/widgets/NameField';
import { downloadAsStored, downloadWorkspace } from '../../state/documents/downloads';
import { openExample, openStored } from '../../state/documents/navigation';
import { autosaver, findWorkspace, useSaving } from '../../state/documents/saving';
import { closeDialog } from '../../state/stores/panels';
import { setPassed, useProgress } from '../../state/stores/progress';
import { useWorkspace } from '../../state/stores/workspace';

export interface Deletion {
  readonly id: string;
  readonly name: string;
  undo(): Promise<void>;
}

interface RowProps {
  readonly summary: WorkspaceSummary;
  readonly onDeleted: (deletion: Deletion) => void;
}

const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function WorkspaceRow(props: RowProps) {
  return props.summary.problem === undefined ? <ReadableRow {...props} /> : <UnreadableRow {...props} />;
}

function ReadableRow({ summary: { id, name, language, savedAt, files }, onDeleted }: RowProps) {
  const isCurrent = useSaving(({ current }) => current?.id === id);
  const [renaming, setRenaming] = useState(false);
  const withWorkspace = (action: (found: OpenWorkspace) => unknown) => (): void =>
    void findWorkspace(id)
      .then((found) => found && action(found))
      .catch(report);

  function open(found: OpenWorkspace): void {
    if (!isCurrent) openStored(found);
    closeDialog();
  }

  function rename(typed: string | undefined): void {
    setRenaming(false);
    if (!typed) return;
    if (isCurrent) useWorkspace.setState({ name: typed });
    else
      withWorkspace((found) =>
        autosaver.keep(Object.assign(found, { workspace: { ...found.workspace, name: typed } })),
      )();
  }

  async function remove({ workspace }: OpenWorkspace): Promise<void> {
    const hadPassed = useProgress.getState().passed.includes(id);
    if (isCurrent) await openExample(WELCOME);
    await autosaver.remove(id);
    setPassed(id, false);
    onDeleted({
      id,
      name,
      undo: () =>
        autosaver.keep({ id, workspace, restoredDate: savedAt }).then(() => setPassed(id, hadPassed)),
    });
  }

  return (
    <li>
      {renaming ? (
        <NameField label="New name" name={name} onDone={rename} />
      ) : (
        <button
          type="button"
          className="workspace-entry"
          aria-current={isCurrent}
          onClick={withWorkspace(open)}
        >
          <strong className="clipped">{name}</strong>
          <span className="muted clipped">
            {[savedAt && DATE.format(savedAt), language && LANGUAGES[language].title, ...files]
              .filter(Boolean)
              .join(' · ')}
          </span>
        </button>
      )}
      <Button icon={Pencil} label={`Rename ${name}`} onClick={() => setRenaming(true)} />
      <Button
        icon={Copy}
        label={`Duplicate ${name}`}
        onClick={withWorkspace(({ workspace }) =>
          autosaver.keep({ id: randomId(), workspace: copyOf(workspace) }),
        )}
      />
      <Button
        icon={Download}
        label={`Export ${name}`}
        onClick={withWorkspace(({ workspace }) => downloadWorkspace(workspace))}
      />
      <Button icon={Trash2} label={`Delete ${name}`} onClick={withWorkspace(remove)} />
    </li>
  );
}

function UnreadableRow({ summary: { id, name, savedAt, problem }, onDeleted }: RowProps) {
  const { store } = autosaver;

  async function exportRecord(): Promise<void> {
    downloadAsStored(name + FILE_EXTENSION, (await store.loadRaw(id))?.document);
  }

  async function remove(): Promise<void> {
    const record = await store.loadRaw(id);
    await autosaver.remove(id);
    if (record) onDeleted({ id, name, undo: () => store.addRaw(record, savedAt) });
  }

  return (
    <li>
      <div className="workspace-entry">
        <strong className="clipped">{name}</strong>
        <span className="unreadable">It cannot be opened. {problem}</span>
      </div>
      <Button icon={Download} label={`Export ${name}`} onClick={() => void exportRecord().catch(report)} />
      <Button icon={Trash2} label={`Delete ${name}`} onClick={() => void remove().catch(report)} />
    </li>
  );
}

function report(error: unknown): void {
  notifyFailure('workspace', 'That workspace cannot be read.', error);
}
