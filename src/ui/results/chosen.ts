import { useMemo } from 'react';
import type { RelationInfo } from '../../language/catalog';
import { useRun } from '../state/run';
import { changeView, useWorkspace } from '../state/workspace';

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

/** Settings that name columns or values belong to the relation that they were made for. */
export function chooseRelation(relation: string | undefined): void {
  const { graph } = useWorkspace.getState().view;
  changeView({
    relation,
    table: undefined,
    graph: {
      ...graph,
      columns: undefined,
      expanded: undefined,
      pathTo: undefined,
      tangle: undefined,
      whole: undefined,
    },
  });
}
