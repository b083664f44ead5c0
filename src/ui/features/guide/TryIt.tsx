import { Play } from 'lucide-react';
import { createWorkspace } from '../../../workspace/workspace';
import { Button } from '../../foundations/widgets/Button';
import { openDraft } from '../../state/documents/navigation';
import { revealPane } from '../../state/stores/panels';
import type { CodeExample } from './Prose';

/** Opens an example as a draft, so that the person's own work stays as it is. */
export function TryIt({ name, language, program, data }: CodeExample & { readonly name: string }) {
  function open(): void {
    openDraft({ ...createWorkspace(name, program, '', language), data: [{ ...data, sample: true }] });
    revealPane('results');
  }
  return (
    <Button tone="outlined" icon={Play} onClick={open}>
      Try it
    </Button>
  );
}
