// The tools for groups, which the graph and the matrix share.

import { shortNames } from '../../../text/short-names';
import { toggled } from '../../../views/graph/group-settings';
import type { GroupingState } from '../../../views/graph/picture';
import type { GraphSettings, GroupSettings } from '../../../views/settings';
import { Button } from '../../foundations/widgets/Button';
import { Chip } from '../../foundations/widgets/Chip';
import { Choice } from '../../foundations/widgets/Choice';
import { useRelations } from '../../state/stores/chosen-relation';

interface GroupToolProps {
  readonly settings: GroupSettings;
  readonly grouping: GroupingState | undefined;
  readonly change: (settings: GraphSettings) => void;
}

/** What names a group means nothing once the groups are others. */
const REGROUPED: GraphSettings = { open: undefined, foldLoose: undefined, tangle: undefined };

export function GroupChoice({ settings, grouping, change }: GroupToolProps) {
  const wide = useRelations().filter(({ columns }) => columns.length >= 2);
  return (
    <Choice
      label="Group by"
      value={settings.groupBy ?? (grouping?.open ? 'prefix' : 'none')}
      options={[
        ['none', 'nothing'],
        ['prefix', 'name prefix'],
        ...wide.map(({ key, name }) => [key, name] as const),
      ]}
      onChange={(groupBy) =>
        change({
          ...REGROUPED,
          groupBy,
          packagesAlone: groupBy === 'none' ? undefined : settings.packagesAlone,
        })
      }
    />
  );
}

export function PackagesSwitch({
  settings,
  change,
  tone = 'quiet',
}: GroupToolProps & { readonly tone?: 'quiet' | 'outlined' }) {
  const { groupBy, packagesAlone } = settings;
  return (
    <Button
      tone={tone}
      aria-pressed={packagesAlone ?? false}
      title="One node for each package or folder, with only what lies directly in it"
      onClick={() =>
        change({
          ...REGROUPED,
          packagesAlone: !packagesAlone || undefined,
          groupBy: groupBy === 'none' ? undefined : groupBy,
        })
      }
    >
      Packages alone
    </Button>
  );
}

export function TypesSwitch({ settings: { withoutTypes }, grouping, change }: GroupToolProps) {
  if (!grouping?.hasTypeImports) return null;
  return (
    <Button
      aria-pressed={withoutTypes ?? false}
      title="Leave out the imports that bring in nothing but types"
      onClick={() => change({ withoutTypes: !withoutTypes || undefined })}
    >
      Without types
    </Button>
  );
}

export function OpenGroups({ settings, grouping, change }: GroupToolProps) {
  const open = grouping?.open ?? [];
  return shortNames(open).map((label, i) => (
    <Chip
      key={open[i]}
      text={label}
      title={open[i]}
      undo={`Collapse ${open[i]}`}
      onUndo={() => change(toggled(settings, open, open[i]))}
    />
  ));
}
