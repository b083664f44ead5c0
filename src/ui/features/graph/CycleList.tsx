import { X } from 'lucide-react';
import { labelsFor } from '../../../text/short-names';
import { counted, grouped } from '../../../text/words';
import type { TangleSummary } from '../../../views/graph/cycles';
import { groupSettingsOf } from '../../../views/graph/group-settings';
import { Button } from '../../foundations/widgets/Button';
import { select } from '../../state/stores/selection';
import { views } from '../../state/workers/questions';
import { useAnswer } from '../../state/workers/use-answer';
import { UNFOCUSED, type ToolProps } from './GraphTools';
import { PackagesSwitch } from './GroupTools';
import { Origins } from './Origins';

export function CycleList({ relation, settings, picture, change }: ToolProps) {
  const { overlays, columns, packagesAlone } = settings;
  const question = { ...groupSettingsOf(settings), overlays, columns };
  const { value: list, error } = useAnswer([relation.key, question], () => views.cycles(relation, question));
  const groupNoun = (settings.groupBy ?? 'prefix') === 'prefix' ? 'package' : 'group';
  const noun = packagesAlone ? groupNoun : 'node';
  const draw = (tangle: string, shortestCycle?: true): void =>
    change({ ...UNFOCUSED, tangle, shortestCycle, whole: undefined });

  return (
    <aside className="details cycle-list" aria-label="Cycles">
      <header>
        <h3>
          {!list && 'Cycles'}
          {list?.tangleCount === 0 && 'No cycles'}
          {!!list?.tangleCount &&
            `${counted(list.tangleCount, 'tangle')}, ${counted(list.memberCount, noun)}`}
        </h3>
        <Button icon={X} label="Close the list of cycles" onClick={() => change({ cycleList: undefined })} />
      </header>
      <p className="muted">{error ?? `In a tangle, every ${noun} leads to every other.`}</p>
      <div className="button-row">
        <PackagesSwitch tone="outlined" settings={settings} grouping={picture?.grouping} change={change} />
      </div>
      <ol className="tangles">
        {list?.tangles.map((tangle) => (
          <TangleItem
            key={tangle.name}
            tangle={tangle}
            noun={noun}
            isDrawn={tangle.name === settings.tangle}
            isShortestDrawn={settings.shortestCycle ?? false}
            onDraw={draw}
          />
        ))}
      </ol>
      {list && list.tangleCount > list.tangles.length && (
        <p className="muted">These are the largest {grouped(list.tangles.length)}.</p>
      )}
    </aside>
  );
}

interface TangleItemProps {
  readonly tangle: TangleSummary;
  readonly noun: string;
  readonly isDrawn: boolean;
  readonly isShortestDrawn: boolean;
  readonly onDraw: (tangle: string, shortestCycle?: true) => void;
}

function TangleItem({ tangle, noun, isDrawn, isShortestDrawn, onDraw }: TangleItemProps) {
  const { name, size, edgeCount, shortest, breaking, breakingCount } = tangle;
  const labelOf = labelsFor([...shortest, ...breaking.flatMap(({ source, target }) => [source, target])]);
  return (
    <li>
      <button
        type="button"
        className="size"
        title="Draw it, and list the edges to cut"
        aria-pressed={isDrawn && !isShortestDrawn}
        onClick={() => onDraw(name)}
      >
        <span>
          <strong>{counted(size, noun)}</strong>, {counted(edgeCount, 'edge')}
        </span>{' '}
        {breakingCount > 0 && <span className="muted">cut {grouped(breakingCount)}</span>}
      </button>
      {shortest.length > 0 ? (
        <button
          type="button"
          className="shortest"
          title={['A shortest cycle:', ...shortest.slice(0, 20)].join('\n')}
          aria-pressed={isDrawn && isShortestDrawn}
          onClick={() => onDraw(name, true)}
        >
          {spelled(shortest.map(labelOf))}
        </button>
      ) : (
        <p className="muted">Too many edges to search.</p>
      )}
      {isDrawn && (
        <ul className="tuples" aria-label="Edges to cut">
          {breaking.map(({ source, target, count, origins }, i) => (
            <li key={i}>
              <button
                type="button"
                title={`${source} → ${target}`}
                onClick={() => select({ source, target })}
              >
                {labelOf(source)} → {labelOf(target)}
                {count > 1 && ` (${grouped(count)})`}
              </button>
              <Origins origins={origins} labelOf={labelOf} />
            </li>
          ))}
          {breakingCount > breaking.length && (
            <li className="muted">and {grouped(breakingCount - breaking.length)} more</li>
          )}
        </ul>
      )}
    </li>
  );
}

const MOST_STEPS_SPELLED = 8;

function spelled(cycle: readonly string[]): string {
  if (cycle.length === 2) return cycle.join(' ⇄ ');
  const rest =
    cycle.length > MOST_STEPS_SPELLED ? [`${grouped(cycle.length - MOST_STEPS_SPELLED)} more`] : [];
  return [...cycle.slice(0, MOST_STEPS_SPELLED), ...rest, cycle[0]].join(' → ');
}
