import { Code, RefreshCw } from 'lucide-react';
import { useMemo, useRef, useState } from 'react';
import type { RelationInfo } from '../../../seam/catalog';
import { counted, grouped } from '../../../text/words';
import type { Picture } from '../../../views/graph/picture';
import type { GraphSettings } from '../../../views/settings';
import { Button } from '../../foundations/widgets/Button';
import { Empty } from '../../foundations/widgets/Empty';
import { addToProgram } from '../../state/running/add-to-program';
import { useViewOf } from '../../state/stores/chosen-relation';
import { useAbility } from '../../state/stores/run';
import { useSelection } from '../../state/stores/selection';
import { changeView, useLanguage } from '../../state/stores/workspace';
import { filterAsCode } from '../../state/workers/questions';
import { arrangementOf } from './arrangement';
import type { GraphCanvas } from './canvas';
import { CycleList } from './CycleList';
import { Details, openNode } from './Details';
import { GraphExport } from './GraphExport';
import { GraphTools } from './GraphTools';
import { Legend } from './Legend';
import { PictureCanvas } from './PictureCanvas';
import { forgetPlaces } from './placement';
import { usePlacedPicture } from './use-placed-picture';

const NO_SETTINGS: GraphSettings = {};

export default function GraphView({ relation }: { readonly relation: RelationInfo }) {
  return relation.columns.length > 0 ? (
    <Graph relation={relation} />
  ) : (
    <Empty title="Nothing to draw">A relation without columns is a truth value.</Empty>
  );
}

function Graph({ relation }: { readonly relation: RelationInfo }) {
  const view = useViewOf(relation);
  const chosen = view.graph ?? NO_SETTINGS;
  const suggested = relation.overlays;
  const settings = useMemo(
    () => (suggested && !chosen.overlays ? { ...chosen, overlays: suggested } : chosen),
    [chosen, suggested],
  );
  const language = useLanguage();
  const canWriteFilter = useAbility('filterAsCode');
  const selection = useSelection((state) => state.selection);
  const stage = useRef<HTMLDivElement>(null);
  const canvas = useRef<GraphCanvas>(undefined);
  const [round, setRound] = useState(0);
  const { value: placed, error, pending } = usePlacedPicture('graph', relation, settings, stage, round);
  const picture = placed?.picture;
  const tools = {
    relation,
    settings,
    picture,
    change: (changed: GraphSettings) =>
      changeView({ ...view, relation: relation.key, graph: { ...settings, ...changed } }),
  };
  const { focus, tangle, cyclesOnly, hideImplied, withoutTypes } = settings;
  const filtered = [focus !== undefined, tangle !== undefined, cyclesOnly, hideImplied, withoutTypes].some(
    Boolean,
  );
  // Groups are the view's own, so a filter that rests on them cannot be written as code.
  const restsOnGroups =
    picture?.grouping.open && (tangle !== undefined || (focus !== undefined && focus !== picture.centre));

  function keepArrangement(): void {
    if (placed)
      changeView({
        ...view,
        relation: relation.key,
        arrangement: { relation: relation.key, graph: settings, ...arrangementOf(placed) },
      });
  }

  return (
    <>
      <GraphTools {...tools}>
        <Button
          icon={RefreshCw}
          label="Lay out again"
          onClick={() => {
            forgetPlaces('graph');
            changeView({ arrangement: undefined });
            setRound(round + 1);
          }}
        />
        <GraphExport
          relation={relation}
          settings={settings}
          picture={pending ? undefined : picture}
          canvas={canvas}
        />
      </GraphTools>
      <div className="stage" ref={stage} aria-busy={pending}>
        <PictureCanvas
          name={relation.name}
          placed={placed}
          settings={settings}
          ref={canvas}
          onOpen={(node) => openNode(tools, node)}
          onDrag={keepArrangement}
        />
        {(error ?? placed?.nodes.length === 0) && (
          <Empty title={error ? 'This cannot be drawn' : 'Nothing to draw'}>
            {error ?? (filtered ? 'No edge passes the filters.' : 'The relation is empty.')}
          </Empty>
        )}
        {selection ? (
          <Details selection={selection} {...tools} />
        ) : (
          settings.cycleList && <CycleList {...tools} />
        )}
      </div>
      {placed && (
        <Legend
          placed={placed}
          hidesEmpty={!chosen.overlays}
          onRemove={(key) => tools.change({ overlays: settings.overlays?.filter((other) => other !== key) })}
        />
      )}
      <div className="note">
        <span role="status" className="note-text">
          {pending || !picture ? 'Drawing…' : describe(picture)}
        </span>
        {(settings.whole || picture?.cut?.startsWith('Too large') || picture?.grouping.isOverview) && (
          <Button
            aria-pressed={settings.whole ?? false}
            onClick={() => tools.change({ whole: !settings.whole })}
          >
            Show more
          </Button>
        )}
        {filtered && canWriteFilter && !restsOnGroups && (
          <Button icon={Code} onClick={() => void filterAsCode(relation, settings).then(addToProgram)}>
            Filter as {language.title}
          </Button>
        )}
      </div>
    </>
  );
}

function describe({ nodes, edges, total, cut, grouping }: Picture): string {
  const part = (shown: number, all: number, noun: string): string =>
    (shown < all ? `${grouped(shown)} of ` : '') + counted(all, noun);
  const groups = nodes.filter(({ members }) => members).length;
  const inside = nodes.reduce((sum, { members }) => sum + (members ?? 1), 0);
  const pairs = edges.reduce((sum, { count }) => sum + (count ?? 1), 0);
  const lead = groups > 0 ? `${grouping.isOverview ? 'Overview: ' : ''}${counted(groups, 'group')}; ` : '';
  return `${lead}${part(inside, total.nodes, 'node')}, ${part(pairs, total.edges, 'edge')}. ${cut ?? ''}`;
}
