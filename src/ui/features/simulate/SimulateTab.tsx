import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, type LucideIcon } from 'lucide-react';
import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { OfferedMove, Situation } from '../../../seam/simulator';
import type { PlayedPath } from '../../../views/settings';
import { onOpening } from '../../foundations/lifetimes';
import { Button } from '../../foundations/widgets/Button';
import { Choice } from '../../foundations/widgets/Choice';
import { Empty } from '../../foundations/widgets/Empty';
import { keepKeyboardFocus, takeFocusRequest } from '../../state/running/keyboard-focus';
import { runWith, simulator } from '../../state/running/simulator';
import { useInspection } from '../../state/stores/inspection';
import { revealPane } from '../../state/stores/panels';
import { useStepper, noteStepMade } from '../../state/stores/undo-key';
import { changeView, useWorkspace } from '../../state/stores/workspace';
import { useAnswer } from '../../state/workers/use-answer';
import { FigureExport } from '../figure/FigureExport';
import { FigureView } from '../figure/FigureView';
import { usePictured } from '../figure/pictured';
import type { Memory } from '../figure/use-places';
import './simulate.css';
import { SituationPanel, type Pointed } from './SituationPanel';
import { usePartAround } from './use-part-around';

const AT_START: PlayedPath = { moves: [], step: 0 };

const TONES: Readonly<Record<Situation['status'], string>> = {
  passing: '',
  final: '',
  stuck: 'warning',
  error: 'error',
};

/** It outlives the tab, and is emptied for another workspace or another start. */
const memory: Memory = new Map();
onOpening(() => memory.clear());

export default function SimulateTab() {
  const path = useWorkspace((workspace) => workspace.view.path ?? AT_START);
  const {
    value: situation,
    error,
    pending,
  } = useAnswer(path, () => simulator.situation(path.moves, path.step, path.descriptions));
  const { value: overview } = useAnswer('overview', () => simulator.overview());
  const [pointed, setPointed] = useState<Pointed & { readonly within: Situation | undefined }>();
  const shown = pointed?.within === situation ? pointed : undefined;
  // At the start the editor stays at the top, where the program is introduced.
  const place = shown?.place ?? (situation?.step ? situation.control?.place : undefined);
  const part = usePartAround(situation, path, shown?.match);
  const stage = useRef<HTMLDivElement>(null);

  useEffect(() => {
    useInspection.setState({ highlight: place });
    return () => useInspection.setState({ highlight: undefined });
  }, [place]);
  // On a phone, a link with a path opens at that path and not at the editor.
  useEffect(() => {
    if (useWorkspace.getState().view.path?.step) revealPane('results');
  }, []);
  const pictured = shown?.rule ?? shown?.place;
  useEffect(() => {
    if (pictured)
      usePictured.setState({
        at: { file: pictured.file, line: pictured.range.line, column: pictured.range.column },
      });
  }, [pictured]);
  useLayoutEffect(() => {
    if (!situation || pending) return;
    if (takeFocusRequest() && document.activeElement === document.body)
      stage.current?.querySelector<HTMLElement>('.situation button')?.focus();
  }, [situation, pending]);

  // A path from a link of an earlier release, or from the state space, gets its descriptions when it is first shown.
  useEffect(() => {
    if (situation && !pending && situation.trail.length > (path.descriptions?.length ?? 0))
      changeView({ path: { ...path, descriptions: situation.descriptions } });
  }, [situation, pending, path]);
  const length = situation?.trail.length ?? 0;
  useEffect(() => {
    const step = (by: number): void =>
      changeView({
        path: { ...path, step: Math.max(0, Math.min(length, Math.min(length, path.step) + by)) },
      });
    useStepper.setState({ step });
    return () => useStepper.setState({ step: undefined });
  }, [path, length]);

  if (error) return <Empty title="This cannot be played">{error}</Empty>;
  if (!situation) return <Empty title="Working…" />;
  const { trail, descriptions, step, state, status, graph } = situation;
  const goTo = (to: number): void => changeView({ path: { ...path, step: to } });
  // A button that is disabled outright would lose the focus.
  const jump = (icon: LucideIcon, label: string, to: number) => (
    <Button icon={icon} label={label} aria-disabled={to === step} onClick={() => to !== step && goTo(to)} />
  );

  function move({ id, description }: OfferedMove): void {
    if (pending) return;
    keepKeyboardFocus();
    noteStepMade();
    // The rest of the path stays, as long as it is followed.
    const isFollowed = path.moves[step] === id && descriptions[step] === description;
    const played = {
      moves: [...path.moves.slice(0, step), id],
      descriptions: [...descriptions.slice(0, step), description],
    };
    changeView({ path: { ...(isFollowed ? path : played), step: step + 1 } });
  }

  function choose(args: readonly string[] | undefined): void {
    memory.clear();
    changeView({ path: undefined });
    if (args) runWith(args);
  }

  return (
    <>
      <div className="tool-rows">
        <div className="tool-row path-tools">
          <span role="group" aria-label="Along the path" data-repeats>
            {jump(ChevronFirst, 'To the start', 0)}
            {jump(ChevronLeft, 'Back', Math.max(0, step - 1))}
            {jump(ChevronRight, 'Forward', Math.min(trail.length, step + 1))}
            {jump(ChevronLast, 'To the end', trail.length)}
          </span>
          <Choice
            bare
            label="Path"
            value={String(step)}
            options={['Start', ...trail.map((title, i) => `${i + 1}. ${title}`)].map((title, i) => [
              String(i),
              title,
            ])}
            onChange={(value) => goTo(Number(value))}
          />
          <span role="status" className={`badge ${TONES[status]}`}>
            {[state ?? 'not explored', status !== 'passing' && status].filter(Boolean).join(', ')}
          </span>
          <span className="spacer" />
          {overview?.choices.map(({ label, chosen, options }) => (
            <Choice
              key={label}
              label={label}
              value={chosen}
              options={options.map(([title]) => [title, title])}
              onChange={(title) => choose(new Map(options).get(title))}
            />
          ))}
          <FigureExport within={stage} name={state ?? 'graph'} />
        </div>
      </div>
      <div className="stage" ref={stage} aria-busy={pending}>
        <FigureView
          key={part?.figure.nodes[0]?.id}
          figure={part?.figure ?? graph}
          marked={shown?.match}
          memory={part?.memory ?? memory}
        />
        <SituationPanel
          situation={situation}
          onMove={move}
          onPoint={(target) =>
            target?.match !== shown?.match && setPointed(target && { ...target, within: situation })
          }
        />
      </div>
      {graph.remark && <p className="note">{graph.remark}</p>}
      {trail.length < path.moves.length && !pending && (
        <p className="note warning">
          The path ends after step {trail.length}: {path.descriptions?.at(trail.length) ?? 'the next one'} is
          no longer possible.
        </p>
      )}
    </>
  );
}
