import { Play } from 'lucide-react';
import { detectFormat } from '../../formats/detect';
import { createWorkspace } from '../../workspace/workspace';
import { openDraft } from '../documents/navigation';
import { revealPane } from '../state/panels';
import { Button } from '../widgets/Button';
import type { CodeExample } from './Prose';

/** Opens an example as a draft, so that the person's own work stays as it is. */
export function TryIt({ name, language, program, data }: CodeExample & { readonly name: string }) {
  const workspace = createWorkspace(name, program, data, language);
  function open(): void {
    openDraft({
      ...workspace,
      data: [{ name: detectFormat('', data) === 'sql' ? 'data.sql' : 'data.rsf', text: data, sample: true }],
    });
    revealPane('results');
  }
  return (
    <Button tone="outlined" icon={Play} onClick={open}>
      Try it
    </Button>
  );
}
