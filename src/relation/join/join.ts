import { project } from '../arrange';
import { BDD_STEP, encodingCost, listingCost, within } from '../cost';
import { attributesOf, emptyView, Relation, truthView, type Attribute, type View } from '../relation';
import type { Space } from '../space';
import type { Query } from './query';
import { Search } from './search';
import { planSearch } from './search-plan';
import { joinSymbolically } from './symbolic';

/** A search that has this much work ahead is given up, and the symbolic method gets all the time it needs. */
const HOPELESS = 2 ** 32;

/**
 * Answers a query by a search over rows or by BDD operations. Either can be a million times slower than
 * the other and neither cost can be told beforehand, so they take turns with growing allowances.
 */
export function join(space: Space, given: Query): View {
  const query = simplify(space, given);
  if ('relation' in query) return query;
  if (space.maxCells === 0) return joinSymbolically(space, query);

  const operands = [...query.positive, ...query.negative].map((view) => view.relation);
  const trySymbolic = (budget: number): View | undefined => {
    if (sum(operands, encodingCost) > budget) return undefined;
    // What the rent has paid for comes on top of the budget.
    return within(space, budget + sum(operands, (relation) => (relation.hasRoot ? 0 : relation.rent)), () =>
      joinSymbolically(space, query),
    );
  };

  const plan = planSearch(space, query);
  const unlisted = plan.sources.map((view) => view.relation).filter((relation) => !relation.hasRows);
  if (unlisted.length > 0) {
    const start = space.store.steps;
    const result = trySymbolic(sum(unlisted, listingCost));
    for (const relation of unlisted) relation.rent += (space.store.steps - start) * BDD_STEP;
    if (result) return result;
  }

  const search = new Search(space, plan);
  for (let allowance = space.headStart, tried = 0; ;) {
    const state = search.run(allowance);
    if (state === 'done') return finish(space, search, operands);
    const ahead = search.workAhead();
    const budget = Math.min(ahead / 3, search.work * 32);
    if (state === 'full' || budget > HOPELESS) return joinSymbolically(space, query);
    if (budget > tried * 2) {
      const result = trySymbolic((tried = budget));
      if (result) return result;
    }
    allowance = Math.max(search.work, Math.min(ahead * 2, search.work * 8));
    space.pulse();
  }
}

function finish(space: Space, search: Search, operands: readonly Relation[]): View {
  const relation = Relation.fromRows(space, search.result());
  for (const operand of operands) {
    if (operand.hasRoot) continue;
    operand.rent += search.work;
    // A loop that changes a large relation a little in each round passes the debt on, and so ends up symbolic.
    if (relation.count * 8 > operand.count * 7 && relation.count <= operand.count) {
      relation.rent = Math.max(relation.rent, operand.rent);
    }
  }
  return { relation, attributes: search.attributes };
}

/** Answers the query if that takes no join. Otherwise drops the operands and columns that say nothing. */
function simplify(space: Space, query: Query): Query | View {
  const { keep, comparisons } = query;
  const fails =
    query.positive.some((view) => view.relation.isEmpty) ||
    query.negative.some((view) => view.attributes.length === 0 && !view.relation.isEmpty) ||
    (space.size === 0 && keep.length + attributesOf([...query.negative, ...comparisons]).length > 0);
  if (fails) return emptyView(space, keep);

  const negative = query.negative.filter((view) => !view.relation.isEmpty);
  const needed = attributesOf([{ attributes: keep }, ...negative, ...comparisons]);
  const seen = new Set<number>();
  for (const view of query.positive) {
    for (const attribute of view.attributes) {
      if (seen.has(attribute) && !needed.includes(attribute)) needed.push(attribute);
      seen.add(attribute);
    }
  }
  const positive = query.positive
    .map((view) => project(view, needed))
    .filter((view) => !view.relation.isFull);
  const simpler = { positive, negative, comparisons, keep };
  // With a full operand gone, another may have columns that nothing needs.
  if (positive.length < query.positive.length) return simplify(space, simpler);

  if (negative.length + comparisons.length > 0 || positive.length > 1) return simpler;
  if (positive.length === 0) return { relation: Relation.full(space, keep.length), attributes: keep };
  return positive[0].attributes.length === keep.length ? positive[0] : simpler;
}

function sum(relations: readonly Relation[], cost: (relation: Relation) => number): number {
  return relations.reduce((total, relation) => total + cost(relation), 0);
}

/** The assignments to the attributes of `view` that it lacks. */
export function complement(space: Space, view: View): View {
  if (view.attributes.length === 0) return truthView(space, view.relation.isEmpty);
  return join(space, { positive: [], negative: [view], comparisons: [], keep: view.attributes });
}

/** The natural join of `views`, with just the attributes in `keep`. */
export function joinAll(
  space: Space,
  views: readonly View[],
  keep: readonly Attribute[] = attributesOf(views),
): View {
  return join(space, { positive: views, negative: [], comparisons: [], keep });
}

/** What `view` has and `excluded` lacks, with just the attributes in `keep`. */
export function subtract(
  space: Space,
  view: View,
  excluded: View,
  keep: readonly Attribute[] = attributesOf([view, excluded]),
): View {
  return join(space, { positive: [view], negative: [excluded], comparisons: [], keep });
}
