import type { RelationInfo } from '../../session/catalog';
import { useRun } from '../state/run';
import { useWorkspace } from '../state/workspace';

const NONE: readonly RelationInfo[] = [];

export function useRelations(): readonly RelationInfo[] {
  return useRun((state) => state.result?.relations ?? NONE);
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
