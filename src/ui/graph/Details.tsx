import { X } from 'lucide-react';
import { shorten } from '../../text/source';
import { grouped } from '../../text/words';
import type { Selection } from '../../views/graph/details';
import { views } from '../engine/questions';
import { useAnswer } from '../engine/use-answer';
import { select } from '../state/selection';
import { Button } from '../widgets/Button';
import { UNFOCUSED, type ToolProps } from './GraphTools';

/** What a double click on a node does: a group expands, and any other node becomes the focus. */
export function openNode({ settings, picture, change }: ToolProps, node: string): void {
  const isGroup = picture?.nodes.some(({ name, members }) => name === node && members);
  change(
    isGroup
      ? { open: [...(settings.open ?? []), node] }
      : { ...UNFOCUSED, focus: node, groupBy: undefined, open: undefined, whole: undefined },
  );
  if (isGroup) select(undefined);
}

/** The tuples behind the selected node, group or edge. */
export function Details({ selection, ...tools }: ToolProps & { readonly selection: Selection }) {
  const { relation, settings, picture, change } = tools;
  const { value: lists, pending } = useAnswer([relation.key, settings, selection], () =>
    views.tuplesBehind(relation, settings, selection),
  );
  const node = 'node' in selection ? selection.node : undefined;
  const isGroup = picture?.nodes.some(({ name, members }) => name === node && members);
  const { focus, expanded = [] } = settings;
  const centre = picture?.centre;

  return (
    <aside className="details" aria-label="Selection">
      <header>
        <h3>
          {shorten('node' in selection ? selection.node : `${selection.source} → ${selection.target}`, 200)}
        </h3>
        <Button icon={X} label="Clear the selection" onClick={() => select(undefined)} />
      </header>
      {node !== undefined && (
        <div className="button-row">
          <Button tone="outlined" disabled={node === focus} onClick={() => openNode(tools, node)}>
            {isGroup ? 'Expand group' : 'Focus'}
          </Button>
          {!isGroup && centre !== undefined && node !== centre && !expanded.includes(node) && (
            <Button
              tone="outlined"
              onClick={() => change({ expanded: [...expanded, node], pathTo: undefined })}
            >
              Add neighbours
            </Button>
          )}
          {!isGroup && focus !== undefined && (
            <Button
              tone="outlined"
              title={`The shortest path from ${focus}`}
              onClick={() => change({ pathTo: node })}
            >
              {node === focus ? 'Shortest cycle' : 'Path to here'}
            </Button>
          )}
        </div>
      )}
      {lists?.length === 0 && !pending && <p className="muted">No tuple of this graph has it.</p>}
      {lists?.map(({ title, count, rows }, i) => (
        <section key={i}>
          <h4 className="section-title">
            {title}: {count > rows.length && `first ${rows.length} of `}
            {grouped(count)}
          </h4>
          <ul className="tuples">
            {rows.map((row, rank) => (
              <li key={rank}>
                {(row.length === 2 && row[0] !== row[1] ? row.filter((value) => value !== node) : row).map(
                  (value, column) => (
                    <button key={column} type="button" onClick={() => select({ node: value })}>
                      {shorten(value, 120) || '""'}
                    </button>
                  ),
                )}
              </li>
            ))}
          </ul>
        </section>
      ))}
    </aside>
  );
}
