// Sees to it that after a run the view still shows the relations that it was set to.

import { QUERY_KEY, type RelationInfo } from '../../../seam/catalog';
import { keysIn, withKeysFollowed } from '../../../views/relation-keys';
import { viewOf } from '../../../views/settings';
import { changeView, useWorkspace } from '../stores/workspace';
import { query } from '../workers/questions';

const isQuery = (key: string | undefined): boolean => key?.startsWith(QUERY_KEY) ?? false;

/** Asks the console's queries that the view names. One that no longer gives a relation is left out. */
export async function askQueriesAgain(): Promise<RelationInfo[]> {
  const relations: RelationInfo[] = [];
  for (const key of keysIn(useWorkspace.getState().view).filter(isQuery)) {
    const { relation } = await query(key.slice(QUERY_KEY.length));
    if (relation) relations.push(relation);
  }
  return relations;
}

/** For when they were stopped. They would hold up every later run too. */
export function forgetQueries(): void {
  const { view } = useWorkspace.getState();
  const { relation, table, graph = {} } = isQuery(view.relation) ? viewOf(view, undefined) : view;
  const kept = (key: string | undefined): string | undefined => (isQuery(key) ? undefined : key);
  const overlays = graph.overlays?.filter((key) => !isQuery(key));
  changeView({
    relation,
    table,
    graph: { ...graph, overlays, metric: kept(graph.metric), groupBy: kept(graph.groupBy) },
  });
}

export function followKeys(before: readonly RelationInfo[], now: readonly RelationInfo[]): void {
  const { view } = useWorkspace.getState();
  const followed = withKeysFollowed(view, before, now);
  if (followed !== view) changeView(followed);
}
