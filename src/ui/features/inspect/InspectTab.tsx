import type { RelationInfo } from '../../../seam/catalog';
import { Segments } from '../../foundations/widgets/Segments';
import { chooseRelation, useRelations } from '../../state/stores/chosen-relation';
import { useAbility } from '../../state/stores/run';
import { changeView, useLanguage, useWorkspace } from '../../state/stores/workspace';
import { RelationPicker } from '../parts/RelationPicker';
import { DependencyView } from './DependencyView';
import { DiagramView } from './DiagramView';
import { FormulaView } from './FormulaView';
import { StepsView } from './StepsView';

const MODES = [
  ['formula', 'Formula'],
  ['calculus', 'Calculus'],
  ['algebra', 'Algebra'],
  ['sql', 'SQL'],
  ['steps', 'Steps'],
  ['dependencies', 'Dependencies'],
  ['bdd', 'BDD'],
] as const;

const STEPS_HINT = 'Click left of a line number, or press F9, for a breakpoint.';

export default function InspectTab({ relation }: { readonly relation: RelationInfo }) {
  const chosenMode = useWorkspace((workspace) => workspace.view.inspect);
  // Any relation has a BDD. The other modes need the language's help.
  const { inspectModes } = useLanguage();
  const hasInspector = useAbility('inspector');
  const modes = MODES.filter(([each]) => each === 'bdd' || (hasInspector && inspectModes.includes(each)));
  const [mode] = modes.find(([each]) => each === chosenMode) ?? modes[0];
  const relations = useRelations();
  return (
    <>
      <div className="tool-rows">
        <div className={`button-row inspect-modes ${mode === 'bdd' ? '' : 'unwrapped'}`}>
          <Segments
            label="Inspect"
            value={mode}
            options={modes}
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
      {mode !== 'steps' && mode !== 'bdd' && mode !== 'dependencies' && <FormulaView mode={mode} />}
      {mode === 'dependencies' && <DependencyView />}
      {mode === 'steps' && <StepsView />}
      {mode === 'bdd' && <DiagramView key={[relation.key, ...relation.columns].join()} relation={relation} />}
    </>
  );
}
