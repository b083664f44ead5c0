import type { RelationInfo } from '../../language/catalog';
import { chooseRelation, useRelations } from '../results/chosen';
import { RelationPicker } from '../results/RelationPicker';
import { useAbility } from '../state/run';
import { changeView, useWorkspace } from '../state/workspace';
import { Segments } from '../widgets/Segments';
import { DiagramView } from './DiagramView';
import { FormulaView } from './FormulaView';
import { StepsView } from './StepsView';

const MODES = [
  ['formula', 'Formula'],
  ['calculus', 'Calculus'],
  ['algebra', 'Algebra'],
  ['sql', 'SQL'],
  ['steps', 'Steps'],
  ['bdd', 'BDD'],
] as const;

const STEPS_HINT = 'Click left of a line number, or press F9, for a breakpoint.';

export default function InspectTab({ relation }: { readonly relation: RelationInfo }) {
  const chosenMode = useWorkspace((workspace) => workspace.view.inspect ?? 'formula');
  // Any relation has a BDD. The other modes need the language's help.
  const hasInspector = useAbility('inspector');
  const mode = hasInspector ? chosenMode : 'bdd';
  const relations = useRelations();
  return (
    <>
      <div className="tool-rows">
        <div className={`button-row inspect-modes ${mode === 'bdd' ? '' : 'unwrapped'}`}>
          <Segments
            label="Inspect"
            value={mode}
            options={hasInspector ? MODES : MODES.filter(([each]) => each === 'bdd')}
            onChange={(inspect) => changeView({ inspect })}
          />
          {mode === 'bdd' && (
            <RelationPicker
              label="Relation"
              relations={relations}
              value={relation.key}
              onChange={chooseRelation}
            />
          )}
          {mode === 'steps' && (
            <span className="muted clipped" title={STEPS_HINT}>
              {STEPS_HINT}
            </span>
          )}
        </div>
      </div>
      {mode !== 'steps' && mode !== 'bdd' && <FormulaView mode={mode} />}
      {mode === 'steps' && <StepsView />}
      {mode === 'bdd' && <DiagramView key={[relation.key, ...relation.columns].join()} relation={relation} />}
    </>
  );
}
