import { useState } from 'react';
import type { AlgebraNode } from '../../../seam/inspector';
import { counted, grouped } from '../../../text/words';
import { Empty } from '../../foundations/widgets/Empty';
import { PlainTable } from '../../foundations/widgets/PlainTable';

const OPERATORS: Partial<Record<string, string>> = {
  σ: 'selection',
  π: 'projection',
  ρ: 'renaming',
  γ: 'grouping',
  '⋈': 'natural join',
  '×': 'product',
  '⟕': 'left outer join',
  '⋉': 'semijoin',
  '▷': 'antijoin',
  '∪': 'union',
  '∩': 'intersection',
  '−': 'difference',
  '⁺': 'transitive closure',
};

export function AlgebraTree({ nodes }: { readonly nodes: readonly AlgebraNode[] }) {
  const [index, setIndex] = useState(0);
  return (
    <div className="tree-and-rows">
      <ul className="parts algebra" aria-label="Operators of the algebra">
        {nodes.map(({ depth, sign, detail, count }, i) => (
          <li key={i}>
            <button type="button" aria-current={i === index} onClick={() => setIndex(i)}>
              <span className="branches" style={{ width: `${Math.min(depth, 14) * 0.875}rem` }} />
              {sign && (
                <span className="sign" title={OPERATORS[sign]}>
                  {sign === '⁺' ? '+' : sign}
                </span>
              )}
              <span className={`part-text ${sign ? '' : 'table-name'}`}>
                {detail ? <code>{detail}</code> : <span className="muted">{OPERATORS[sign ?? '']}</span>}
              </span>
              <span className="count">{count === undefined ? 'many rows' : counted(count, 'row')}</span>
            </button>
          </li>
        ))}
      </ul>
      <div className="pane-body">
        <OperatorRows node={nodes.at(index) ?? nodes[0]} />
      </div>
    </div>
  );
}

function OperatorRows({ node: { columns, count, firstRows } }: { readonly node: AlgebraNode }) {
  if (count === undefined) return <Empty title="Too many rows">The run itself never had to list them.</Empty>;
  if (columns.length === 0)
    return <Empty title={count > 0 ? 'True' : 'False'}>A relation without columns is a truth value.</Empty>;
  return (
    <PlainTable label="Rows of the operator" columns={columns} rows={firstRows}>
      {count > firstRows.length && <p className="note">And {grouped(count - firstRows.length)} more.</p>}
    </PlainTable>
  );
}
