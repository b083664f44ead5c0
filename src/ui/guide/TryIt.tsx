import { Play } from 'lucide-react';
import { createWorkspace } from '../../workspace/workspace';
import { openDraft } from '../documents/navigation';
import { Button } from '../widgets/Button';

/** Opens an example as a draft, so that the person's own work stays as it is. */
export function TryIt({
  name,
  program,
  data = '',
}: {
  readonly name: string;
  readonly program: string;
  readonly data: string | undefined;
}) {
  const workspace = createWorkspace(name, program);
  return (
    <Button
      tone="outlined"
      icon={Play}
      onClick={() => openDraft({ ...workspace, data: [{ name: 'data.rsf', text: data, sample: true }] })}
    >
      Try it
    </Button>
  );
}
