// The relations that a formula reads, as tables: with their tuples, or with the query that defines them.

import { evidentKeys } from '../../../formats/key-finding';
import type { Key } from '../../../formats/keys';
import { NULL } from '../../../formats/null';
import { ordered, project } from '../../../relation/arrange';
import type { LabelledRelation } from '../../../relation/relation';
import { sequence } from '../../../relation/space';
import { NO_CODE } from '../../../relation/universe';
import { getOrMake } from '../../../text/maps';
import { counted } from '../../../text/words';
import { FIRST_INPUT, type Formula, type Statement, type TargetTerm, type Variable } from '../check/program';
import { attributeNames } from '../inspection/notation';
import { Probe } from '../inspection/probe';
import type { Trace } from '../inspection/trace';
import { spell } from '../syntax/tokens';
import { freeIn, Untranslatable, type Content, type Query, type StoredTable, type Table } from './goal';
import { takeName } from './names';
import { queryOf } from './normal-form';
import { selectsOf } from './tuple-form';

/** Definitions inside definitions. A relation further down is taken as the table that it holds. */
const MOST_NESTED_VIEWS = 12;

export class Tables {
  /** The keys of the data that its schema or its names make evident. */
  readonly keys: readonly Key[];
  /** By variable, and the step that gave it its value. */
  private readonly known = new Map<string, Table>();
  private readonly takenNames = new Set<string>();
  private readonly closures = new Map<Table, Table>();
  private readonly inputs: readonly Variable[];
  private depth = 0;

  constructor(private readonly trace: Trace) {
    const { dataset } = trace.job.data;
    this.keys = evidentKeys(dataset);
    this.inputs = trace.program.variables.slice(FIRST_INPUT, FIRST_INPUT + dataset.relations.length);
  }

  /** The formula as a query, in the state before `step`. */
  queryAt(step: number, statement: Statement, formula: Formula, head: readonly TargetTerm[]): Query {
    const probe = new Probe(this.trace, step, statement);
    return queryOf(formula, head, {
      names: attributeNames(formula, statement.source),
      table: (relation, arity) => this.tableWith(arity, relation, step),
      closureOf: (query) => this.closureOf(query),
      text: (expression) => probe.evaluate((evaluator) => evaluator.string(expression)),
      number: (expression) => probe.evaluate((evaluator) => evaluator.number(expression)),
      isInUniverse: (value) => probe.universe.code(value) !== NO_CODE,
    });
  }

  /** All relations of the data as they are before `step`, and any others whose tuples the queries so far need. */
  stored(step: number): StoredTable[] {
    const { relations } = this.trace.job.data.dataset;
    for (const input of this.inputs.filter((_, i) => relations[i].lists.length === 1))
      this.tableAt(input, step);
    return [...this.known.values()].filter((table) => table.kind === 'stored');
  }

  private tableWith(arity: number, relation: Variable, step: number): Table {
    const table = this.tableAt(relation, step);
    if (table.columns.length === arity) return table;
    throw new Untranslatable(
      `${spell(relation.name)} has ${counted(table.columns.length, 'column')}, but is given ${counted(arity, 'term')}.`,
    );
  }

  private tableAt(relation: Variable, step: number): Table {
    const written = this.trace.lastWrite(relation, step);
    const id = `${relation.index} ${written}`;
    return getOrMake(
      this.known,
      id,
      () => this.viewOf(relation, written) ?? this.storedTable(relation, step, written < 0),
    );
  }

  /** Undefined unless the relation has had just one value, from an assignment that can be translated. */
  private viewOf(relation: Variable, written: number): Table | undefined {
    const statement = written < 0 ? undefined : this.trace.steps[written];
    const isFirstValue =
      statement?.kind === 'assign' && this.trace.valueBefore(relation, written) === undefined;
    if (!isFirstValue || this.depth >= MOST_NESTED_VIEWS) return undefined;
    this.depth++;
    try {
      const query = this.queryAt(written, statement, statement.formula, statement.terms);
      // This throws if the query is not safe.
      selectsOf(query);
      return { kind: 'view', name: this.freeName(relation.name), columns: headNames(query), query };
    } catch (error) {
      if (!(error instanceof Untranslatable)) throw error;
      return undefined;
    } finally {
      this.depth--;
    }
  }

  private storedTable(relation: Variable, step: number, isAsGiven: boolean): Table {
    const value = this.trace.valueBefore(relation, step);
    if (typeof value !== 'object') throw new Untranslatable(`${spell(relation.name)} is not defined here.`);
    const { arity } = value.relation;
    const given =
      this.trace.job.data.dataset.relations.find(({ name }) => name === relation.name)?.columns ?? [];
    const keys = isAsGiven
      ? this.keys.filter((key) => key.relation === relation.name && !key.references)
      : [];
    return {
      kind: 'stored',
      name: this.freeName(relation.name),
      columns: distinctNames(sequence(arity).map((column) => (given.length === arity ? given[column] : ''))),
      content: { ...contentOf(value, keys), given: isAsGiven ? relation.name : undefined },
    };
  }

  private closureOf(query: Query): Table {
    const { head, goal } = query;
    const isWholeTable =
      goal.kind === 'atom' &&
      goal.terms.length === 2 &&
      goal.terms.every((term, i) => freeIn(term).at(0) === freeIn(head[i])[0]);
    const step: Table = isWholeTable
      ? goal.table
      : { kind: 'view', name: this.freeName('Step'), columns: headNames(query), query };
    return getOrMake(this.closures, step, () => ({
      kind: 'closure',
      name: this.freeName(`${step.name}Plus`),
      columns: step.columns,
      step,
    }));
  }

  private freeName(wanted: string): string {
    return takeName(wanted, this.takenNames);
  }
}

export function headNames({ head }: Query): string[] {
  return distinctNames(head.map((operand) => (operand.kind === 'unknown' ? operand.unknown.name : '')));
}

/** A column without a name, or with only its number for one, is called c1, c2 and so on. */
function distinctNames(names: readonly string[]): string[] {
  const taken = new Set<string>();
  return names.map((name, i) => takeName(/^\d*$/.test(name) ? `c${i + 1}` : name, taken));
}

function contentOf(labelled: LabelledRelation, keys: readonly Key[]): Omit<Content, 'given'> {
  const { count, arity, space } = labelled.relation;
  const columns: (readonly string[] | undefined)[] = [];
  const valuesIn = (column: number): readonly string[] => {
    columns[column] ??= space.universe.tuples(ordered(project(labelled, [column]), [column]).rows).flat();
    return columns[column];
  };
  return {
    count,
    keys: keys
      .map((key) => key.columns)
      .filter((key) => key.every((column) => !valuesIn(column).includes(NULL))),
    valuesIn,
    rows: () => space.universe.tuples(ordered(labelled, sequence(arity)).rows),
  };
}
