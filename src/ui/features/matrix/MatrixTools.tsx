import type { RelationInfo } from '../../../seam/catalog';
import { toggled } from '../../../views/graph/group-settings';
import type { MatrixOutline } from '../../../views/matrix';
import type { GraphSettings } from '../../../views/settings';
import type { MatrixQuestion } from '../../../views/views';
import { Button } from '../../foundations/widgets/Button';
import { Choice } from '../../foundations/widgets/Choice';
import { MenuItem, MenuSection } from '../../foundations/widgets/Menu';
import { select } from '../../state/stores/selection';
import { changeView, useWorkspace } from '../../state/stores/workspace';
import { GroupChoice, OpenGroups, PackagesSwitch, TypesSwitch } from '../graph/GroupTools';
import { ExportMenu } from '../parts/ExportMenu';

export interface MatrixProps {
  readonly relation: RelationInfo;
  readonly question: MatrixQuestion;
  readonly outline: MatrixOutline;
}

interface MatrixToolsProps extends MatrixProps {
  readonly selectedGroup: string | undefined;
  readonly onSavePng: () => void;
}

/** The matrix has the groups of the graph. */
function change(changed: GraphSettings): void {
  changeView({ graph: { ...useWorkspace.getState().view.graph, ...changed } });
}

export function toggleGroup({ grouping }: MatrixOutline, group: string): void {
  change(toggled(useWorkspace.getState().view.graph ?? {}, grouping.open ?? [], group));
  select(undefined);
}

export function MatrixTools({ relation, question, outline, selectedGroup, onSavePng }: MatrixToolsProps) {
  const { grouping } = outline;
  const tools = { settings: question, grouping, change };
  return (
    <div className="tool-rows">
      <div className="tool-row">
        <Choice
          bare
          label="Order"
          value={question.order ?? 'layers'}
          options={[
            ['layers', 'By layers'],
            ['name', 'By name'],
          ]}
          onChange={(order) => changeView({ matrix: { order } })}
        />
        <GroupChoice {...tools} />
        <PackagesSwitch {...tools} />
        <TypesSwitch {...tools} />
        <span className="spacer" />
        <ExportMenu relation={relation}>
          <MenuSection title="The picture" />
          <MenuItem onSelect={onSavePng}>PNG</MenuItem>
        </ExportMenu>
      </div>
      {grouping.open && (
        <div className="tool-row">
          <Button
            tone="outlined"
            disabled={selectedGroup === undefined}
            title="Select a group's row first, or double-click its name"
            onClick={() => selectedGroup !== undefined && toggleGroup(outline, selectedGroup)}
          >
            Expand group
          </Button>
          <OpenGroups {...tools} />
        </div>
      )}
    </div>
  );
}
