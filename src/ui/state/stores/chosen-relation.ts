import { useMemo } from 'react';
import type { RelationInfo } from '../../../seam/catalog';
import { viewOf, type ViewSettings } from '../../../views/settings';
import { useRun } from './run';
import { changeView, useWorkspace } from './workspace';

export function useRelations(): readonly RelationInfo[] {
  const result = useRun((state) => state.result);
  const queries = useRun((state) => state.queries);
  return useMemo(() => (result ? [...result.relations, ...queries] : []), [result, queries]);
}

/** The relation that the person chose. Failing that: the last one printed, the last one assigned, the first of the data. */
export function useChosenRelation(): RelationInfo | undefined {
  const relations = useRelations();
  const key = useWorkspace((workspace) => workspace.view.relation);
  return (
    relations.find((relation) => relation.key === key) ??
    relations.findLast(({ group, columns }) => group === 'printed' && columns.length > 0) ??
    relations.findLast(({ group }) => group === 'variable') ??
    relations[0]
  );
}

export function chooseRelation(key: string | undefined): void {
  changeView(viewOf(useWorkspace.getState().view, key));
}

/** The settings for the relation on show. One that stands in for the chosen relation does not get that one's filters. */
export function useViewOf({ key }: RelationInfo): ViewSettings {
  const view = useWorkspace((workspace) => workspace.view);
  return useMemo(() => ((view.relation ?? key) === key ? view : viewOf(view, key)), [view, key]);
}
