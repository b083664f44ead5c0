import { CircleCheck, ListChecks, Plus, Sailboat } from 'lucide-react';
import { LESSONS, READY_SHEET } from '../../../exercises/course';
import { readSheet, sheetDocument } from '../../../exercises/documents';
import type { Sheet } from '../../../exercises/exercise';
import { LANGUAGE_IDS } from '../../../languages';
import { lessonsOf } from '../../../languages/lessons';
import { counted } from '../../../text/words';
import { randomId } from '../../../workspace/random-id';
import { Button } from '../../foundations/widgets/Button';
import { answerId, keepSheet, turnTo, useCourse, type Page } from '../../state/documents/sheets';
import { showDialog } from '../../state/stores/panels';
import { useProgress } from '../../state/stores/progress';
import { useWorkspace } from '../../state/stores/workspace';
import { UnreadableSheets } from './UnreadableSheets';

function begin(content: Omit<Sheet, 'id'>): void {
  const sheet = { ...content, id: randomId() };
  keepSheet('own', sheet);
  turnTo({ kind: 'own', id: sheet.id });
}

function newSheet(): void {
  begin({ title: 'New sheet', language: useWorkspace.getState().language, text: '', exercises: [] });
}

/** By way of its document, which leaves out the answers that only the tests read. */
function copyReadySheet(): void {
  begin(readSheet(sheetDocument(READY_SHEET, true)));
}

export function Contents() {
  const { received, own } = useCourse();
  return (
    <>
      {received.length > 0 && <List title="Sheets to work on" kind="received" sheets={received} />}
      {LANGUAGE_IDS.map((id) => (
        <List
          key={id}
          title={lessonsOf(id).title}
          kind="lesson"
          sheets={LESSONS.filter(({ language }) => language === id)}
        />
      ))}
      <List title="For teachers" kind="own" sheets={own} />
      <p className="muted">Turn workspaces into exercises that check themselves, and send them as a link.</p>
      <div className="button-row">
        <Button tone="outlined" icon={Plus} onClick={newSheet}>
          New sheet
        </Button>
        <Button tone="outlined" icon={Sailboat} onClick={copyReadySheet}>
          Ready sheet
        </Button>
        <Button tone="outlined" icon={ListChecks} onClick={() => showDialog('grading')}>
          Grade answers
        </Button>
      </div>
      <UnreadableSheets />
    </>
  );
}

function List({
  title,
  kind,
  sheets,
}: {
  readonly title: string;
  readonly kind: Page['kind'];
  readonly sheets: readonly Sheet[];
}) {
  const passed = useProgress((progress) => progress.passed);
  return (
    <section>
      <h3 className="section-title">{title}</h3>
      <ol className="contents">
        {sheets.map((sheet, i) => {
          const total = sheet.exercises.length;
          const done = sheet.exercises.filter((exercise) =>
            passed.includes(answerId(sheet, exercise)),
          ).length;
          return (
            <li key={sheet.id}>
              <button type="button" onClick={() => turnTo({ kind, id: sheet.id })}>
                {kind === 'lesson' && <span className="number">{i + 1}</span>}
                <span className="title">{sheet.title}</span>
                {kind !== 'own' && done === total && <CircleCheck aria-hidden />}
                <span className="muted">
                  {kind === 'own' ? counted(total, 'exercise') : `${done} of ${total}`}
                </span>
              </button>
            </li>
          );
        })}
      </ol>
    </section>
  );
}
