import { Play } from 'lucide-react';
import { createWorkspace } from '../../workspace/workspace';
import { openDraft } from '../documents/navigation';
import { Button } from '../widgets/Button';
import type { CodeExample } from './Prose';

/** Opens an example as a draft, so that the person's own work stays as it is. */
export function TryIt({ name, language, program, data }: CodeExample & { readonly name: string }) {
  const workspace = createWorkspace(name, program, data, language);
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
