import { Archive, Download, FilePlus, Undo2, Upload } from 'lucide-react';
import { useEffect, useState } from 'react';
import { LANGUAGE_IDS, LANGUAGES, type LanguageId } from '../../../languages';
import { createWorkspace } from '../../../workspace/workspace';
import { dismiss, notifyFailure, offerUndo } from '../../foundations/notices';
import { Button } from '../../foundations/widgets/Button';
import { Dialog } from '../../foundations/widgets/Dialog';
import { Empty } from '../../foundations/widgets/Empty';
import { pickFiles } from '../../foundations/widgets/file-picker';
import { downloadBackup } from '../../state/documents/backup';
import { downloadWorkspace } from '../../state/documents/downloads';
import { openNew } from '../../state/documents/navigation';
import { STORAGE_STATES, useSaveStatus } from '../../state/documents/save-status';
import { autosaver } from '../../state/documents/saving';
import { closeDialog } from '../../state/stores/panels';
import { useWorkspace } from '../../state/stores/workspace';
import { withOpening } from '../opening/open-lazily';
import { WorkspaceRow, type Deletion } from './WorkspaceRow';

export default function WorkspacesDialog() {
  const attempts = useSaveStatus((status) => status.attempts);
  const [list, setList] = useState<Awaited<ReturnType<typeof autosaver.list>>>();
  const [deletions, setDeletions] = useState<Deletion[]>([]);
  const [isPersistent, setPersistent] = useState(false);
  useEffect(() => void autosaver.list().then(setList), [attempts, deletions]);
  useEffect(() => void navigator.storage?.persisted?.().then(setPersistent, () => {}), []);

  function noteDeletion(deletion: Deletion): void {
    setDeletions((earlier) => [...earlier, deletion]);
    offerUndo('workspace', `Deleted “${deletion.name}”.`, () => restore(deletion));
  }

  function restore(deletion: Deletion): void {
    dismiss('workspace');
    deletion
      .undo()
      .then(
        () => setDeletions((earlier) => earlier.filter((other) => other !== deletion)),
        failed('It cannot be restored.'),
      );
  }

  function startNew(language: LanguageId): void {
    openNew(createWorkspace('Untitled', LANGUAGES[language].skeleton, '', language));
    closeDialog();
  }

  function importFiles(files: File[]): void {
    withOpening(({ openFiles }) => openFiles(files));
    closeDialog();
  }

  return (
    <Dialog title="Workspaces" onClose={closeDialog}>
      <div className="button-row">
        {LANGUAGE_IDS.map((language) => (
          <Button key={language} tone="outlined" icon={FilePlus} onClick={() => startNew(language)}>
            {`New in ${LANGUAGES[language].title}`}
          </Button>
        ))}
      </div>
      <div className="button-row">
        <Button tone="outlined" icon={Upload} onClick={() => pickFiles(importFiles)}>
          Import
        </Button>
        <Button tone="outlined" icon={Download} onClick={() => downloadWorkspace(useWorkspace.getState())}>
          Export this one
        </Button>
        <Button
          tone="outlined"
          icon={Archive}
          onClick={() => void downloadBackup().catch(failed('Nothing was exported.'))}
        >
          Export everything
        </Button>
      </div>
      {list?.failure && (
        <p className="callout warning">{STORAGE_STATES[list.failure]}, so what it holds cannot be listed.</p>
      )}
      {list?.summaries.length === 0 && !list.failure && (
        <Empty title="Nothing saved yet">
          A workspace is saved in this browser as soon as you change it.
        </Empty>
      )}
      <ul className="workspace-list">
        {list?.summaries.map((summary) => (
          <WorkspaceRow key={summary.id} summary={summary} onDeleted={noteDeletion} />
        ))}
        {deletions.map((deletion) => (
          <li key={deletion.id}>
            <s className="workspace-entry muted">{deletion.name}</s>
            <Button icon={Undo2} aria-label={`Restore ${deletion.name}`} onClick={() => restore(deletion)}>
              Restore
            </Button>
          </li>
        ))}
      </ul>
      <p className="muted">
        Your work is only in this browser{isPersistent ? '' : ', which may clear it unasked'}.{' '}
        <strong>Export everything</strong> gives one file with all workspaces, sheets, answers and progress.
      </p>
    </Dialog>
  );
}

function failed(outcome: string): (error: unknown) => void {
  return (error) => notifyFailure('workspace', outcome, error);
}
