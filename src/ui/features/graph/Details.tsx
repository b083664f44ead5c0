import { X } from 'lucide-react';
import { labelsFor } from '../../../text/short-names';
import { shorten } from '../../../text/source';
import { grouped } from '../../../text/words';
import type { Selection, TupleList } from '../../../views/graph/details';
import { pinned, toggled } from '../../../views/graph/group-settings';
import type { Picture } from '../../../views/graph/picture';
import type { GraphSettings } from '../../../views/settings';
import { Button } from '../../foundations/widgets/Button';
import { openState } from '../../state/running/simulator';
import { goTo } from '../../state/stores/places';
import { select } from '../../state/stores/selection';
import { useLanguage } from '../../state/stores/workspace';
import { views } from '../../state/workers/questions';
import { useAnswer } from '../../state/workers/use-answer';
import { UNFOCUSED, type ToolProps } from './GraphTools';
import { Origins } from './Origins';

function kindOf(
  picture: Picture | undefined,
  name: string | undefined,
): 'closed group' | 'open group' | 'node' {
  const node = picture?.nodes.find((each) => each.name === name);
  if (node) return node.members ? 'closed group' : 'node';
  return picture?.boxes.some((box) => box.name === name) ? 'open group' : 'node';
}

/** What a double click does: a group expands or collapses, and a node becomes the focus. */
export function openNode(tools: ToolProps, name: string): void {
  const { settings, picture, change } = tools;
  if (kindOf(picture, name) === 'node') return focusOn(tools, name);
  change(toggled(settings, picture?.grouping.open ?? [], name));
  select(undefined);
}

function focusOn({ settings, picture, change }: ToolProps, name: string): void {
  const groups: GraphSettings =
    kindOf(picture, name) === 'node'
      ? { groupBy: undefined, open: undefined, foldLoose: undefined, packagesAlone: undefined }
      : pinned(settings, picture?.grouping.open ?? []);
  change({ ...UNFOCUSED, ...groups, focus: name, whole: undefined });
}

/** The tuples behind the selected node, group or edge. */
export function Details({ selection, ...tools }: ToolProps & { readonly selection: Selection }) {
  const { relation, settings, picture, change } = tools;
  const { value: lists, pending } = useAnswer([relation.key, settings, selection], () =>
    views.tuplesBehind(relation, settings, selection),
  );
  const node = 'node' in selection ? selection.node : undefined;
  const kind = kindOf(picture, node);
  const isGroup = kind !== 'node';
  const { focus, expanded = [] } = settings;
  const { playTab } = useLanguage();
  const centre = picture?.centre;
  const origin = picture?.nodes.find(({ name }) => name === node)?.origin;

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
          {playTab && !isGroup && (
            <Button tone="outlined" onClick={() => void openState([node])}>
              Open
            </Button>
          )}
          {origin && (
            <Button tone="outlined" onClick={() => goTo(origin.file, origin.range)}>
              Show in the source
            </Button>
          )}
          {isGroup && (
            <Button tone="outlined" onClick={() => openNode(tools, node)}>
              {kind === 'open group' ? 'Collapse group' : 'Expand group'}
            </Button>
          )}
          <Button tone="outlined" disabled={node === focus} onClick={() => focusOn(tools, node)}>
            Focus
          </Button>
          {!isGroup && centre !== undefined && node !== centre && !expanded.includes(node) && (
            <Button
              tone="outlined"
              onClick={() => change({ expanded: [...expanded, node], pathTo: undefined })}
            >
              Add neighbours
            </Button>
          )}
          {!isGroup && focus !== undefined && focus === centre && (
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
      {lists?.map((list, i) => (
        <Tuples key={i} list={list} node={node} />
      ))}
    </aside>
  );
}

/** A pair leaves out `node`, which the heading names already. */
function Tuples({ list, node }: { readonly list: TupleList; readonly node: string | undefined }) {
  const { title, count, rows, origins } = list;
  const labelOf = labelsFor(rows.flat());
  return (
    <section>
      <h4 className="section-title">
        {title}: {count > rows.length && `first ${rows.length} of `}
        {grouped(count)}
      </h4>
      <ul className="tuples">
        {rows.map((row, rank) => (
          <li key={rank}>
            {(row.length === 2 && row[0] !== row[1] ? row.filter((value) => value !== node) : row).map(
              (value, column) => (
                <button
                  key={column}
                  type="button"
                  title={shorten(value, 500)}
                  onClick={() => select({ node: value })}
                >
                  {shorten(labelOf(value), 120) || '""'}
                </button>
              ),
            )}
            <Origins origins={origins[rank]} labelOf={labelOf} />
          </li>
        ))}
      </ul>
    </section>
  );
}
