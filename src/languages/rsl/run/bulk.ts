// Plain Datalog, run semi-naively on whole relations. A round costs some time for each value of the universe, however
// little is new, but a dense one is far quicker than row by row.

import { ordered } from '../../../relation/arrange';
import { JoinHistory } from '../../../relation/join/history';
import { subtract } from '../../../relation/join/join';
import { plain, type Relation } from '../../../relation/relation';
import { sequence, type Space } from '../../../relation/space';
import { union } from '../../../relation/union';
import { remembered } from '../../../text/remembered';
import { atomsAmong, storesWrittenBy, type AtomLiteral, type Branch, type Head } from '../plans/branch';
import type { Store } from '../tables/store';
import type { Context } from './context';
import { operandsOf, tuplesFor } from './queries';

/** After so many rounds in a row that add less than one tuple for so many values, rows are quicker. */
const THIN = { rounds: 16, valuesPerTuple: 4 };
/** Listing a tuple costs this many times less than a round costs for a value. */
const LISTED_PER_VALUE = 4;

type News = ReadonlyMap<Store, Relation>;

/**
 * Returns undefined when all is derived. If the rounds grow thin it stops, and returns for each store the number of first
 * rows from which all has been derived.
 */
export function runInBulk(
  branches: readonly Branch[],
  context: Context,
): ((store: Store) => number) | undefined {
  const space = context.space();
  const written = [...storesWrittenBy(branches)];
  const historyOf = remembered<Head, (fresh: AtomLiteral | undefined) => JoinHistory>(() =>
    remembered(() => new JoinHistory()),
  );
  let news: News | undefined;
  let thinRounds = 0;

  const partsFrom = (branch: Branch, head: Head): Relation[] => {
    const atoms = news ? atomsAmong(branch.literals).filter(({ store }) => news?.has(store)) : [undefined];
    return atoms.map((fresh) => {
      context.enter(branch.rule);
      const operands = operandsOf(space, branch, branch.literals, (atom) =>
        atom === fresh ? news?.get(atom.store) : undefined,
      );
      return tuplesFor(space, branch, head, operands, head.store.relationIn(space), historyOf(head)(fresh));
    });
  };

  do {
    const parts = branches.flatMap((branch) =>
      branch.heads.map((head) => ({ store: head.store, found: partsFrom(branch, head) })),
    );
    for (const relation of news?.values() ?? []) space.release(relation);
    news = addAll(space, written, parts);
    space.settle();

    const added = [...news.values()].reduce((sum, { count }) => sum + count, 0);
    thinRounds = added * THIN.valuesPerTuple < space.size ? thinRounds + 1 : 0;
    const total = written.reduce((sum, { count }) => sum + count, 0);
    if (added > 0 && thinRounds >= THIN.rounds && total < thinRounds * space.size * LISTED_PER_VALUE)
      return asTables(space, news);
  } while (news.size > 0);
  return undefined;
}

function addAll(
  space: Space,
  stores: readonly Store[],
  parts: readonly { store: Store; found: readonly Relation[] }[],
): News {
  const news = new Map<Store, Relation>();
  for (const store of stores) {
    const columns = sequence(store.arity);
    const sumOf = (relations: readonly Relation[]): Relation =>
      ordered(union(space, relations.map(plain), columns), columns);
    const added = sumOf(parts.flatMap((part) => (part.store === store ? part.found : [])));
    if (added.isEmpty) continue;
    space.retain(added);
    news.set(store, added);
    store.setRelation(sumOf([store.relationIn(space), added]));
  }
  return news;
}

function asTables(space: Space, news: News): (store: Store) => number {
  for (const [store, added] of news) {
    const columns = sequence(store.arity);
    store.listInOrder(ordered(subtract(space, plain(store.relationIn(space)), plain(added)), columns), added);
    space.release(added);
  }
  return (store) => store.table.length - (news.get(store)?.count ?? 0);
}
