import { useEffect, useRef, useState } from 'react';
import type { Figure } from '../../../seam/figure';
import { Source } from '../../../text/source';
import { useAppearance } from '../../foundations/appearance';
import { unlessDropped } from '../../foundations/unless-dropped';
import { Empty } from '../../foundations/widgets/Empty';
import { FoldingTitle } from '../../foundations/widgets/FoldingTitle';
import { EMBEDDED } from '../../state/documents/navigation';
import { useFilledClass } from '../../state/stores/panels';
import { useWorkspace } from '../../state/stores/workspace';
import { services, subjectOf } from '../../state/workers/editor-services';
import { FillButton } from '../parts/FillButton';
import { FigureExport } from './FigureExport';
import { classOfRole, ROLES } from './FigureParts';
import { FigureView } from './FigureView';
import { usePictured } from './pictured';

interface Shown {
  readonly figure?: Figure | undefined;
  /** While the text has one, the last figure stays. */
  readonly fault?: string | undefined;
}

/** The figure of what the cursor is in. It needs no run, and so follows every keystroke. */
export default function PicturePane() {
  const pane = useRef<HTMLElement>(null);
  const filled = useFilledClass('picture');
  const [wasFolded, setFolded] = useState(useAppearance.getState().narrow || EMBEDDED);
  const isFolded = wasFolded && !filled;
  const { figure, fault } = useFigure(isFolded);
  const remark = fault ?? figure?.remark;
  return (
    <section ref={pane} className={`pane picture ${filled} ${isFolded ? 'shut' : ''}`} aria-label="Picture">
      <div className="pane-bar">
        <FoldingTitle isFolded={isFolded} disabled={filled !== ''} onToggle={() => setFolded(!isFolded)}>
          Picture
        </FoldingTitle>
        <span className="muted clipped spacer">{!isFolded && figure?.title}</span>
        {figure && !isFolded && <Legend figure={figure} />}
        {figure && !isFolded && <FigureExport within={pane} name={figure.title} />}
        <FillButton pane="picture" />
      </div>
      {!isFolded && (
        <div className="stage" aria-busy={figure && fault !== undefined}>
          {figure ? (
            <FigureView figure={figure} />
          ) : (
            <Empty title="Nothing to draw">
              {fault ?? 'Put the cursor in a rule, a graph, a type or a control program.'}
            </Empty>
          )}
        </div>
      )}
      {figure && remark && !isFolded && <p className={`note ${fault ? 'warning' : ''}`}>{remark}</p>}
    </section>
  );
}

function useFigure(isPaused: boolean): Shown {
  const main = useWorkspace((workspace) => workspace.program[0]);
  const at = usePictured((state) => (state.at?.file === main.name ? state.at : undefined));
  const offset = at ? (new Source(main.name, main.text).lineStarts.at(at.line - 1) ?? 0) + at.column - 1 : -1;
  const [shown, setShown] = useState<Shown>({});
  useEffect(() => {
    if (isPaused) return undefined;
    return unlessDropped(services.figure(subjectOf(useWorkspace.getState()), offset), (found) => {
      setShown((before) => {
        if (found?.nodes.length === 0 && found.remark) return { figure: before.figure, fault: found.remark };
        return { figure: JSON.stringify(found) === JSON.stringify(before.figure) ? before.figure : found };
      });
    });
  }, [main, offset, isPaused]);
  return shown;
}

function Legend({ figure: { nodes, edges } }: { readonly figure: Figure }) {
  const present = new Set(
    [...edges, ...nodes, ...nodes.flatMap(({ lines }) => lines)].map(({ role }) => role),
  );
  const roles = ROLES.filter((role) => present.has(role));
  if (roles.length < 2) return null;
  return (
    <ul className="roles" aria-label="Roles">
      {roles.map((role) => (
        <li key={classOfRole(role)} className={classOfRole(role)}>
          <svg width="20" height="8" aria-hidden>
            <line x2="20" y1="4" y2="4" />
          </svg>
          {role ?? 'kept'}
        </li>
      ))}
    </ul>
  );
}
