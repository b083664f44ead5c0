import { ArrowRight } from 'lucide-react';
import { DEFAULT_LANGUAGE, LANGUAGES } from '../../../languages';
import { createWorkspace } from '../../../workspace/workspace';
import { notifyError } from '../../foundations/notices';
import { Button } from '../../foundations/widgets/Button';
import { openNew } from '../../state/documents/navigation';
import { useRun } from '../../state/stores/run';
import { useWorkspace } from '../../state/stores/workspace';

const language = LANGUAGES[DEFAULT_LANGUAGE];
const { title } = language;

/** Makes the output of another language the data of a new workspace in RML, whose program prints one relation of it. */
export default function HandOver() {
  return (
    <Button
      icon={ArrowRight}
      title={`Make this result the data of a new ${title} workspace`}
      aria-label={`Query in ${title}`}
      onClick={handOver}
    >
      {title}
    </Button>
  );
}

function handOver(): void {
  const { written, result } = useRun.getState();
  if (written.stdout.cut)
    return notifyError('open', 'The result is longer than the page keeps, so it would not be whole.');
  const { name, view } = useWorkspace.getState();
  const printed = result?.relations.filter(({ group, count }) => group === 'printed' && count > 0) ?? [];
  const relation = printed.find(({ key }) => key === view.relation) ?? printed.at(-1);
  const attributes = relation?.columns.map((_, column) => `x${column + 1}`).join(', ');
  const program = relation ? `PRINT ${language.spell(relation.name)}(${attributes});\n` : '';
  openNew(createWorkspace(`${name}, in ${title}`, program, written.stdout.text()));
}
