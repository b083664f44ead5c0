// Why a tuple is in a relation or is not: back through the assignments that made it, down to the data.

import { loadData } from '../data';
import { NO_CODE, type Code } from '../../relation/universe';
import type { Formula, Statement, StatementOf, Variable } from '../../rml/check/program';
import { allCheckedStatements } from '../../rml/check/walk';
import { spell } from '../../rml/syntax/tokens';
import type { Source } from '../../text/source';
import { Probe } from './probe';
import { quote, type Reason } from './reason';
import type { Trace } from './trace';
import { FormulaExplainer } from './why-formula';

const CANDIDATE_LINES = 100_000;

export class Explainer {
  constructor(private readonly trace: Trace) {}

  /** For the tuple of values of a formula's free attributes, just before `step`. */
  formula(statement: Statement, formula: Formula, tuple: readonly string[], step: number): Reason {
    const codes = tuple.map((value) => this.code(value));
    const outsider = tuple.find((_, i) => codes[i] === NO_CODE);
    if (outsider === undefined)
      return this.at(step, statement).explain(
        formula,
        new Map(formula.free.map((attribute, i) => [attribute, codes[i]])),
      );
    return {
      holds: false,
      claim: `(${tuple.map(quote).join(', ')})`,
      because: `${quote(outsider)} is not in the universe`,
      rule: 'universe',
      step,
    };
  }

  /** For a tuple of a variable as it was just before `step`. */
  readonly tuple = (variable: Variable, tuple: readonly string[], step: number): Reason => {
    const { trace } = this;
    const holds = this.has(variable, tuple, step);
    const reason = { holds, claim: `${spell(variable.name)}(${tuple.map(quote).join(', ')})`, step };
    const outsider = tuple.find((value) => this.code(value) === NO_CODE);
    if (outsider !== undefined)
      return { ...reason, rule: 'universe', because: `${quote(outsider)} is not in the universe` };

    for (let write = trace.lastWrite(variable, step); write >= 0; write = trace.lastWrite(variable, write)) {
      const statement = trace.steps[write];
      const had = this.has(variable, tuple, write);
      if (statement.kind === 'fact' && holds && !had)
        return {
          ...reason,
          rule: 'fact',
          because: 'a fact',
          place: placeOf(this.factFor(variable, tuple, statement)),
        };
      if (
        statement.kind !== 'assign' ||
        statement.terms.some((term, i) => typeof term === 'string' && term !== tuple[i])
      )
        continue;
      // R := R | … only hands on what was there, so the round in which the tuple first came says more.
      if (holds && had && keepsOld(statement)) continue;
      return {
        ...reason,
        rule: 'assignment',
        place: placeOf(statement),
        ...this.assigned(statement, tuple, write),
      };
    }
    if (holds)
      return { ...reason, rule: 'data', because: 'in the data', place: this.lineOf(variable.name, tuple) };
    return {
      ...reason,
      rule: 'data',
      because: trace.valueBefore(variable, 0) ? 'not in the data' : 'nothing has added it',
    };
  };

  private assigned(
    statement: StatementOf<'assign'>,
    tuple: readonly string[],
    step: number,
  ): Pick<Reason, 'because' | 'grounds'> {
    const { terms, formula } = statement;
    if (terms.length !== tuple.length) return { because: 'assigned with another number of columns' };
    if (terms.some((term, i) => tuple[terms.indexOf(term)] !== tuple[i]))
      return { because: 'the assignment makes two of these columns equal' };
    const runs = this.trace.steps.filter((each) => each === statement).length;
    const round = this.trace.steps.filter((each, at) => each === statement && at <= step).length;
    return {
      because: runs > 1 ? `as assigned in round ${round} of ${runs}` : 'as assigned',
      grounds: () => [
        this.formula(
          statement,
          formula,
          formula.free.map((attribute) => tuple[terms.indexOf(attribute)]),
          step,
        ),
      ],
    };
  }

  private at(step: number, statement: Statement): FormulaExplainer {
    return new FormulaExplainer(this.trace, new Probe(this.trace, step, statement), this.tuple);
  }

  private code(value: string): Code {
    return this.trace.catalog.space.universe.code(value);
  }

  private has(variable: Variable, tuple: readonly string[], step: number): boolean {
    const stored = this.trace.valueBefore(variable, step);
    if (typeof stored !== 'object' || stored.relation.arity > tuple.length) return false;
    const codes = stored.attributes.map((column) => this.code(tuple[column]));
    return !codes.includes(NO_CODE) && stored.relation.has(codes);
  }

  /** The fact, in the run of facts that starts with `first`. */
  private factFor(variable: Variable, tuple: readonly string[], first: Statement): Statement {
    const matches = (fact: Statement): boolean =>
      fact.kind === 'fact' &&
      fact.source === first.source &&
      fact.start >= first.start &&
      fact.relation === variable &&
      fact.values.every((value, i) => value === tuple[i]);
    return allCheckedStatements(this.trace.program).find(matches) ?? first;
  }

  /** Readers keep no line for each tuple, which would slow every load, so the line is searched for. */
  private lineOf(relation: string, tuple: readonly string[]): Reason['place'] {
    const { sources, files } = this.trace.job.data;
    const holders = sources.filter((_, i) => files[i].relations.some(([name]) => name === relation));
    for (const source of holders) {
      const span = findLine(source, relation, tuple, files[sources.indexOf(source)].format === 'RSF');
      if (span) return { file: source.name, range: source.range(span) };
    }
    return holders.length === 1 ? { file: holders[0].name } : undefined;
  }
}

function findLine(
  { text }: Source,
  relation: string,
  tuple: readonly string[],
  isRsf: boolean,
): { start: number; end: number } | undefined {
  const clue =
    tuple.reduce((longest, value) => (value.length > longest.length ? value : longest), '') || relation;
  for (let at = text.indexOf(clue), tried = 0; at >= 0 && tried < CANDIDATE_LINES; tried++) {
    let [start, end] = [at, at];
    while (start > 0 && !'\r\n'.includes(text[start - 1])) start--;
    while (end < text.length && !'\r\n'.includes(text[end])) end++;
    const line = text.slice(start, end);
    if (
      tuple.every((value) => line.includes(value)) &&
      (isRsf ? statesInRsf(line, relation, tuple) : hasWordsInOrder(line, tuple))
    )
      return { start, end };
    at = text.indexOf(clue, end + 1);
  }
  return undefined;
}

function statesInRsf(line: string, relation: string, tuple: readonly string[]): boolean {
  const { relations, universe } = loadData([{ name: '', content: line }]).dataset;
  return relations.some(
    ({ name, lists }) =>
      name === relation && lists[0].cells.every((code, i) => universe.values[code] === tuple[i]),
  );
}

function hasWordsInOrder(line: string, tuple: readonly string[]): boolean {
  return new RegExp(
    tuple.map((value) => `(?<!\\w)${value.replace(/[^\w\s]/g, '\\$&')}(?!\\w)`).join('.*'),
  ).test(line);
}

function keepsOld({ formula, relation, terms }: StatementOf<'assign'>): boolean {
  const isOld = (operand: Formula): boolean =>
    operand.kind === 'atom' &&
    operand.relation.variable === relation &&
    operand.terms.every((term, i) => term.kind === 'attribute' && term.attribute === terms[i]);
  return formula.kind === 'or' && formula.operands.some(isOld);
}

function placeOf(statement: Statement): Reason['place'] {
  return { file: statement.source.name, range: statement.source.range(statement) };
}
