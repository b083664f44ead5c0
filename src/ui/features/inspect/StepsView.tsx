import { ChevronLeft, ChevronRight, ChevronsLeft, ChevronsRight } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { StepState, Timeline } from '../../../seam/inspector';
import { counted, grouped } from '../../../text/words';
import { Button } from '../../foundations/widgets/Button';
import { Empty } from '../../foundations/widgets/Empty';
import { Segments } from '../../foundations/widgets/Segments';
import { Slider } from '../../foundations/widgets/Slider';
import { useInspection } from '../../state/stores/inspection';
import { inspector } from '../../state/workers/questions';
import { useAnswer } from '../../state/workers/use-answer';
import { LazyPlainGraph } from '../graph/LazyPlainGraph';
import { PartTable } from './PartTable';
import { useHighlight } from './use-highlight';

const SHAPES = [
  ['table', 'Tuples'],
  ['graph', 'Drawing'],
] as const;

export function StepsView() {
  const { value: timeline, error } = useAnswer('timeline', () => inspector.timeline());
  if (error) return <Empty title="This cannot be shown">{error}</Empty>;
  if (!timeline) return <Empty title="Recording the run…" />;
  if (timeline.steps.length === 0)
    return <Empty title="No steps">Nothing in the program has changed anything.</Empty>;
  return <Steps timeline={timeline} />;
}

function Steps({ timeline: { steps, statements, cut } }: { readonly timeline: Timeline }) {
  const [wanted, setStep] = useState(0);
  const [name, setName] = useState<string>();
  const breakpoints = useInspection((inspection) => inspection.breakpoints);
  const step = Math.min(wanted, steps.length - 1);
  const { value: state, error, outdated } = useAnswer([step, name], () => inspector.stateAfter(step, name));
  const own = steps[step];
  const { file, range } = statements[own];
  useHighlight(file, range);

  const rounds = useMemo(() => steps.flatMap((each, i) => (each === own ? [i] : [])), [steps, own]);
  const stops = statements.map(({ file, range }) =>
    breakpoints.some(
      (point) => point.file === file && range.line <= point.line && point.line <= range.endLine,
    ),
  );
  const previous = Math.max(
    0,
    steps.findLastIndex((each, i) => i < step && stops[each]),
  );
  const next = steps.findIndex((each, i) => i > step && stops[each]);
  const goTo = (target: number): void => setStep(Math.max(0, Math.min(steps.length - 1, target)));

  return (
    <>
      <div className="tool-rows">
        <div className="tool-row" data-repeats>
          <Button
            icon={ChevronsLeft}
            label="Back to a breakpoint, or the start"
            onClick={() => goTo(previous)}
          />
          <Button tone="outlined" icon={ChevronLeft} label="Step back" onClick={() => goTo(step - 1)} />
          <Button tone="outlined" icon={ChevronRight} label="Step forward" onClick={() => goTo(step + 1)} />
          <Button
            icon={ChevronsRight}
            label="On to a breakpoint, or the end"
            onClick={() => goTo(next < 0 ? Infinity : next)}
          />
          <Slider label="Step" value={step + 1} of={steps.length} onChange={(value) => goTo(value - 1)} />
          {rounds.length > 1 && (
            <Slider
              label="Round"
              value={rounds.indexOf(step) + 1}
              of={rounds.length}
              onChange={(round) => goTo(rounds[round - 1])}
            />
          )}
        </div>
        <div className="variables" role="group" aria-label="Variables">
          <span className="muted" role="status">
            After line {range.line}
          </span>
          {state?.variables.map(({ name: each, isRelation, value, changed }) => {
            const content = (
              <>
                <code className={changed ? 'changed' : undefined}>{each}</code> {changed && '← '}
                {value}
              </>
            );
            return isRelation ? (
              <Button
                key={each}
                tone="outlined"
                title="Watch this relation at every step"
                aria-pressed={each === name}
                onClick={() => setName(each === name ? undefined : each)}
              >
                {content}
              </Button>
            ) : (
              <span key={each}>{content}</span>
            );
          })}
        </div>
      </div>
      {cut && (
        <p className="note warning">
          The history ends after {counted(steps.length, 'step')}; the run went on.
        </p>
      )}
      {error && <p className="note warning">{error}</p>}
      {state?.watched ? (
        <Watched {...state.watched} outdated={outdated} />
      ) : (
        <Empty title={state ? 'No relation yet' : 'Working…'} />
      )}
    </>
  );
}

function Watched({
  now,
  added,
  removed,
  outdated,
}: NonNullable<StepState['watched']> & { readonly outdated: boolean }) {
  const [shape, setShape] = useState<'table' | 'graph'>('table');
  const [part, setPart] = useState<'now' | 'added' | 'removed'>('now');
  const parts = [
    ['now', `All ${grouped(now.count)}`],
    ['added', `+${grouped(added.count)} added`],
    ['removed', `−${grouped(removed.count)} removed`],
  ] as const;
  const drawn = shape === 'graph' && now.columns.length > 0;
  return (
    <>
      <div className="tool-rows">
        <div className="tool-row">
          <code className="watched clipped">{now.name}</code>
          {drawn ? (
            <span>
              <span className="added">{parts[1][1]}</span> <span className="removed">{parts[2][1]}</span>
            </span>
          ) : (
            <Segments label="Tuples to show" value={part} options={parts} onChange={setPart} />
          )}
          <span className="spacer" />
          <Segments label="Show the relation as" value={shape} options={SHAPES} onChange={setShape} />
        </div>
      </div>
      {!outdated && drawn && <LazyPlainGraph relations={[now, added, removed]} asChanges />}
      {!outdated && !drawn && (
        <PartTable key={`${now.name} ${now.columns.length}`} relation={{ now, added, removed }[part]} />
      )}
    </>
  );
}
