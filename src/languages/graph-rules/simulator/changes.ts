// What a move changes in the graph, for telling apart moves that have the same title.

import { compareNaturally } from '../../../text/natural-order';
import type { System } from '../exploration/system';
import { isValue, type Vertex } from '../values/vertex';

/** For each edge, flag and attribute as the text form would write it: the nodes that it is at. */
export type Contents = ReadonlyMap<string, readonly Vertex[]>;

const MOST_CHANGES_NAMED = 4;

/** Of the system's graph as it is now. */
export function contentsOf({ graph, start, vocabulary: { labels, algebra } }: System): Contents {
  const contents = new Map<string, readonly Vertex[]>();
  for (const node of graph.listNodes()) {
    const name = start.nameOf(node);
    for (const edge of graph.edgesFrom(node)) {
      const label = graph.label[edge];
      const text = labels.texts[label];
      const target = graph.target[edge];
      if (labels.kinds[label] === 'type') contents.set(`${name}: ${text}`, [node]);
      else if (labels.kinds[label] === 'flag') contents.set(`${name}[${text}]`, [node]);
      else if (isValue(target)) contents.set(`${name}.${text} = ${algebra.literalOf(target)}`, [node]);
      else contents.set(`${name} -${text}-> ${start.nameOf(target)}`, [node, target]);
    }
  }
  return contents;
}

/** What the second has and the first has not. */
export function gainsOf(before: Contents, after: Contents): Contents {
  return new Map([...after].filter(([text]) => !before.has(text)));
}

/** For each of several outcomes of one graph, a phrase with what not all of them have. Empty if there is no such thing. */
export function distinctionsOf(before: Contents, outcomes: readonly Contents[]): string[] {
  const isOpen = (text: string): boolean => outcomes.some((each) => each.has(text) !== outcomes[0].has(text));
  return outcomes.map((after) => {
    const gained = [...gainsOf(before, after).keys()].filter(isOpen).sort(compareNaturally);
    const lost = [...gainsOf(after, before).keys()].filter(isOpen).sort(compareNaturally);
    const changes = gained.length > 0 ? gained : lost.map((text) => `del ${text}`);
    return [
      ...changes.slice(0, MOST_CHANGES_NAMED),
      ...(changes.length > MOST_CHANGES_NAMED ? ['…'] : []),
    ].join('; ');
  });
}
