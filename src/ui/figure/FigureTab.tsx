import { useEffect, useState } from 'react';
import type { Figure } from '../../language/figure';
import { Source } from '../../text/source';
import { services, subjectOf } from '../engine/editor-services';
import { useInspection } from '../state/inspection';
import { useWorkspace } from '../state/workspace';
import { Empty } from '../widgets/Empty';
import { classOfRole, FigureView } from './FigureView';

const ROLES = [undefined, 'deleted', 'created', 'forbidden', 'forbidden and created'] as const;

/** The figure of what the cursor is in. It needs no run, and so follows every keystroke. */
export default function FigureTab() {
  const [main] = useWorkspace((workspace) => workspace.program);
  const cursor = useInspection((state) => (state.cursor?.file === main.name ? state.cursor : undefined));
  const offset = cursor
    ? (new Source(main.name, main.text).lineStarts.at(cursor.line - 1) ?? 0) + cursor.column - 1
    : -1;
  // While the text has a fault, the last figure stays.
  const [{ figure, fault }, setShown] = useState<{ figure?: Figure | undefined; fault?: string | undefined }>(
    {},
  );

  useEffect(() => {
    let isCurrent = true;
    void services.figure(subjectOf(useWorkspace.getState()), offset).then((found) => {
      if (!isCurrent) return;
      setShown((before) => {
        if (found?.nodes.length === 0 && found.remark) return { figure: before.figure, fault: found.remark };
        return { figure: JSON.stringify(found) === JSON.stringify(before.figure) ? before.figure : found };
      });
    });
    return () => {
      isCurrent = false;
    };
  }, [main, offset]);

  if (!figure)
    return (
      <Empty title="Nothing to draw">
        {fault ?? 'Put the cursor in a rule, a graph, a type or a control program.'}
      </Empty>
    );
  const roles = new Set(
    [...figure.edges, ...figure.nodes, ...figure.nodes.flatMap(({ lines }) => lines)].map(({ role }) => role),
  );
  const shownRoles = ROLES.filter((role) => roles.has(role));
  return (
    <>
      <div className="stage" aria-busy={fault !== undefined}>
        <FigureView figure={figure} />
      </div>
      <div className={`note ${fault ? 'warning' : ''}`}>
        <span role="status" className="note-text">
          {fault ?? `${figure.title}. ${figure.remark ?? 'It follows the cursor.'}`}
        </span>
        {shownRoles.length > 1 && !fault && (
          <ul className="roles" aria-label="Legend">
            {shownRoles.map((role) => (
              <li key={classOfRole(role)} className={classOfRole(role)}>
                <svg width="24" height="8" aria-hidden>
                  <line x2="24" y1="4" y2="4" />
                </svg>
                {role ?? 'kept'}
              </li>
            ))}
          </ul>
        )}
      </div>
    </>
  );
}
