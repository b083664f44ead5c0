import { BDD_STEP, charge, listingCost, SHARE_OF_MATRIX_COST, withinOn } from '../cost';
import { Relation, type LabelledRelation } from '../relation';
import type { Space } from '../space';
import type { JoinHistory, Method } from './history';
import { planMatrices, type MatrixPlan } from './matrices';
import type { Query } from './query';
import { Search } from './search';
import { planSearch } from './search-plan';
import { joinSymbolically } from './symbolic';

/** A search that has this much work ahead is given up, and the symbolic method gets all the time it needs. */
const HOPELESS = 2 ** 32;
/** A symbolic attempt that failed starts over, so another is made only with this many times its budget. */
const RETRY_GROWTH = 2;
/** The first guesses at the work ahead are poor, so matrices wait until they cost at most this many times the work done. */
const MATRICES_PER_WORK_DONE = 32;
/** A symbolic turn gets this share of the search's work ahead: it is only worth having if it is much quicker… */
const SHARE_OF_WORK_AHEAD = 1 / 4;
/** …and at most this many times the work done, in case the guess at the work ahead is far too high. */
const SYMBOLIC_PER_WORK_DONE = 8;
/** The search's next turn is long enough to finish even if the guess is this many times too low… */
const GUESS_MARGIN = 2;
/** …but within these multiples of the work done, so that turns grow steadily. */
const SHORTEST_TURN = 1 / 2;
const LONGEST_TURN = 3;

/** A guess of this many times the work done is no mere error, and the symbolic turn is so many times longer. */
const FAR_AHEAD = { perWorkDone: 1e6, longerBy: 16 };
/** Where the search won the last race, BDDs get this share of their usual turns. */
const SHARE_AFTER_LOSING = 1 / 4;
/** Setting up a symbolic join, for each operand. It takes no steps of the store. */
const SYMBOLIC_OPERAND = 300;

/**
 * Answers a query by a search over rows, by BDD operations or with matrices. Either of the first two can be
 * a million times slower than the other and neither cost can be told beforehand, so they take turns with
 * growing allowances. Where matrices apply, their cost bounds those turns.
 */
export class Race {
  private readonly operands: readonly Relation[];
  private readonly firstStep: number;
  private largestBudgetTried = 0;
  private symbolicShare = 1;
  /** All that was not spent in the store. */
  private work = 0;
  private matrices: MatrixPlan | null | undefined;

  constructor(
    private readonly space: Space,
    private readonly query: Query,
  ) {
    this.operands = [...query.positive, ...query.negative].map((labelled) => labelled.relation);
    this.firstStep = space.store.steps;
  }

  run(): LabelledRelation {
    const { history } = this.query;
    const repeated = history && this.byLastWinner(history);
    if (repeated) {
      history.credit -= this.spent;
      return repeated;
    }
    const isSearchFavoured = history?.winner === 'search' && history.credit > 0;
    if (isSearchFavoured) this.symbolicShare = SHARE_AFTER_LOSING;
    const [method, result] = this.inTurns();
    if (isSearchFavoured && method === 'search') history.credit -= this.spent;
    else history?.won(method, this.spent);
    return result;
  }

  private get spent(): number {
    return this.work + (this.space.store.steps - this.firstStep) * BDD_STEP;
  }

  private byLastWinner({ winner, credit }: JoinHistory): LabelledRelation | undefined {
    if (winner === 'symbolic') return this.trySymbolic(credit);
    const plan = winner === 'matrices' ? this.matrixPlan() : undefined;
    return plan && plan.cost < credit ? this.runMatrices(plan) : undefined;
  }

  private inTurns(): [Method, LabelledRelation] {
    const { space, query } = this;
    const plan = planSearch(space, query);
    const unlisted = plan.sources
      .map((labelled) => labelled.relation)
      .filter((relation) => !relation.hasRows);
    const listing = unlisted.reduce((cost, relation) => cost + listingCost(relation), 0);
    if (listing > 0) {
      const matrices = listing > space.tuning.headStart ? this.matrixPlan() : undefined;
      const early = matrices && matrices.cost < listing ? this.byMatrices(matrices) : undefined;
      if (early) return early;
      const before = this.spent;
      const result = this.trySymbolic(listing);
      for (const relation of unlisted) relation.extraWork += this.spent - before;
      if (result) return ['symbolic', result];
    }

    this.work += listing;
    const search = new Search(space, plan);
    for (let allowance = space.tuning.headStart; ;) {
      const before = search.work;
      const state = search.run(allowance);
      this.work += search.work - before;
      if (state === 'done') {
        const relation = Relation.fromRows(space, search.result());
        charge(this.operands, listing + search.work, relation);
        return ['search', { relation, attributes: search.attributes }];
      }
      const ahead = state === 'full' ? Infinity : search.workAhead();
      const other = this.byOtherMethod(search.work, ahead, state === 'full');
      if (other) return other;
      allowance = Math.max(
        search.work * SHORTEST_TURN,
        Math.min(ahead * GUESS_MARGIN, search.work * LONGEST_TURN),
      );
      space.pulse();
    }
  }

  private byOtherMethod(
    done: number,
    ahead: number,
    isLastResort: boolean,
  ): [Method, LabelledRelation] | undefined {
    const matrices = this.matrixPlan();
    const areDue =
      matrices && matrices.cost < ahead && (isLastResort || matrices.cost < done * MATRICES_PER_WORK_DONE);
    const byMatrices = areDue ? this.byMatrices(matrices) : undefined;
    if (byMatrices) return byMatrices;
    const boost =
      !matrices && ahead < Infinity && ahead > done * FAR_AHEAD.perWorkDone ? FAR_AHEAD.longerBy : 1;
    const budget = Math.min(ahead * SHARE_OF_WORK_AHEAD, done * SYMBOLIC_PER_WORK_DONE * boost);
    const result =
      isLastResort || budget > HOPELESS ? joinSymbolically(this.space, this.query) : this.trySymbolic(budget);
    return result && ['symbolic', result];
  }

  private trySymbolic(budget: number): LabelledRelation | undefined {
    const { space, query, operands } = this;
    if (budget <= this.largestBudgetTried * RETRY_GROWTH) return undefined;
    this.largestBudgetTried = budget;
    return withinOn(space, operands, budget * this.symbolicShare, () => {
      this.work += operands.length * SYMBOLIC_OPERAND;
      return joinSymbolically(space, query);
    });
  }

  private matrixPlan(): MatrixPlan | undefined {
    if (this.matrices === undefined) this.matrices = planMatrices(this.space, this.query) ?? null;
    return this.matrices ?? undefined;
  }

  private byMatrices(plan: MatrixPlan): [Method, LabelledRelation] | undefined {
    const symbolic = this.trySymbolic(plan.cost * SHARE_OF_MATRIX_COST);
    if (symbolic) return ['symbolic', symbolic];
    const result = this.runMatrices(plan);
    return result && ['matrices', result];
  }

  private runMatrices(plan: MatrixPlan): LabelledRelation | undefined {
    this.work += plan.cost;
    const result = plan.run();
    if (result) charge(this.operands, plan.cost, result.relation);
    else this.matrices = null;
    return result;
  }
}
