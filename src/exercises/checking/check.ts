// Compares an answer with the solution, on the given data and on variations of it.

import type { InputFile } from '../../formats/input-file';
import { evidentKeys, satisfies } from '../../formats/key-finding';
import { describeKey } from '../../formats/keys';
import type { LoadedData } from '../../formats/load';
import { loadAnyData } from '../../formats/load-any';
import { LANGUAGES } from '../../languages';
import { loadEngine } from '../../languages/loading';
import type { Engine } from '../../seam/engine';
import type { Tuples } from '../../seam/tuples';
import { hasErrors, placeOf } from '../../text/diagnostic';
import { counted } from '../../text/words';
import type { Exercise } from '../exercise';
import { OutOfTime, type Outcome } from './attempt';
import { Changes } from './changes';
import { Comparison, Runner, type TriedProgram } from './comparison';
import { Dice } from './dice';
import { differenceOf } from './difference';
import { Domains } from './domains';
import { factsOf, toRsf, valuesOf } from './facts';
import { Integrity } from './integrity';
import { Search, type Findings } from './search';
import { DEFAULT_TIME_LIMIT, timeoutAfter, type Verdict } from './verdict';

/** A pass on fewer data sets is reported as weak. */
const ENOUGH_DATA_SETS = 40;
/** On the given data, an answer may take this many more steps for each second of the time limit. */
const STEPS_PER_SECOND = 10_000;
/** The share of the time limit in which variations may begin. */
const SEARCH_SHARE = 0.6;

/** `timeLimit` is in seconds. */
export async function checkAnswer(
  exercise: Exercise,
  files: readonly InputFile[],
  answer: string,
  timeLimit = DEFAULT_TIME_LIMIT,
): Promise<Verdict> {
  const engine = await loadEngine(exercise.language);
  const given = await loadAnyData(files);
  await engine.preload?.(given);
  const check = new Check(engine, exercise, timeLimit, given);
  if (hasErrors(given.diagnostics))
    return { kind: 'broken', message: 'The data of the exercise cannot be read.' };
  try {
    return check.verdict(given, answer);
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
    return timeoutAfter(timeLimit);
  }
}

class Check {
  private readonly runner: Runner;
  private readonly lastStart: number;

  constructor(
    private readonly engine: Engine,
    private readonly exercise: Exercise,
    private readonly timeLimit: number,
    given: LoadedData,
  ) {
    const start = Date.now();
    this.runner = new Runner(engine, exercise, start + timeLimit * 1000, given);
    this.lastStart = start + timeLimit * 1000 * SEARCH_SHARE;
  }

  verdict(given: LoadedData, answer: string): Verdict {
    const { exercise, runner } = this;
    const name = LANGUAGES[exercise.language].spell(exercise.relation);
    const solved = runner.run(exercise.solution, given, Infinity);
    if (solved.kind !== 'finished' || !solved.result) {
      return { kind: 'broken', message: `The solution of the exercise ${faultOf(solved, name)}.` };
    }
    if (!runner.meetsConstraints(() => given))
      return {
        kind: 'broken',
        message: 'The constraints of the exercise have an error, or its own data breaks them.',
      };

    const brokenKey = exercise.keys?.find((key) => !satisfies(given.dataset, key));
    if (brokenKey) {
      const key = describeKey(
        brokenKey,
        (relation) => given.dataset.relations.find((each) => each.name === relation)?.columns,
      );
      return { kind: 'broken', message: `The data of the exercise breaks its key ${key}.` };
    }

    const answered = runner.runAnswer(answer, given, solved, this.timeLimit * STEPS_PER_SECOND);
    if (answered.kind === 'error')
      return { kind: 'invalid', message: answered.diagnostic.message, diagnostic: answered.diagnostic };
    if (answered.kind === 'endless') return { kind: 'invalid', message: answered.message };
    if (!answered.result) {
      const message =
        this.engine.answers?.whenAbsent?.(name) ?? `The answer must assign the relation ${name}.`;
      return { kind: 'invalid', message };
    }
    if (answered.result.arity !== solved.result.arity) {
      const columns = counted(solved.result.arity, 'column');
      return { kind: 'invalid', message: `${name} must have ${columns}, and has ${answered.result.arity}.` };
    }
    return this.compare(
      given,
      solved.result,
      { program: exercise.solution, onGiven: solved },
      { program: answer, onGiven: answered },
    );
  }

  private compare(
    { dataset }: LoadedData,
    expected: Tuples,
    solution: TriedProgram,
    answer: TriedProgram,
  ): Verdict {
    const given = factsOf(dataset);
    const givenValues = valuesOf(given);
    const solutionUse = solution.onGiven.dataUse();
    const answerUse = answer.onGiven.dataUse();
    const required = [...solutionUse.requiredValues, ...answerUse.requiredValues].filter((value) =>
      givenValues.has(value),
    );

    const dice = new Dice();
    const keys = this.exercise.keys ?? evidentKeys(dataset);
    const domains = new Domains(given, solutionUse.groups, answerUse.groups, keys);
    const search = new Search({
      given,
      expected,
      comparison: new Comparison(this.runner, solution, answer, required),
      domains,
      changes: new Changes(given, domains, [...solutionUse.counts, ...answerUse.counts], dice),
      integrity: new Integrity(given, keys),
      dice,
      lastStart: this.lastStart,
    });
    const differenceOnGiven = differenceOf(expected, answer.onGiven);
    const findings = search.run(differenceOnGiven);
    if (findings.failure) {
      const { facts, difference } = findings.failure;
      return {
        kind: 'wrong',
        data: toRsf(facts),
        rightOnGiven: !differenceOnGiven,
        lead: this.engine.answers?.whenWrong?.(this.exercise.relation, difference.dependsOnOrder ?? false),
        ...difference,
      };
    }
    return {
      kind: 'pass',
      tried: findings.tried,
      // Without data there is only one case, and it has been tried.
      weakness: given.length > 0 ? weaknessOf(findings) : undefined,
      warning: answer.onGiven.warnings.at(0),
    };
  }
}

/** Says no more than the place, since a student may read it. */
function faultOf(solved: Outcome, relation: string): string {
  if (solved.kind === 'error') return `has an error at ${placeOf(solved.diagnostic)}`;
  return solved.kind === 'endless' ? 'never ends' : `never assigns ${relation}`;
}

function weaknessOf({ tried, unsolved, resultVaried, ranOutOfTime }: Findings): string | undefined {
  if (tried < ENOUGH_DATA_SETS) {
    const only = `Only ${counted(tried, 'data set')} could be tried`;
    if (ranOutOfTime) return `${only} in the time allowed.`;
    if (unsolved > tried) return `${only}, since the solution fails or does not end on most others.`;
    return `${only}, since the data and its constraints allow few others.`;
  }
  return resultVaried
    ? undefined
    : 'The solution has the same result on all data tried, so a list of its tuples would pass.';
}
