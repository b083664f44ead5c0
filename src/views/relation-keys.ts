// The relations that a view's settings name, and what becomes of those names from one run to the next.

import type { RelationInfo } from '../seam/catalog';
import { getOrMake } from '../text/maps';
import { viewOf, type GraphSettings, type ViewSettings } from './settings';

export function keysIn({ relation, graph = {} }: ViewSettings): string[] {
  const { overlays = [], metric, groupBy } = graph;
  return [...new Set([relation, metric, groupBy, ...overlays])].filter((key) => key !== undefined);
}

/**
 * The view for a run that has the relations `now`, where the last one had those `before`. A key of an earlier release
 * becomes today's, and a PRINT whose text was edited stays chosen. It is `view` itself if no key changes.
 */
export function withKeysFollowed(
  view: ViewSettings,
  before: readonly RelationInfo[],
  now: readonly RelationInfo[],
): ViewSettings {
  const edited = editedPrints(before, now);
  const follow = (key: string): string =>
    (now.find(({ formerKey }) => formerKey === key) ?? edited.get(key))?.key ?? key;
  const { relation, graph, arrangement } = view;
  if ([...keysIn(view), arrangement?.relation ?? ''].every((key) => follow(key) === key)) return view;

  const inGraph = (settings: GraphSettings): GraphSettings => ({
    ...settings,
    overlays: settings.overlays?.map(follow),
    metric: settings.metric && follow(settings.metric),
    groupBy: settings.groupBy && follow(settings.groupBy),
  });
  const followed = {
    ...view,
    relation: relation && follow(relation),
    graph: graph && inGraph(graph),
    arrangement: arrangement && {
      ...arrangement,
      relation: follow(arrangement.relation),
      graph: inGraph(arrangement.graph),
    },
  };
  const earlierColumns = before.find(({ key }) => key === relation)?.columns;
  const successor = edited.get(relation ?? '');
  const hasOtherColumns = successor && String(successor.columns) !== String(earlierColumns);
  return hasOtherColumns ? viewOf({ ...followed, relation }, successor.key) : followed;
}

/** For each printed relation that is gone, the new one that stands in its place among those that have stayed. */
function editedPrints(
  before: readonly RelationInfo[],
  now: readonly RelationInfo[],
): Map<string, RelationInfo> {
  const gone = changesByPlace(before, now);
  const added = changesByPlace(now, before);
  const pairs = new Map<string, RelationInfo>();
  for (const [place, olds] of gone) {
    const news = added.get(place) ?? [];
    olds.forEach((old, i) => {
      const successor = news.length === olds.length ? news[i] : news.find(({ name }) => name === old.name);
      if (successor) pairs.set(old.key, successor);
    });
  }
  return pairs;
}

/** The printed relations that `others` lacks, by the key of the last one before them that it has. */
function changesByPlace(
  relations: readonly RelationInfo[],
  others: readonly RelationInfo[],
): Map<string, RelationInfo[]> {
  const shared = new Set(others.map(({ key }) => key));
  const changes = new Map<string, RelationInfo[]>();
  let place = '';
  // Only a relation that has no name of its own to go by has a former key.
  for (const relation of relations.filter(({ formerKey }) => formerKey !== undefined)) {
    if (shared.has(relation.key)) place = relation.key;
    else getOrMake(changes, place, () => []).push(relation);
  }
  return changes;
}
