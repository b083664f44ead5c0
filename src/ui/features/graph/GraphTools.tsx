import { SlidersHorizontal } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { RelationInfo } from '../../../seam/catalog';
import type { Picture } from '../../../views/graph/picture';
import { ANY_DEPTH, MOST_DEPTH, type GraphSettings } from '../../../views/settings';
import { Button } from '../../foundations/widgets/Button';
import { Chip } from '../../foundations/widgets/Chip';
import { Choice } from '../../foundations/widgets/Choice';
import { Combobox } from '../../foundations/widgets/Combobox';
import { useRelations } from '../../state/stores/chosen-relation';
import { select } from '../../state/stores/selection';
import { views } from '../../state/workers/questions';
import { useAnswer } from '../../state/workers/use-answer';
import { RelationPicker } from '../parts/RelationPicker';
import { GroupChoice, OpenGroups, PackagesSwitch, TypesSwitch } from './GroupTools';

export interface ToolProps {
  readonly relation: RelationInfo;
  readonly settings: GraphSettings;
  readonly picture: Picture | undefined;
  readonly change: (settings: GraphSettings) => void;
}

export const UNFOCUSED: GraphSettings = {
  focus: undefined,
  pathTo: undefined,
  expanded: undefined,
  tangle: undefined,
  shortestCycle: undefined,
};

export function GraphTools({ children, ...props }: ToolProps & { readonly children: ReactNode }) {
  const { settings, change } = props;
  const [expanded, setExpanded] = useState(false);
  return (
    <div className="tool-rows">
      <div className="tool-row">
        <NodeSearch {...props} />
        <Button
          aria-pressed={settings.cycleList ?? false}
          title="List the tangles, and the edges that would break them"
          onClick={() => {
            select(undefined);
            change({ cycleList: !settings.cycleList || undefined });
          }}
        >
          List cycles
        </Button>
        <Button
          aria-pressed={settings.cyclesOnly ?? false}
          onClick={() => change({ cyclesOnly: !settings.cyclesOnly })}
        >
          Cycles only
        </Button>
        <Button
          aria-pressed={settings.hideImplied ?? false}
          title="Hide edges that a longer path implies"
          onClick={() => change({ hideImplied: !settings.hideImplied })}
        >
          Hide implied
        </Button>
        <TypesSwitch settings={settings} grouping={props.picture?.grouping} change={change} />
        <span className="spacer" />
        <Button
          icon={SlidersHorizontal}
          label="Layout, groups, overlays and sizes"
          aria-expanded={expanded}
          onClick={() => setExpanded(!expanded)}
        />
        {children}
      </div>
      {expanded && <MoreTools {...props} />}
      <Narrowing {...props} />
    </div>
  );
}

function NodeSearch({ relation, settings, picture, change }: ToolProps) {
  const [text, setText] = useState('');
  const { value = [] } = useAnswer([relation.key, settings.overlays, settings.columns, text], async () =>
    text ? views.findNodes(relation, settings, text) : [],
  );
  const groups = text
    ? (picture?.nodes ?? []).filter(
        ({ name, members }) => members && name.toLowerCase().includes(text.toLowerCase()),
      )
    : [];
  return (
    <Combobox
      className="field"
      aria-label="Find a node"
      placeholder="Find a node"
      firstBy="Enter"
      value={text}
      suggestions={[
        ...groups.map(({ name }) => ({ label: name, detail: 'group' })),
        ...value.map((label) => ({ label })),
      ].slice(0, 10)}
      onChange={(event) => setText(event.target.value)}
      onChoose={({ label }) => {
        setText('');
        select({ node: label });
        // With a focus, the node may be wanted as the end of a path: its panel offers both.
        if (settings.focus === undefined && !picture?.nodes.some(({ name }) => name === label))
          change({ ...UNFOCUSED, focus: label, groupBy: undefined, packagesAlone: undefined });
      }}
    />
  );
}

function MoreTools({ relation, settings, picture, change }: ToolProps) {
  const relations = useRelations();
  const { overlays = [], metric } = settings;
  const wide = relations.filter(({ columns }) => columns.length >= 2);
  const [source = 0, target = 1, label = 2] = settings.columns ?? [];
  const columns = relation.columns.map((name, i) => [String(i), name] as const);
  const setColumn =
    (place: number) =>
    (value: string): void => {
      const chosen = [source, target, label];
      // Taking the other end's column exchanges the two.
      const exchanged = chosen.map((column) => (column === Number(value) ? chosen[place] : column));
      change({ columns: exchanged.with(place, Number(value)) });
    };
  return (
    <div className="tool-row">
      {columns.length > 2 && (
        <>
          <Choice label="Source" value={String(source)} options={columns} onChange={setColumn(0)} />
          <Choice label="Target" value={String(target)} options={columns} onChange={setColumn(1)} />
          <Choice
            label="Label"
            value={String(label)}
            options={[['-1', 'none'], ...columns.filter((_, i) => i !== source && i !== target)]}
            onChange={setColumn(2)}
          />
        </>
      )}
      <Choice
        bare
        label="Layout"
        value={settings.layout ?? ''}
        options={[
          ['', 'Auto layout'],
          ['layered', 'Layered'],
          ['force', 'Force'],
        ]}
        onChange={(layout) => change({ layout: layout || undefined })}
      />
      <GroupChoice settings={settings} grouping={picture?.grouping} change={change} />
      <PackagesSwitch settings={settings} grouping={picture?.grouping} change={change} />
      <RelationPicker
        label="Overlay"
        none="Overlay a relation…"
        value={undefined}
        relations={relations.filter(
          ({ key, columns }) => columns.length > 0 && key !== relation.key && !overlays.includes(key),
        )}
        onChange={(key) => key && change({ overlays: [...overlays, key] })}
      />
      <RelationPicker
        label="Numbers"
        none="Size nodes by…"
        value={metric}
        relations={wide}
        onChange={(key) => change({ metric: key })}
      />
      {metric && (
        <Choice
          bare
          label="Numbers as"
          value={settings.metricAs ?? 'size'}
          options={[
            ['size', 'as size'],
            ['colour', 'as colour'],
          ]}
          onChange={(metricAs) => change({ metricAs })}
        />
      )}
    </div>
  );
}

/** The tangle, the focus, the path and the open groups, each with a way to undo it. */
function Narrowing({ settings, picture, change }: ToolProps) {
  const { focus, pathTo, tangle, depth = 1 } = settings;
  const grouping = picture?.grouping;
  const labelOf = (name: string): string => picture?.nodes.find((node) => node.name === name)?.label ?? name;
  if (focus === undefined && tangle === undefined && !grouping?.open?.length) return null;
  return (
    <div className="tool-row">
      {tangle !== undefined && (
        <Chip
          text={`${settings.shortestCycle ? 'A shortest cycle in the' : 'The'} tangle of ${labelOf(tangle)}`}
          undo="Clear the tangle"
          onUndo={() => change(UNFOCUSED)}
        />
      )}
      {focus !== undefined && (
        <Chip
          text={`${pathTo === undefined ? 'Around' : 'From'} ${labelOf(focus)}`}
          title={focus}
          undo="Clear the focus"
          onUndo={() => change(UNFOCUSED)}
        />
      )}
      {pathTo !== undefined && (
        <Chip
          text={`to ${labelOf(pathTo)}`}
          title={pathTo}
          undo="Clear the path"
          onUndo={() => change({ pathTo: undefined })}
        />
      )}
      {focus !== undefined && pathTo === undefined && (
        <>
          <label className="labelled">
            Depth
            <input
              className="field depth"
              type="number"
              min={1}
              max={MOST_DEPTH}
              placeholder="any"
              title="Leave it empty for no limit"
              value={depth === ANY_DEPTH ? '' : depth}
              onChange={({ target }) =>
                change({ depth: Math.max(ANY_DEPTH, Math.min(MOST_DEPTH, Math.floor(Number(target.value)))) })
              }
            />
          </label>
          <Choice
            bare
            label="Direction"
            value={settings.direction ?? 'both'}
            options={[
              ['both', 'both ways'],
              ['out', 'outgoing'],
              ['in', 'incoming'],
            ]}
            onChange={(direction) => change({ direction })}
          />
        </>
      )}
      <OpenGroups {...{ settings, grouping, change }} />
    </div>
  );
}
