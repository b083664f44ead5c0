import { useEffect, useRef, useState, type KeyboardEvent, type MouseEvent } from 'react';
import type { RelationInfo } from '../../../seam/catalog';
import { counted, grouped } from '../../../text/words';
import { groupSettingsOf } from '../../../views/graph/group-settings';
import type { MatrixOutline } from '../../../views/matrix';
import { useAppearance } from '../../foundations/appearance';
import { ZoomTools } from '../../foundations/drawing/ZoomTools';
import { paletteFor } from '../../foundations/palette';
import { download } from '../../foundations/widgets/download';
import { Empty } from '../../foundations/widgets/Empty';
import { useSize } from '../../foundations/widgets/use-size';
import { select, useSelectedValue } from '../../state/stores/selection';
import { useWorkspace } from '../../state/stores/workspace';
import { views } from '../../state/workers/questions';
import { useAnswer } from '../../state/workers/use-answer';
import { boxAt, frameFor, windowFor, type Sight } from './frame';
import { MatrixTools, toggleGroup, type MatrixProps } from './MatrixTools';
import { paint } from './paint';

export default function MatrixView({ relation }: { readonly relation: RelationInfo }) {
  const order = useWorkspace((workspace) => workspace.view.matrix?.order ?? 'layers');
  const graph = useWorkspace((workspace) => workspace.view.graph);
  const question = { ...groupSettingsOf(graph ?? {}), order };
  const { key, columns, count } = relation;
  const fits = columns.length >= 2 && count > 0;
  const { value, error } = useAnswer([key, question, fits], async () =>
    fits ? { question, outline: await views.matrixOutline(relation, question) } : undefined,
  );
  if (columns.length < 2) return <Empty title="A matrix needs two columns">Choose a binary relation.</Empty>;
  if (error ?? count === 0) return <Empty title="Nothing to show">{error ?? 'The relation is empty.'}</Empty>;
  return value ? <Matrix relation={relation} {...value} /> : <Empty title="Ordering…" />;
}

function Matrix({ relation, question, outline }: MatrixProps) {
  const stage = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const drag = useRef<{ x: number; y: number; from: Sight; moved: boolean }>(undefined);
  const { width, height } = useSize(stage);
  const { dark, scale } = useAppearance();
  const { names, sizes } = outline;
  const selected = names.indexOf(useSelectedValue() ?? '\n');
  const [wanted, setSight] = useState<Sight>({ row: 0, column: 0, span: Infinity });
  const [pointed, setPointed] = useState<string>();

  const span = Math.min(names.length, Math.max(4, Math.round(wanted.span)));
  const clamp = (at: number): number => Math.max(0, Math.min(names.length - span, Math.round(at)));
  const row = clamp(wanted.row);
  const column = clamp(wanted.column);
  const sight = { row, column, span };
  const frame = frameFor(sight, width, height, scale);
  const window = windowFor(sight, frame);
  const { value: tile } = useAnswer([relation.key, question, window], async () => ({
    window,
    outline,
    cells: await views.matrixTile(relation, question, window),
  }));

  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context || !tile || width === 0) return;
    const colours = paletteFor(dark);
    const seen = { row, column, span };
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    context.fillStyle = colours.surface;
    context.fillRect(0, 0, width, height);
    paint(context, {
      sight: seen,
      frame: frameFor(seen, width, height, scale),
      ...tile,
      selected,
      colours,
    });
  }, [canvas, tile, row, column, span, width, height, scale, selected, dark]);

  /** As shares of the frame. */
  const placeOf = ({ nativeEvent }: Pick<MouseEvent, 'nativeEvent'>): [number, number] => [
    (nativeEvent.offsetY - frame.top) / frame.size,
    (nativeEvent.offsetX - frame.left) / frame.size,
  ];
  const nameAt = (first: number, share: number): string | undefined =>
    share >= 0 && share < 1 ? names[first + Math.floor(share * span)] : undefined;

  const boxUnder = ({ nativeEvent }: MouseEvent): string | undefined =>
    boxAt(outline, nativeEvent.offsetX, row + placeOf({ nativeEvent })[0] * span, frame)?.name;

  /** On the name of a group, expands it, and on the bar of an open one, collapses it. Elsewhere it zooms. */
  function onDoubleClick(event: MouseEvent): void {
    const [down, across] = placeOf(event);
    const isGroup = across < 0 && sizes[row + Math.floor(down * span)] > 0;
    const group = boxUnder(event) ?? (isGroup ? nameAt(row, down) : undefined);
    if (group === undefined) zoom(3, [down, across]);
    else toggleGroup(outline, group);
  }

  function zoom(
    factor: number,
    [down, across] = selected >= 0 ? [(selected - row) / span, (selected - column) / span] : [0.5, 0.5],
  ): void {
    const next = Math.max(4, Math.min(names.length, span / factor));
    setSight({ span: next, row: row + down * (span - next), column: column + across * (span - next) });
  }

  function onMove(event: MouseEvent): void {
    const [down, across] = placeOf(event);
    const from = nameAt(row, down);
    const to = nameAt(column, across);
    const pairs =
      tile?.cells[
        Math.floor((down * span) / window.step) * window.side + Math.floor((across * span) / window.step)
      ] ?? 0;
    const link = `${from} ${pairs > 0 ? '→' : '↛'} ${to}${pairs > 1 ? `: ${counted(pairs, 'pair')}` : ''}`;
    const cell = window.step === 1 ? link : `${counted(pairs, 'pair')} near ${from} → ${to}`;
    setPointed(from && to ? cell : (boxUnder(event) ?? from ?? to));
    const start = drag.current;
    if (!start || event.buttons === 0 || Math.hypot(event.clientX - start.x, event.clientY - start.y) < 4)
      return;
    start.moved = true;
    setSight({
      span,
      row: start.from.row - ((event.clientY - start.y) / frame.size) * span,
      column: start.from.column - ((event.clientX - start.x) / frame.size) * span,
    });
  }

  function onKeyDown({ key }: KeyboardEvent): void {
    const step = Math.ceil(span / 5);
    const along = (back: string, forth: string): number =>
      step * (Number(key === forth) - Number(key === back));
    if (key === '+' || key === '-') zoom(key === '+' ? 2 : 1 / 2);
    else
      setSight({
        span,
        row: row + along('ArrowUp', 'ArrowDown'),
        column: column + along('ArrowLeft', 'ArrowRight'),
      });
  }

  const summary = describe(outline);
  return (
    <>
      <MatrixTools
        {...{ relation, question, outline }}
        selectedGroup={sizes[selected] > 0 ? names[selected] : undefined}
        onSavePng={() => canvas.current?.toBlob((blob) => blob && download('matrix.png', blob, 'image/png'))}
      />
      <div className="stage" ref={stage}>
        <canvas
          ref={canvas}
          className="matrix"
          width={width * devicePixelRatio}
          height={height * devicePixelRatio}
          role="img"
          aria-label={`Matrix of ${relation.name}: ${summary}`}
          tabIndex={0}
          onKeyDown={onKeyDown}
          onWheel={(event) => zoom(event.deltaY < 0 ? 1.25 : 0.8, placeOf(event))}
          onDoubleClick={onDoubleClick}
          onPointerDown={({ clientX: x, clientY: y }) => {
            drag.current = { x, y, from: sight, moved: false };
          }}
          onPointerMove={onMove}
          onPointerLeave={() => setPointed(undefined)}
          onClick={(event) => {
            const node = nameAt(row, placeOf(event)[0]);
            if (!drag.current?.moved) select(node === undefined ? undefined : { node });
          }}
        />
        <ZoomTools step={2} onZoom={zoom} onFit={() => zoom(0)} />
      </div>
      <p className="note">
        <span className="note-text clipped">
          {pointed ??
            `${summary}. ${span < names.length ? `Rows ${grouped(row + 1)} to ${grouped(row + span)}.` : axesOf(relation)}`}
        </span>
      </p>
    </>
  );
}

function describe({ sizes, layers, cycles }: MatrixOutline): string {
  const groups = sizes.filter((size) => size > 0).length;
  const nodes = counted(
    sizes.reduce((sum, size) => sum + (size || 1), 0),
    'node',
  );
  const content = groups > 0 ? `${counted(groups, 'group')}; ${nodes}` : nodes;
  if (layers.length === 0) return content;
  const largest = cycles.reduce((most, [, size]) => Math.max(most, size), 0);
  const boxed = largest > 0 ? ` (boxed; the largest has ${grouped(largest)})` : '';
  return `${content}, ${counted(layers.length, 'layer')}, ${counted(cycles.length, 'cycle')}${boxed}`;
}

function axesOf({ columns: [first, second] }: RelationInfo): string {
  return `Rows are ${first === '1' ? 'the first column' : `“${first}”`}, columns ${second === '2' ? 'the second' : `“${second}”`}.`;
}
