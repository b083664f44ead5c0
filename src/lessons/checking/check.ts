// Compares an answer with the solution, on the given data and on variations of it.

import { DatasetBuilder } from '../../formats/dataset';
import { rsfName, rsfValue } from '../../formats/rsf-writer';
import { spell } from '../../rml/syntax/tokens';
import { loadAnyData } from '../../session/any-data';
import type { InputFile, LoadedData } from '../../session/data';
import { hasErrors, placeOf, type Diagnostic } from '../../text/diagnostic';
import { counted } from '../../text/words';
import { attempt, type Limits, type Outcome } from './attempt';
import type { Exercise } from '../exercise';
import { factsOf, shrink, valuesOf, Variator, type Fact } from './variations';

export type Verdict =
  | { readonly kind: 'pass'; readonly tried: number }
  /** The answer cannot be compared at all. */
  | { readonly kind: 'invalid'; readonly message: string; readonly diagnostic?: Diagnostic }
  | Counterexample
  /** The fault is the exercise's. */
  | { readonly kind: 'broken'; readonly message: string };

export interface Counterexample {
  readonly kind: 'wrong';
  /** As RSF. */
  readonly data: string;
  readonly rightOnGiven: boolean;
  readonly missing: readonly (readonly string[])[];
  readonly extra: readonly (readonly string[])[];
  /** Set if the answer gives no result on this data. */
  readonly failure?: string | undefined;
}

export const VARIATIONS = 250;
/** Failing data sets that are shrunk, of which the smallest is shown. */
const CANDIDATES = 6;
const TUPLES_SHOWN = 20;
/** Milliseconds for one run. */
const RUN_LIMIT = 4000;

export async function checkAnswer(
  exercise: Exercise,
  files: readonly InputFile[],
  answer: string,
): Promise<Verdict> {
  const given = await loadAnyData(files);
  if (hasErrors(given.diagnostics))
    return { kind: 'broken', message: 'The data of the exercise cannot be read.' };
  return new Check(exercise, given, answer).verdict();
}

class Check {
  private readonly facts: readonly Fact[];
  /** Values of the data that the solution names. Without them it would not mean what the task says. */
  private readonly named: readonly string[];

  constructor(
    private readonly exercise: Exercise,
    private readonly given: LoadedData,
    private readonly answer: string,
  ) {
    this.facts = factsOf(given.dataset);
    const literals = new Set(
      Array.from(`${exercise.solution}\n${exercise.library}`.matchAll(/"([^"]*)"/g), ([, value]) => value),
    );
    this.named = given.dataset.universe.values.filter((value) => literals.has(value));
  }

  verdict(): Verdict {
    const name = spell(this.exercise.relation);
    const expected = this.solve(this.given);
    if (expected.kind !== 'done' || expected.arity === undefined) {
      const fault =
        expected.kind === 'error'
          ? `has an error at ${placeOf(expected.diagnostic)}`
          : expected.kind === 'endless'
            ? 'takes too long'
            : `never assigns ${name}`;
      return { kind: 'broken', message: `The solution of the exercise ${fault}.` };
    }
    if (!this.meetsConstraints(this.given))
      return {
        kind: 'broken',
        message: 'The constraints of the exercise have an error, or its own data breaks them.',
      };

    const actual = this.try(this.given, expected);
    if (actual.kind === 'error')
      return { kind: 'invalid', message: actual.diagnostic.message, diagnostic: actual.diagnostic };
    if (actual.kind === 'endless')
      return { kind: 'invalid', message: 'The answer did not end, and was stopped.' };
    if (actual.arity === undefined)
      return { kind: 'invalid', message: `The answer must assign the relation ${name}.` };
    if (actual.arity !== expected.arity)
      return {
        kind: 'invalid',
        message: `${name} must have ${counted(expected.arity, 'column')}, and has ${actual.arity}.`,
      };
    return this.search(!differenceOf(expected, actual));
  }

  private search(rightOnGiven: boolean): Verdict {
    const variator = new Variator(this.facts, (facts) => this.isValid(facts));
    const fails = (facts: readonly Fact[]): boolean =>
      this.isValid(facts) && typeof this.compare(facts) === 'object';
    const seen = new Set([keyOf(this.facts)]);
    const failing: (readonly Fact[])[] = [];
    let tried = 1;
    for (
      let round = 0;
      round < VARIATIONS * 4 && tried <= VARIATIONS && failing.length < CANDIDATES;
      round++
    ) {
      const facts = variator.next();
      if (seen.size === seen.add(keyOf(facts)).size || !this.isValid(facts)) continue;
      const comparison = this.compare(facts);
      if (comparison !== undefined) tried++;
      if (typeof comparison !== 'object') continue;
      failing.push(shrink(facts, fails));
      // Each run of an endless answer takes its full allowance.
      if (comparison.failure) break;
    }
    if (failing.length === 0 && !rightOnGiven) failing.push(shrink(this.facts, fails));
    const smallest = failing.sort((a, b) => a.length - b.length).at(0);
    const difference = smallest && this.compare(smallest);
    return smallest && typeof difference === 'object'
      ? { kind: 'wrong', data: toRsf(smallest), rightOnGiven, ...difference }
      : { kind: 'pass', tried };
  }

  /** Undefined where the solution itself has no result. */
  private compare(facts: readonly Fact[]): Difference | 'same' | undefined {
    const data = this.load(facts);
    const expected = this.solve(data);
    return expected.kind === 'done'
      ? (differenceOf(expected, this.try(data, expected)) ?? 'same')
      : undefined;
  }

  private solve(data: LoadedData): Outcome {
    const { solution, library, relation } = this.exercise;
    return attempt(solution, library, relation, data, this.limits(data, data === this.given ? 1e5 : 100));
  }

  private try(data: LoadedData, { steps }: { steps: number }): Outcome {
    const { library, relation } = this.exercise;
    return attempt(this.answer, library, relation, data, this.limits(data, steps));
  }

  /** A run may take far more steps than `usual`, and several for every pair of values, before it counts as endless. */
  private limits({ dataset }: LoadedData, usual: number): Limits {
    return {
      steps: 5000 + usual * 100 + 20 * Math.min(dataset.universe.size, 500) ** 2,
      milliseconds: RUN_LIMIT,
    };
  }

  private isValid(facts: readonly Fact[]): boolean {
    const values = valuesOf(facts);
    return (
      facts.length > 0 &&
      this.named.every((value) => values.includes(value)) &&
      (this.exercise.constraints.trim() === '' || this.meetsConstraints(this.load(facts)))
    );
  }

  private meetsConstraints(data: LoadedData): boolean {
    const { constraints, library } = this.exercise;
    if (constraints.trim() === '') return true;
    const program = constraints.includes(':=')
      ? constraints
      : `Valid() := FALSE(); IF (\n ${constraints.replace(/;\s*$/, '')}\n) { Valid(); }`;
    const outcome = attempt(program, library, 'Valid', data, this.limits(data, 100));
    return outcome.kind === 'done' && outcome.tuples.size > 0;
  }

  private load(facts: readonly Fact[]): LoadedData {
    const builder = new DatasetBuilder();
    for (const [name, ...values] of facts) builder.add(name, values);
    return { dataset: builder.build(), sources: [], files: [], diagnostics: [] };
  }
}

type Difference = Pick<Counterexample, 'missing' | 'extra' | 'failure'>;

function differenceOf(
  { tuples: expected }: { tuples: ReadonlySet<string> },
  actual: Outcome,
): Difference | undefined {
  if (actual.kind !== 'done')
    return {
      missing: [],
      extra: [],
      failure: actual.kind === 'error' ? actual.diagnostic.message : 'It does not end.',
    };
  const only = (here: ReadonlySet<string>, not: ReadonlySet<string>): string[][] =>
    [...here]
      .filter((tuple) => !not.has(tuple))
      .slice(0, TUPLES_SHOWN)
      .map((tuple) => JSON.parse(tuple) as string[]);
  const [missing, extra] = [only(expected, actual.tuples), only(actual.tuples, expected)];
  return missing.length + extra.length > 0 ? { missing, extra } : undefined;
}

function keyOf(facts: readonly Fact[]): string {
  return facts
    .map((fact) => JSON.stringify(fact))
    .sort()
    .join();
}

function toRsf(facts: readonly Fact[]): string {
  const lines = facts.map(([name, ...values]) =>
    [rsfName(name), ...values.map((value) => rsfValue(value) ?? JSON.stringify(value))].join(' '),
  );
  return `${lines.sort().join('\n')}\n`;
}
