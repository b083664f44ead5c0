// A query whose variables stand for rows, as tuple calculus and SQL have it.

import { EQUAL, type Order } from '../../../relation/order';
import type { Aggregate, ArithmeticSign } from '../syntax/ast';
import {
  freeIn,
  TOO_LARGE,
  Untranslatable,
  type Amount,
  type Goal,
  type Operand,
  type Query,
  type Table,
  type Unknown,
} from './goal';
import { takeName } from './names';
import { planOf, type Step } from './plan';

export interface RowVariable {
  readonly alias: string;
  readonly table: Table;
}

export type Value =
  | { readonly kind: 'column'; readonly row: RowVariable; readonly index: number }
  | { readonly kind: 'text'; readonly value: string }
  | { readonly kind: 'number'; readonly value: number }
  /** A `numeral` is the number that its operand spells. */
  | { readonly kind: 'numeral' | 'negate' | 'round'; readonly operand: Value }
  | {
      readonly kind: 'arithmetic';
      readonly sign: ArithmeticSign;
      readonly left: Value;
      readonly right: Value;
    }
  | { readonly kind: 'aggregate'; readonly aggregate: Aggregate | '#'; readonly selects: readonly Select[] };

export type ValueOf<Kind extends Value['kind']> = Value & { readonly kind: Kind };

export type Condition =
  | { readonly kind: 'order'; readonly order: Order; readonly left: Value; readonly right: Value }
  | {
      readonly kind: 'numbers';
      readonly order: Order;
      readonly left: Value;
      readonly right: Value;
      readonly negated: boolean;
    }
  | { readonly kind: 'match'; readonly pattern: string; readonly operand: Value; readonly negated: boolean }
  /** A computed column has no row where its number does not exist. */
  | { readonly kind: 'defined'; readonly operand: Value }
  | { readonly kind: 'and' | 'or'; readonly conditions: readonly Condition[] }
  | { readonly kind: 'exists'; readonly select: Select; readonly negated: boolean };

export interface Select {
  readonly values: readonly Value[];
  readonly rows: readonly RowVariable[];
  readonly conditions: readonly Condition[];
}

type Bindings = ReadonlyMap<Unknown, Value>;

const MOST_SELECTS = 300;

/** The query is their union. Throws Untranslatable if it is not safe. */
export function selectsOf({ head, goal }: Query): Select[] {
  return new Selects().of(goal, head, { bindings: new Map(), aliases: new Set() });
}

/** What a subquery takes from the queries around it. */
interface Outer {
  readonly bindings: Bindings;
  readonly aliases: ReadonlySet<string>;
}

class Selects {
  private count = 0;

  of(goal: Goal, head: readonly Operand[], outer: Outer): Select[] {
    return planOf(goal, outer.bindings.keys(), head.flatMap(freeIn)).map((steps) =>
      this.select(steps, head, outer),
    );
  }

  private select(steps: readonly Step[], head: readonly Operand[], outer: Outer): Select {
    this.count++;
    if (this.count > MOST_SELECTS) throw new Untranslatable(TOO_LARGE);
    const here = { bindings: new Map(outer.bindings), aliases: new Set(outer.aliases) };
    // All aliases are taken first, so that no subquery hides one.
    const rows = steps.flatMap((step) =>
      step.kind === 'atom' ? [{ alias: aliasFor(step.table, here.aliases), table: step.table }] : [],
    );
    const unused = [...rows];
    const conditions = steps.flatMap((step): Condition[] => {
      if (step.kind === 'filter') return [this.condition(step.goal, here)];
      if (step.kind === 'bind') {
        const value = this.value(step.value, here);
        here.bindings.set(step.unknown, value);
        return step.value.kind === 'unknown' || step.value.kind === 'text'
          ? []
          : [{ kind: 'defined', operand: value }];
      }
      const [row] = unused.splice(0, 1);
      return step.terms.flatMap((term, index): Condition[] => {
        const left: Value = { kind: 'column', row, index };
        if (term?.kind === 'unknown' && !here.bindings.has(term.unknown))
          here.bindings.set(term.unknown, left);
        else if (term) return [{ kind: 'order', order: EQUAL, left, right: this.value(term, here) }];
        return [];
      });
    });
    return { values: head.map((operand) => this.value(operand, here)), rows, conditions };
  }

  private condition(goal: Goal, outer: Outer): Condition {
    const value = (part: Operand | Amount): Value => this.value(part, outer);
    switch (goal.kind) {
      case 'order':
      case 'numbers':
        return { ...goal, left: value(goal.left), right: value(goal.right) };
      case 'match':
        return { ...goal, operand: value(goal.operand) };
      case 'and':
      case 'or':
        return { kind: goal.kind, conditions: goal.goals.map((each) => this.condition(each, outer)) };
      default: {
        const negated = goal.kind === 'exists' && goal.negated;
        const selects = this.of(goal.kind === 'exists' ? goal.goal : goal, [], outer);
        const conditions = selects.map((select): Condition => ({ kind: 'exists', select, negated }));
        return conditions.length === 1 ? conditions[0] : { kind: negated ? 'and' : 'or', conditions };
      }
    }
  }

  private value(part: Operand | Amount, outer: Outer): Value {
    switch (part.kind) {
      case 'unknown':
      case 'numeral': {
        const value = outer.bindings.get(part.unknown);
        if (!value) throw new Error(`The plan has given ${part.unknown.name} no value.`);
        return part.kind === 'numeral' ? { kind: 'numeral', operand: value } : value;
      }
      case 'negate':
      case 'round':
        return { kind: part.kind, operand: this.value(part.operand, outer) };
      case 'arithmetic':
        return { ...part, left: this.value(part.left, outer), right: this.value(part.right, outer) };
      case 'aggregate': {
        const head = part.bound.map((unknown): Operand => ({ kind: 'unknown', unknown }));
        return { kind: 'aggregate', aggregate: part.aggregate, selects: this.of(part.goal, head, outer) };
      }
      default:
        return part;
    }
  }
}

function aliasFor({ name }: Table, taken: Set<string>): string {
  return takeName(/[a-z]/i.exec(name)?.[0].toLowerCase() ?? 't', taken);
}

/** The conditions and values in a select, with all that are inside them, but not inside its subqueries. */
export function partsOfSelect({ values, conditions }: Select): (Value | Condition)[] {
  const within = (part: Value | Condition): (Value | Condition)[] => {
    if ('conditions' in part) return [part, ...part.conditions.flatMap(within)];
    if ('left' in part) return [part, ...within(part.left), ...within(part.right)];
    return 'operand' in part ? [part, ...within(part.operand)] : [part];
  };
  return [...values, ...conditions].flatMap(within);
}

/** The subqueries directly inside a select. */
export function subqueriesOf(select: Select): Select[] {
  return partsOfSelect(select).flatMap((part) => {
    if (part.kind === 'exists') return [part.select];
    return part.kind === 'aggregate' ? part.selects : [];
  });
}
