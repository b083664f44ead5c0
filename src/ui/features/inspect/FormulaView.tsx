import { Copy, TriangleAlert } from 'lucide-react';
import { useState } from 'react';
import type { FormulaTree } from '../../../seam/inspector';
import { Button } from '../../foundations/widgets/Button';
import { copyText } from '../../foundations/widgets/clipboard';
import { Empty } from '../../foundations/widgets/Empty';
import { Segments } from '../../foundations/widgets/Segments';
import { Slider } from '../../foundations/widgets/Slider';
import { useLanguage } from '../../state/stores/workspace';
import { inspector } from '../../state/workers/questions';
import { useAnswer } from '../../state/workers/use-answer';
import { Code } from '../parts/Code';
import { describeSize } from '../parts/size';
import { DiagramView } from './DiagramView';
import { PartTable } from './PartTable';
import { TranslationView } from './TranslationView';
import { useFormulaPlace } from './use-formula-place';
import { useHighlight } from './use-highlight';

const SHAPES = [
  ['table', 'Tuples'],
  ['bdd', 'Diagram'],
] as const;

export type FormulaMode = 'formula' | 'calculus' | 'algebra' | 'sql';

/** The statement at the cursor: part by part, or in another notation. */
export function FormulaView({ mode }: { readonly mode: FormulaMode }) {
  const place = useFormulaPlace();
  const { cursor, round, setRound } = place;
  const {
    value: formulaTree,
    error,
    pending,
    outdated,
  } = useAnswer([cursor, round], () => inspector.formulaTree(cursor, round));

  if (error) return <Empty title="This cannot be shown">{error}</Empty>;
  if (!formulaTree)
    return pending ? (
      <Empty title="Working…" />
    ) : (
      <Empty title="No formula here">Put the cursor in a statement that has one.</Empty>
    );
  const notation = <Notation formulaTree={formulaTree} />;
  return (
    <>
      {formulaTree.rounds > 1 && (
        <div className="tool-rows">
          <Slider
            label="Round"
            value={round ?? formulaTree.round}
            of={formulaTree.rounds}
            onChange={setRound}
          />
        </div>
      )}
      <div className="inspected-formula">
        {mode === 'formula' ? (
          <>
            <div className="when-roomy">{notation}</div>
            <Parts
              key={`${formulaTree.line} ${formulaTree.notation}`}
              formulaTree={formulaTree}
              outdated={outdated}
            />
          </>
        ) : (
          <TranslationView mode={mode} place={place} domainCalculus={notation} />
        )}
      </div>
    </>
  );
}

function Notation({ formulaTree: { notation, latex } }: { readonly formulaTree: FormulaTree }) {
  return (
    <div className="notation">
      <p role="math" aria-label={notation}>
        {notation}
      </p>
      <Button
        icon={Copy}
        aria-label="Copy as LaTeX"
        onClick={() => void copyText(latex, 'the formula as LaTeX')}
      >
        LaTeX
      </Button>
    </div>
  );
}

function Parts({
  formulaTree: { file, nodes },
  outdated,
}: {
  readonly formulaTree: FormulaTree;
  readonly outdated: boolean;
}) {
  const language = useLanguage();
  const [index, setIndex] = useState(0);
  const [pointed, setPointed] = useState<number>();
  const [shape, setShape] = useState<'table' | 'bdd'>('table');
  const { relation, absence } = nodes[index];
  useHighlight(file, nodes[pointed ?? index].range);
  const PartView = shape === 'table' ? PartTable : DiagramView;
  const shapes = <Segments label="Show the part as" value={shape} options={SHAPES} onChange={setShape} />;

  return (
    <div className="tree-and-rows">
      <ul className="parts" aria-label="Parts of the formula" onMouseLeave={() => setPointed(undefined)}>
        {nodes.map(({ depth, sign, text, columns, relation, caution }, i) => (
          <li key={i}>
            <button
              type="button"
              aria-current={i === index}
              style={{ paddingLeft: `${0.875 + Math.min(depth, 12)}rem` }}
              onClick={() => setIndex(i)}
              onMouseEnter={() => setPointed(i)}
            >
              <span className="sign">{sign ?? '·'}</span>
              <span className="part-text">
                <Code text={text} language={language} />
              </span>
              <span className="free">({columns.join(', ')})</span>
              <span className="count">{relation && describeSize(relation)}</span>
            </button>
            {caution && (
              <p className="caution" style={{ marginLeft: `${0.875 + Math.min(depth, 12)}rem` }}>
                <TriangleAlert aria-hidden />
                <span>
                  <strong>Depends on the universe.</strong> {caution}
                </span>
              </p>
            )}
          </li>
        ))}
      </ul>
      <div className="pane-body">
        {!outdated && !relation && <Empty title="No value">{absence}</Empty>}
        {!outdated && relation && <PartView key={index} relation={relation} tools={shapes} />}
      </div>
    </div>
  );
}
