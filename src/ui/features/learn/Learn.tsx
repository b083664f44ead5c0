import { ArrowLeft, ArrowRight, Trash2 } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { LESSONS } from '../../../exercises/course';
import type { Sheet } from '../../../exercises/exercise';
import { Button } from '../../foundations/widgets/Button';
import { removeSheet, turnTo, useCourse, type Page } from '../../state/documents/sheets';
import { SidePane } from '../guide/SidePane';
import { Contents } from './Contents';
import { SheetEditor } from './SheetEditor';
import { HandIn, SheetPage } from './SheetPage';

export default function Learn() {
  const { page, own, received } = useCourse();
  const body = useRef<HTMLDivElement>(null);
  const sheets: Partial<Record<Page['kind'], readonly Sheet[]>> = {
    lesson: LESSONS,
    received,
    own,
    preview: own,
  };
  const sheet = page && sheets[page.kind]?.find(({ id }) => id === page.id);
  useEffect(() => body.current?.focus({ preventScroll: true }), [page]);

  const back = sheet && (
    <Button
      icon={ArrowLeft}
      onClick={() => turnTo(page.kind === 'preview' ? { ...page, kind: 'own' } : undefined)}
    >
      {page.kind === 'preview' ? 'End the preview' : 'Contents'}
    </Button>
  );
  return (
    <SidePane title="Learn" tools={back}>
      <div className="side-body" key={JSON.stringify(page)} ref={body} tabIndex={-1}>
        {sheet ? render(page.kind, sheet) : <Contents />}
      </div>
    </SidePane>
  );
}

function render(kind: Page['kind'], sheet: Sheet): ReactNode {
  if (kind === 'own') return <SheetEditor sheet={sheet} />;
  const next = LESSONS.at(LESSONS.findIndex(({ id }) => id === sheet.id) + 1);
  return (
    <SheetPage sheet={sheet}>
      {kind !== 'lesson' && <HandIn sheet={sheet} />}
      <div className="button-row">
        {kind === 'lesson' && next && (
          <Button tone="outlined" icon={ArrowRight} onClick={() => turnTo({ kind, id: next.id })}>
            Next lesson
          </Button>
        )}
        {kind === 'received' && (
          <Button icon={Trash2} onClick={() => removeSheet(kind, sheet.id, sheet.title)}>
            Remove this sheet
          </Button>
        )}
      </div>
    </SheetPage>
  );
}
