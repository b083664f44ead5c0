// A query in relational algebra. Each unknown is a column, so that every join is a natural one.

import { EQUAL } from '../../../relation/order';
import { numberSpelledBy } from '../../../text/numerals';
import { formatNumber } from '../numbers';
import { aggregateOf } from '../run/arithmetic';
import {
  directlyWithin,
  freeIn,
  type Aggregation,
  type Amount,
  type Atom,
  type Goal,
  type Operand,
  type Query,
  type Table,
  type Unknown,
} from './goal';
import { takeName } from './names';
import {
  closure,
  extension,
  grouping,
  join,
  matching,
  operator,
  projection,
  renaming,
  selection,
  stored,
  union,
  type Operator,
  type Row,
} from './operators';
import { isPlainTest, NotSafe, planOf, type Plan, type Step } from './plan';
import { RowTests } from './row-tests';
import { aggregateName } from './signs';

/** One row without columns, which leaves any join as it is. */
const UNIT = operator({ sign: undefined, detail: '{()}', columns: [], operands: [] }, () => [[]]);

export function algebraOf(query: Query, tables = new Map<Table, Operator>()): Operator {
  return new AlgebraBuilder(tables).query(query);
}

class AlgebraBuilder {
  private readonly names = new Map<Unknown | Aggregation, string>();
  private readonly takenNames = new Set<string>();

  /** `tables` is shared with the builders of the views, so that each is worked out once. */
  constructor(private readonly tables: Map<Table, Operator>) {}

  query({ head, goal }: Query): Operator {
    const wanted = [...new Set(head.flatMap(freeIn))];
    let result = this.union(planOf(goal, [], wanted), UNIT, wanted);
    const columns = head.map((operand, i) => {
      const isRepeated = head.slice(0, i).some((earlier) => freeIn(earlier).at(0) === freeIn(operand).at(0));
      if (operand.kind === 'unknown' && !isRepeated) return this.nameOf(operand.unknown);
      const unknown = { name: `c${i + 1}` };
      result = this.bind(result, unknown, operand);
      return this.nameOf(unknown);
    });
    return projection(result, columns);
  }

  private union(plan: Plan, start: Operator, wanted: readonly Unknown[]): Operator {
    const branches = plan.map((steps) => this.branch(steps, start));
    const columns = wanted.map((unknown) => this.nameOf(unknown));
    return union(
      branches.map((branch) => projection(branch, columns)),
      columns,
    );
  }

  private branch(steps: readonly Step[], start: Operator): Operator {
    const waiting = [...steps];
    let current = start;
    for (let step = waiting.shift(); step; step = waiting.shift()) {
      if (step.kind === 'filter') current = this.filter(current, step.goal);
      else if (step.kind === 'bind') current = this.bind(current, step.unknown, step.value);
      else {
        const scanned = this.scan(step, takeTestsOn(step, waiting));
        current = current === UNIT ? scanned : join(current, scanned);
      }
    }
    return current;
  }

  /** A table, with a selection for the atom's constants and for `tests`, and a column for each of its unknowns. */
  private scan({ table, terms }: Atom, tests: readonly Goal[]): Operator {
    const columnOf = new Map<Unknown | Aggregation, string>();
    const equalities = terms.flatMap((term, i): Goal[] => {
      if (!term) return [];
      const unknown = term.kind === 'unknown' && !columnOf.has(term.unknown) ? term.unknown : { name: '' };
      const isFirst = freeIn(term).includes(unknown);
      columnOf.set(unknown, table.columns[i]);
      return isFirst
        ? []
        : [{ kind: 'order', order: EQUAL, left: { kind: 'unknown', unknown }, right: term }];
    });
    const nameInTable = (held: Unknown | Aggregation): string => columnOf.get(held) ?? '';
    const goals = [...equalities, ...tests];
    const { text, of } = new RowTests(table.columns, nameInTable).test(
      goals.length === 1 ? goals[0] : { kind: 'and', goals },
    );
    const source = this.table(table);
    const selected = goals.length > 0 ? selection(source, text, of) : source;
    const unknowns = [...new Set(terms.flatMap(freeIn))];
    return renaming(
      projection(selected, unknowns.map(nameInTable)),
      unknowns.map((unknown) => this.nameOf(unknown, nameInTable(unknown))),
    );
  }

  private table(table: Table): Operator {
    const { name, columns } = table;
    const make = (): Operator => {
      if (table.kind === 'stored') return stored(name, columns, table.content);
      if (table.kind === 'view')
        return operator({ sign: undefined, detail: name, columns, operands: [] }, () =>
          algebraOf(table.query, this.tables).rows(),
        );
      // The operand of a TC has no name in the program, so it is shown in full.
      const { step } = table;
      return closure(
        step.kind === 'view' ? renaming(algebraOf(step.query, this.tables), columns) : this.table(step),
      );
    };
    const known = this.tables.get(table) ?? make();
    this.tables.set(table, known);
    return known;
  }

  private bind(current: Operator, unknown: Unknown, value: Operand | Amount): Operator {
    const name = this.nameOf(unknown);
    if (value.kind === 'unknown' || value.kind === 'text') {
      const { text, of } = this.tests(current).operand(value);
      return extension(current, name, text, of);
    }
    if (value.kind === 'aggregate') return this.withAggregate(current, value, name, true);
    const source = this.withAggregatesIn(value, current);
    const { text, of } = this.tests(source).amount(value);
    return projection(
      extension(source, name, text, (row) => printed(of(row))),
      [...current.columns, name],
    );
  }

  private filter(current: Operator, goal: Goal): Operator {
    if (isPlainTest(goal) || goal.kind === 'numbers') {
      const source = this.withAggregatesIn(goal, current);
      const { text, of } = this.tests(source).test(goal);
      return projection(selection(source, text, of), current.columns);
    }
    if ('goals' in goal) {
      return goal.kind === 'and'
        ? goal.goals.reduce((source, each) => this.filter(source, each), current)
        : union(
            goal.goals.map((each) => this.filter(current, each)),
            current.columns,
          );
    }
    const shared = [...new Set(freeIn(goal))];
    const inner = this.subquery(goal.kind === 'exists' ? goal.goal : goal, current, shared, []);
    return matching(current, inner, goal.kind === 'exists' && goal.negated);
  }

  /** On its own if it is safe so. If not, as in a division, it starts from the values that `current` has for it. */
  private subquery(
    goal: Goal,
    current: Operator,
    shared: readonly Unknown[],
    own: readonly Unknown[],
  ): Operator {
    const wanted = [...shared, ...own];
    try {
      return this.union(planOf(goal, [], wanted), UNIT, wanted);
    } catch (error) {
      if (!(error instanceof NotSafe)) throw error;
      const start = projection(
        current,
        shared.map((unknown) => this.nameOf(unknown)),
      );
      return this.union(planOf(goal, shared, wanted), start, wanted);
    }
  }

  private withAggregatesIn(part: Goal | Amount, current: Operator): Operator {
    if (part.kind === 'aggregate') return this.withAggregate(current, part, this.nameOf(part), false);
    return directlyWithin(part).reduce(
      (source: Operator, inner) => this.withAggregatesIn(inner, source),
      current,
    );
  }

  /** `isShown` for a computed column, which has no row for a group without a number, and is written as PRINT would. */
  private withAggregate(
    current: Operator,
    aggregation: Aggregation,
    name: string,
    isShown: boolean,
  ): Operator {
    const { aggregate, bound, goal } = aggregation;
    const shared = [...new Set(freeIn(aggregation))];
    const members = this.subquery(goal, current, shared, bound);
    const valueOf = (rows: readonly Row[]): string | undefined => {
      const numbers = rows
        .map((row) => numberSpelledBy(row[shared.length]))
        .filter((number) => !Number.isNaN(number));
      const number = aggregate === '#' ? rows.length : aggregateOf(aggregate, numbers);
      return isShown ? printed(number) : String(number);
    };
    const formula = `${aggregateName(aggregate)}(${aggregate === '#' ? '*' : this.nameOf(bound[0])})`;
    const groups = grouping(
      members,
      shared.map((unknown) => this.nameOf(unknown)),
      { name, formula, valueOf },
    );
    if (aggregate === '#' || aggregate === 'SUM')
      return join(current, groups, { value: '0', detail: `${name} = 0 without a partner` });
    return join(current, groups, isShown ? undefined : { value: '', detail: '' });
  }

  private tests({ columns }: Operator): RowTests {
    return new RowTests(columns, (held) => this.nameOf(held));
  }

  /** An unknown is called after the first column that gives it values, which spares most renamings. */
  private nameOf(held: Unknown | Aggregation, column?: string): string {
    const own = 'name' in held ? held.name : aggregateName(held.aggregate);
    const isUsable =
      column !== undefined && !/^c\d+$/.test(column) && !this.takenNames.has(column.toLowerCase());
    const name = this.names.get(held) ?? takeName(isUsable ? column : own, this.takenNames);
    this.names.set(held, name);
    return name;
  }
}

/** Takes from `waiting` the tests that speak of this atom alone. */
function takeTestsOn(atom: Atom, waiting: Step[]): Goal[] {
  const own = freeIn(atom);
  const taken: Goal[] = [];
  for (const step of [...waiting]) {
    if (
      step.kind !== 'filter' ||
      !isPlainTest(step.goal) ||
      !freeIn(step.goal).every((unknown) => own.includes(unknown))
    )
      continue;
    taken.push(step.goal);
    waiting.splice(waiting.indexOf(step), 1);
  }
  return taken;
}

function printed(number: number): string | undefined {
  return Number.isFinite(number) ? formatNumber(number, false) : undefined;
}
