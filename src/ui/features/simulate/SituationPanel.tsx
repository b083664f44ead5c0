import type { ComponentProps, ReactNode } from 'react';
import type { Marked } from '../../../seam/figure';
import type { Place } from '../../../seam/service';
import type { OfferedMove, Situation } from '../../../seam/simulator';
import { counted } from '../../../text/words';
import { goTo } from '../../state/stores/places';

/** What a row is about, in the graph and in the program. */
export interface Pointed {
  readonly match: Marked;
  readonly place?: Place | undefined;
  /** What to picture, if not `place`. */
  readonly rule?: Place | undefined;
}

interface PanelProps {
  readonly situation: Situation;
  readonly onMove: (move: OfferedMove) => void;
  readonly onPoint: (pointed: Pointed | undefined) => void;
}

const NO_MATCH: Marked = [];

const ENDS = {
  passing: '',
  final: 'None. The run may end here.',
  stuck: 'None, and the control program has not ended.',
  error: 'None, since a constraint is broken.',
};

export function SituationPanel({ situation, onMove, onPoint }: PanelProps) {
  const { moves, unlisted, blocked, conditions, control, variables, status, violation } = situation;
  const pointing = (pointed: Pointed): ComponentProps<'button'> => ({
    type: 'button',
    onPointerMove: () => onPoint(pointed),
    onFocus: () => onPoint(pointed),
    onPointerLeave: () => onPoint(undefined),
    onBlur: () => onPoint(undefined),
    onClick: () => {
      const place = pointed.place ?? pointed.rule;
      if (place) goTo(place.file, place.range);
    },
  });
  return (
    <div className="details situation" role="group" aria-label="This state">
      <Section title="Steps on offer">
        {moves.length === 0 && (
          <li className="muted">
            {ENDS[status]} {violation && `(${violation})`}
          </li>
        )}
        {moves.map((move, i) => (
          <li key={i}>
            <button className="move" {...pointing(move)} onClick={() => onMove(move)}>
              {move.title}
              {move.outcome && (
                <span className="outcome">
                  {' '}
                  <Words text={move.outcome} />
                </span>
              )}
            </button>
          </li>
        ))}
        {unlisted > 0 && <li className="muted">And {counted(unlisted, 'other')}.</li>}
      </Section>
      {control && (
        <Section title="Control">
          <li>
            <button {...pointing({ match: NO_MATCH, place: control.place })}>
              <code>{control.code}</code>
            </button>
          </li>
          {variables.map((variable, i) => (
            <li key={i}>
              <button {...pointing(variable)}>
                <code>
                  {variable.name} = {variable.value}
                </code>
              </button>
            </li>
          ))}
        </Section>
      )}
      {conditions.length > 0 && (
        <Section title="Conditions that hold">
          {conditions.map((condition) => (
            <li key={condition.id}>
              <button {...pointing(condition)}>
                <code>{condition.title}</code>
              </button>
            </li>
          ))}
        </Section>
      )}
      {blocked.length > 0 && (
        <Section title="Why not?">
          {blocked.map((action) => (
            <li key={action.name}>
              <button {...pointing(action)}>
                <code className="action">{action.name}</code>{' '}
                <span className="muted">
                  {action.reason}
                  {action.code && ': '}
                  {action.code && (
                    <code>
                      <Words text={action.code} />
                    </code>
                  )}
                </span>
              </button>
            </li>
          ))}
        </Section>
      )}
    </div>
  );
}

function Section({ title, children }: { readonly title: string; readonly children: ReactNode }) {
  return (
    <section>
      <h3 className="section-title">{title}</h3>
      <ul aria-label={title}>{children}</ul>
    </section>
  );
}

/** A line may break between these words, and not within an arrow. */
function Words({ text }: { readonly text: string }) {
  return text.split(/(\S*-\S*)/).map((part, i) =>
    i % 2 === 1 ? (
      <span key={i} className="word">
        {part}
      </span>
    ) : (
      part
    ),
  );
}
