// The search for data on which an answer and the solution differ.

import type { Tuples } from '../../seam/tuples';
import { OutOfTime } from './attempt';
import type { Changes } from './changes';
import type { Comparison } from './comparison';
import type { Dice } from './dice';
import type { Difference } from './difference';
import type { Domains } from './domains';
import { keyOf, loadFacts, withoutRepeats, type Facts } from './facts';
import { Integrity } from './integrity';
import { shrink } from './shrink';

export const VARIATIONS = 250;
/** Rounds that give repeated or unusable data are not counted, so there are more rounds than variations. */
const MOST_ROUNDS = VARIATIONS * 3;
/** Failing data sets that are shrunk, of which the smallest is shown. */
const MOST_FAILURES = 4;
/** Larger data is varied only in parts, so that checking stays quick. */
const SMALL_DATA = 120;
/** Tuples of the solution's result for which the data that yields them is sought. */
const WITNESSES = 3;
/** A variation is this many changes away from its origin. */
const DISTANCES = [1, 2, 3, 5, 8, 13];
/** One shrinking may load this many tuples in all. A run is charged for some more, whatever its data. */
const SHRINK_BUDGET = 400_000;
const TUPLES_PER_RUN = 200;

export interface Failure {
  readonly facts: Facts;
  readonly difference: Difference;
}

export interface Findings {
  /** The smallest that was found. */
  failure: Failure | undefined;
  /** Data sets on which the two were compared, the given one included. */
  tried: number;
  /** Variations on which the solution has an error or does not end. */
  unsolved: number;
  /** Whether any variation changed the solution's result. */
  resultVaried: boolean;
  ranOutOfTime: boolean;
}

export interface SearchSetting {
  readonly given: Facts;
  /** The solution's result on the given data. */
  readonly expected: Tuples;
  readonly comparison: Comparison;
  readonly domains: Domains;
  readonly changes: Changes;
  readonly integrity: Integrity;
  readonly dice: Dice;
  /** No variation is begun after this time, which leaves the last one room to finish before the deadline. */
  readonly lastStart: number;
}

export class Search {
  private readonly findings: Findings = {
    failure: undefined,
    tried: 1,
    unsolved: 0,
    resultVaried: false,
    ranOutOfTime: false,
  };
  private readonly seen = new Set<string>();
  /** The data sets from which variations set out. */
  private readonly origins: Facts[] = [];
  private readonly resultSizes = new Set<number>();
  private failureCount = 0;

  constructor(private readonly setting: SearchSetting) {}

  /** Throws OutOfTime if the deadline cuts a run short before any failure is known. */
  run(differenceOnGiven: Difference | undefined): Findings {
    const { given } = this.setting;
    try {
      if (differenceOnGiven) this.noteFailure({ facts: given, difference: differenceOnGiven });
      if (given.length > 0) this.explore();
    } catch (error) {
      if (!(error instanceof OutOfTime) || !this.findings.failure) throw error;
    }
    return this.findings;
  }

  private explore(): void {
    const { given, dice } = this.setting;
    if (given.length <= SMALL_DATA) {
      this.seen.add(keyOf(given));
      this.origins.push(given);
    }
    for (const part of this.witnesses()) {
      this.origins.push(part);
      this.tryData(part);
    }
    for (let round = 0; round < MOST_ROUNDS && !this.isOver(); round++)
      this.tryData(this.vary(dice.pick(this.origins)));
  }

  private isOver(): boolean {
    const { findings } = this;
    // Each run of an endless answer takes its full allowance, so one such failure is enough.
    if (this.failureCount >= MOST_FAILURES || findings.failure?.difference.failure) return true;
    if (findings.tried > VARIATIONS) return true;
    findings.ranOutOfTime = Date.now() > this.setting.lastStart;
    return findings.ranOutOfTime;
  }

  /**
   * For some tuples of the solution's result, the least part of the given data that yields the tuple. However large the
   * data, such a part is small, and almost any change to it matters.
   */
  private *witnesses(): Generator<Facts> {
    const { given, expected, comparison, dice, lastStart } = this.setting;
    // Most of the time must be left for the variations.
    const halfTime = (Date.now() + lastStart) / 2;
    const tuples = expected.list(SMALL_DATA);
    if (tuples.length === 0) yield this.shrunk(given, () => true, halfTime);
    for (let count = 0; count < WITNESSES && tuples.length > 0 && (count === 0 || !this.isOver()); count++) {
      const [tuple] = tuples.splice(dice.below(tuples.length), 1);
      yield this.shrunk(
        given,
        (facts) => comparison.solve(loadFacts(facts))?.result?.has(tuple) ?? false,
        halfTime,
      );
    }
  }

  /** Walks away from `origin`, by those changes that keep the data fair. */
  private vary(origin: Facts): Facts {
    const { changes, integrity, comparison, dice } = this.setting;
    let facts = origin;
    for (let left = dice.pick(DISTANCES); left > 0; left--) {
      const changed = withoutRepeats(integrity.repaired(facts, changes.applyOne(facts)));
      if (comparison.allows(changed)) facts = changed;
    }
    return facts;
  }

  private tryData(facts: Facts): void {
    const { findings, setting } = this;
    const key = keyOf(facts);
    if (facts === setting.given || this.seen.has(key)) return;
    this.seen.add(key);

    const data = loadFacts(facts);
    const solved = setting.comparison.solve(data);
    if (!solved) {
      findings.unsolved++;
      return;
    }
    findings.tried++;
    findings.resultVaried ||= !sameTuples(solved.result, setting.expected);
    // A result of a new size shows a new side of the solution, which is worth a closer look.
    const size = solved.result?.count ?? 0;
    if (!this.resultSizes.has(size) && facts.length <= SMALL_DATA) this.origins.push(facts);
    this.resultSizes.add(size);

    const difference = setting.comparison.differenceFrom(solved, data);
    if (difference) this.noteFailure({ facts, difference });
  }

  private noteFailure(failure: Failure): void {
    const { comparison, lastStart } = this.setting;
    const keepIfSmallest = (found: Failure): void => {
      if (found.facts.length < (this.findings.failure?.facts.length ?? Infinity))
        this.findings.failure = found;
    };
    const stillFails = (facts: Facts): boolean => {
      const data = loadFacts(facts);
      const solved = comparison.solve(data);
      const difference = solved && comparison.differenceFrom(solved, data);
      if (difference) keepIfSmallest({ facts, difference });
      return difference !== undefined;
    };
    this.failureCount++;
    keepIfSmallest(failure);
    this.shrunk(failure.facts, stillFails, lastStart);
  }

  private shrunk(start: Facts, holds: (facts: Facts) => boolean, until: number): Facts {
    const { comparison, domains, integrity } = this.setting;
    let cost = 0;
    return shrink(start, domains, {
      holds(facts) {
        cost += facts.length + TUPLES_PER_RUN;
        return comparison.allows(facts) && holds(facts);
      },
      mended: (facts) => integrity.withoutOrphans(facts),
      isExhausted: () => cost > SHRINK_BUDGET || Date.now() > until,
    });
  }
}

function sameTuples(one: Tuples | undefined, other: Tuples): boolean {
  if ((one?.count ?? 0) !== other.count) return false;
  return one?.list(SMALL_DATA).every((tuple) => other.has(tuple)) ?? true;
}
