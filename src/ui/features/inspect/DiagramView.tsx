import { ArrowLeftRight } from 'lucide-react';
import { Fragment, useState, type ReactNode } from 'react';
import type { RelationInfo } from '../../../seam/catalog';
import { shorten } from '../../../text/source';
import { counted, grouped } from '../../../text/words';
import type { Diagram } from '../../../views/diagram';
import { Button } from '../../foundations/widgets/Button';
import { Empty } from '../../foundations/widgets/Empty';
import { views } from '../../state/workers/questions';
import { useAnswer } from '../../state/workers/use-answer';
import { DiagramLevels, DiagramNodes } from './DiagramNodes';
import { TupleField } from './TupleField';

const TUPLES_OFFERED = 50;

export function DiagramView({
  relation,
  tools,
}: {
  readonly relation: RelationInfo;
  readonly tools?: ReactNode;
}) {
  const { columns } = relation;
  const [order, setOrder] = useState(columns.map((_, i) => i));
  const [tuple, setTuple] = useState<readonly string[]>();
  const [zero, setZero] = useState(false);
  const { value: page } = useAnswer(relation, () => views.rows(relation, 0, TUPLES_OFFERED));
  const { value, error, pending } = useAnswer([relation, order, tuple], async () => ({
    diagram: await views.diagram(relation, order, tuple),
    names: order.map((column) => columns[column]),
    tuple,
  }));
  const diagram = value?.diagram;
  const size = diagram?.levels.reduce((a, b) => a + b, 0) ?? 0;
  const offered = page?.rows ?? [];

  return (
    <>
      {columns.length > 0 && (
        <div className="tool-rows">
          <div className="tool-row">
            <span className="muted">Order</span>
            {order.map((column, i) => (
              <Fragment key={i}>
                {i > 0 && (
                  <Button
                    icon={ArrowLeftRight}
                    label={`Swap ${columns[order[i - 1]]} and ${columns[column]}`}
                    onClick={() => setOrder(order.toSpliced(i - 1, 2, column, order[i - 1]))}
                  />
                )}
                <code className="free">{columns[column]}</code>
              </Fragment>
            ))}
            <span className="spacer" />
            <select
              className="field"
              aria-label="Tuple to follow"
              value={offered.findIndex((row) => row.every((each, i) => each === tuple?.[i]))}
              onChange={({ target }) => setTuple(offered[Number(target.value)])}
            >
              <option value={-1}>Follow a tuple…</option>
              {offered.map((row, i) => (
                <option key={i} value={i}>
                  {shorten(row.join(', '), 80)}
                </option>
              ))}
            </select>
            <TupleField relation={relation} initial={tuple} action="Follow" onSubmit={setTuple} />
          </div>
        </div>
      )}
      {value && diagram ? (
        <div
          className="diagram"
          aria-busy={pending}
          role="group"
          aria-label="Diagram and encoding"
          tabIndex={0}
        >
          {diagram.nodes ? (
            <DiagramNodes diagram={diagram} nodes={diagram.nodes} names={value.names} withZero={zero} />
          ) : (
            <DiagramLevels diagram={diagram} names={value.names} />
          )}
          <Encoding diagram={diagram} tuple={value.tuple} />
        </div>
      ) : (
        <Empty title={error ? 'This cannot be drawn' : 'Working…'}>{error}</Empty>
      )}
      <div className="note">
        <span role="status" className="note-text">
          {diagram && `${counted(size, 'node')} for ${counted(relation.count, 'tuple')}. `}
          {diagram &&
            value.tuple &&
            (diagram.path
              ? `The path ends at ${Number(diagram.path.holds)}. `
              : 'A value is not in the universe. ')}
          {diagram &&
            (diagram.nodes ? 'Dashed is 0, solid is 1.' : 'Too many to draw, so they are counted by level.')}
        </span>
        {diagram?.nodes && (
          <label className="labelled">
            <input type="checkbox" checked={zero} onChange={({ target }) => setZero(target.checked)} />
            Edges to 0
          </label>
        )}
        {tools}
      </div>
    </>
  );
}

function Encoding({
  diagram: { codes, bits, valueCount },
  tuple,
}: {
  readonly diagram: Diagram;
  readonly tuple: readonly string[] | undefined;
}) {
  const followed = ([value]: Diagram['codes'][number]): boolean => tuple?.includes(value) ?? false;
  const shown =
    codes.length < valueCount
      ? [...codes.filter(followed), ...codes.filter((each) => !followed(each))]
      : codes;
  return (
    <table className="encoding">
      <caption className="section-title">
        Encoding{codes.length < valueCount && ` (${codes.length} of ${grouped(valueCount)})`}
      </caption>
      <tbody>
        {shown.map((each) => (
          <tr key={each[1]} aria-current={followed(each) || undefined}>
            <td>{each[1].toString(2).padStart(bits, '0')}</td>
            <td className="clipped">{shorten(each[0], 200)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
