import { Download, Library, Pencil, Trash2, WandSparkles } from 'lucide-react';
import type { TextFile } from '../../../seam/service';
import { download } from '../../foundations/widgets/download';
import { MenuItem } from '../../foundations/widgets/Menu';
import { removeFiles } from '../../state/documents/removing';
import { CHECKS_FILE } from '../../state/running/add-to-program';
import { addProgramFile } from '../../state/stores/file-actions';
import { setText, useLanguage, useWorkspace } from '../../state/stores/workspace';
import { subjectOf } from '../../state/workers/editor-services';
import { formatted } from '../../state/workers/formatting';

async function format(file: string): Promise<void> {
  const workspace = useWorkspace.getState();
  const text = await formatted(subjectOf(workspace, file));
  if (text !== undefined && workspace === useWorkspace.getState()) setText(file, text);
}

/** The items of the program pane's menu. */
export function ProgramActions({
  file,
  onRename,
}: {
  readonly file: TextFile;
  readonly onRename: () => void;
}) {
  const { extension, hasChecks } = useLanguage();
  const main = useWorkspace((workspace) => workspace.program[0]);
  return (
    <>
      <MenuItem icon={WandSparkles} onSelect={() => void format(file.name)}>
        Format
      </MenuItem>
      <MenuItem
        icon={Library}
        onSelect={() => addProgramFile({ name: hasChecks ? CHECKS_FILE : `library${extension}`, text: '' })}
      >
        {hasChecks ? 'New file of checks, in RML' : 'New library file'}
      </MenuItem>
      <MenuItem icon={Download} onSelect={() => download(file.name, file.text)}>
        Download {file.name}
      </MenuItem>
      {file !== main && (
        <>
          <MenuItem icon={Pencil} onSelect={onRename}>
            Rename
          </MenuItem>
          <MenuItem icon={Trash2} onSelect={() => removeFiles([file])}>
            Remove
          </MenuItem>
        </>
      )}
    </>
  );
}
