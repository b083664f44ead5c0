// From the conditions of one branch to literals over slots.

import { BUILT_INS } from '../check/built-ins';
import type { ColumnType, Declared, Rule } from '../check/program';
import {
  allTerms,
  keyOfPattern,
  termsOf,
  variablesAmong,
  type Atom,
  type Call,
  type Condition,
  type ConstantList,
  type Pattern,
  type Term,
  type Test,
} from '../syntax/ast';
import type { Store } from '../tables/store';
import type { Templates } from '../trees/patterns';
import type { Value, Values } from '../values/values';
import {
  ANY,
  type Branch,
  type Conjunct,
  type Head,
  type Literal,
  type Primitive,
  type PrimitiveLiteral,
  type Slot,
} from './branch';
import { branchesOf, columnType, conjunctsOf, kindsIn, type Kind } from './branching';
import {
  conversion,
  DIFFERENT,
  elementOf,
  EQUAL,
  listOf,
  orderTest,
  plainFunction,
  treeOfNode,
} from './primitives';
import { nodeFunction, nodeRelation, treeBuilder } from './tree-primitives';

export interface Environment {
  readonly values: Values;
  readonly templates: Templates;
  storeOf(relation: Declared): Store;
  /** A row for each match: the node, and then these variables. */
  matchesOf(pattern: Pattern, variables: readonly string[]): Store;
}

export function lower(rule: Rule, changing: ReadonlySet<Declared>, environment: Environment): Branch[] {
  return branchesOf(rule, changing).map((conditions) => new Lowering(rule, conditions, environment).branch());
}

interface Operand {
  readonly slot: Slot;
  readonly kind: Kind;
}

const isSyntax = (kind: Kind): boolean => kind === 'node' || kind === 'tree';

class Lowering {
  private readonly variables: string[];
  private readonly kinds: ReadonlyMap<string, Kind>;
  private readonly constants = new Map<Slot, Value>();
  private readonly values: Values;
  private slotCount: number;
  private readonly matched: Slot | undefined;
  /** The literals that work out the terms of the present condition or head. */
  private literals: PrimitiveLiteral[] = [];

  constructor(
    private readonly rule: Rule,
    private readonly conditions: readonly Condition[],
    private readonly environment: Environment,
  ) {
    this.values = environment.values;
    this.variables = [...new Set(variablesAmong(termsOf(rule)).map(({ name }) => name))];
    this.kinds = kindsIn(
      conditions.filter((each) => each.kind === 'test'),
      rule,
    );
    this.slotCount = this.variables.length;
    // The node that is matched is part of an instance, as a variable is.
    if (rule.match) this.variables.push('');
    this.matched = rule.match && this.newSlot();
  }

  branch(): Branch {
    const { rule, variables, constants } = this;
    const conjuncts: Conjunct[] = [
      ...(rule.match ? [this.match(rule.match)] : []),
      ...this.conditions.map((syntax) => ({ syntax, literals: this.condition(syntax) })),
    ];
    const heads = rule.right.map((atom) => this.head(atom));
    const literals = conjuncts.flatMap((conjunct) => conjunct.literals);
    return { rule, variables, conjuncts, literals, heads, constants, slotCount: this.slotCount };
  }

  private match(pattern: Pattern): Conjunct {
    const names = [...new Set(pattern.variables.map(({ name }) => name))];
    const slots = [this.matched ?? ANY, ...names.map((name) => this.variables.indexOf(name))];
    return {
      syntax: pattern,
      literals: [{ kind: 'atom', store: this.environment.matchesOf(pattern, names), slots }],
    };
  }

  private head({ name, args }: Atom): Head {
    const relation = this.rule.scope.get(name.text) as Declared;
    this.literals = [];
    const slots = args.map((term, column) => {
      const type = relation.types[column];
      const { slot, kind } = this.operand(term, true);
      const fits = kind === type || (kind === 'string' && type === 'list');
      return fits
        ? slot
        : this.apply(conversion(this.values, type, `Column ${column + 1} of ${relation.name}`), [slot]);
    });
    return { store: this.environment.storeOf(relation), literals: this.literals, slots };
  }

  private condition(condition: Condition): Literal[] {
    if (condition.kind === 'test') return this.test(condition);
    const firstOwn = this.slotCount;
    const alternatives = condition.parts.map((part) =>
      conjunctsOf(part).flatMap((each) => this.condition(each)),
    );
    return [this.exists(alternatives, false, (slot) => slot >= firstOwn)];
  }

  private test(test: Test): Literal[] {
    const { atom, isNegated } = test;
    const { name, args } = atom;
    const relation = this.rule.scope.get(name.text);
    this.literals = [];
    if (!relation && BUILT_INS.get(name.text)?.role === 'test') {
      const comparison = this.comparison(test);
      return [...this.literals, comparison];
    }

    const slots = args.map((term, column) => {
      if (term.kind === 'wildcard') return relation ? ANY : this.newSlot();
      const isList = !relation && name.text === 'element' && column === 1;
      const operand = this.operand(term, isList || (isNegated && !hasWildcard(term)));
      return isList ? operand.slot : this.asType(operand, columnType(test, column, this.rule), name.text);
    });
    const own: Literal = relation
      ? { kind: 'atom', store: this.environment.storeOf(relation), slots }
      : {
          kind: 'primitive',
          primitive: name.text === 'element' ? elementOf(this.values) : nodeRelation(this.values, name.text),
          slots,
        };
    return isNegated ? this.negated(own) : [...this.literals, own];
  }

  /** The terms that have a value are worked out before the negation, and those with a `_` in them within it. */
  private negated(own: Literal): Literal[] {
    const known = new Set([...this.variables.keys(), ...this.constants.keys()]);
    const inner = this.literals.filter(({ slots }) => {
      const isKnown = slots.slice(0, -1).every((slot) => known.has(slot));
      if (isKnown) known.add(slots[slots.length - 1]);
      return !isKnown;
    });
    const outer = this.literals.filter((literal) => !inner.includes(literal));
    return [...outer, this.exists([[...inner, own]], true, (slot) => !known.has(slot))];
  }

  private exists(
    alternatives: readonly Literal[][],
    isNegated: boolean,
    isOwn: (slot: Slot) => boolean,
  ): Literal {
    const all = new Set(alternatives.flat().flatMap(({ slots }) => slots));
    const slots = [...all].filter((slot) => slot !== ANY && (!isOwn(slot) || this.constants.has(slot)));
    return { kind: 'exists', isNegated, alternatives, slots };
  }

  private comparison({ atom: { name, args }, isNegated }: Test): PrimitiveLiteral {
    const operands = args.map((term) => this.operand(term, true));
    const isEquality = name.text === 'eq' || name.text === 'ne';
    let type: ColumnType = 'list';
    if (isEquality && operands.every(({ kind }) => isSyntax(kind)))
      type = operands.every(({ kind }) => kind === 'node') ? 'node' : 'tree';
    const slots = operands.map((operand) => this.asType(operand, type, name.text));
    const equality = (name.text === 'eq') === isNegated ? DIFFERENT : EQUAL;
    return {
      kind: 'primitive',
      primitive: isEquality ? equality : orderTest(this.values, name.text, isNegated),
      slots,
    };
  }

  /** On the left, a value that cannot be converted is simply not found. */
  private asType({ slot, kind }: Operand, type: ColumnType, where: string): Slot {
    if (kind === type || kind === 'string' || kind === 'list' || (kind === 'nodes' && type !== 'list'))
      return slot;
    if (kind === 'node' && type === 'tree') return this.apply(treeOfNode(this.values), [slot]);
    return this.apply(conversion(this.values, type, where), [slot]);
  }

  /** Unless it `creates`, a list is only looked for, or taken apart. */
  private operand(term: Term, creates: boolean): Operand {
    const { values } = this;
    switch (term.kind) {
      case 'variable':
        return { slot: this.variables.indexOf(term.name), kind: this.kinds.get(term.name) ?? 'list' };
      case 'wildcard':
        return { slot: this.newSlot(), kind: 'list' };
      case 'constant':
        return { slot: this.constant(values.string(term.text)), kind: 'string' };
      case 'unknown':
        return { slot: this.constant(values.unknown(term.text)), kind: 'string' };
      case 'constantList':
        return { slot: this.constant(valueOfList(term, values)), kind: 'list' };
      case 'list': {
        const items = term.items.map((item) =>
          this.asType(this.operand(item, creates || !hasWildcard(item)), 'list', 'A list'),
        );
        return { slot: this.apply(listOf(values, creates), items), kind: 'list' };
      }
      case 'call':
        return this.call(term);
      case 'pattern':
        return this.pattern(term);
    }
  }

  private call({ name: { text: name }, args }: Call): Operand {
    const { values } = this;
    const operands = args.map((term) => this.operand(term, true));
    const slots = operands.map(({ slot }) => slot);
    if (name !== 'tree')
      return {
        slot: this.apply(plainFunction(values, name) ?? nodeFunction(values, name), slots),
        kind: 'string',
      };
    const primitive = operands[0].kind === 'node' ? treeOfNode(values) : conversion(values, 'tree', name);
    return { slot: this.apply(primitive, slots), kind: 'tree' };
  }

  private pattern(pattern: Pattern): Operand {
    const { matched, rule, environment } = this;
    if (rule.match && matched !== undefined && keyOfPattern(pattern) === keyOfPattern(rule.match))
      return { slot: matched, kind: 'node' };
    const builder = treeBuilder(this.values, pattern, environment.templates.get(pattern) ?? new Map());
    const slots = pattern.variables.map(({ name }) => this.variables.indexOf(name));
    return { slot: this.apply(builder, matched === undefined ? slots : [matched, ...slots]), kind: 'tree' };
  }

  /** Returns the slot of the result. */
  private apply(primitive: Primitive, inputs: readonly Slot[]): Slot {
    const result = this.newSlot();
    this.literals.push({ kind: 'primitive', primitive, slots: [...inputs, result] });
    return result;
  }

  private constant(value: Value): Slot {
    const slot = this.newSlot();
    this.constants.set(slot, value);
    return slot;
  }

  private newSlot(): Slot {
    return this.slotCount++;
  }
}

function hasWildcard(term: Term): boolean {
  return allTerms([term]).some(({ kind }) => kind === 'wildcard');
}

function valueOfList({ postfix }: ConstantList, values: Values): Value {
  const stack: Value[] = [];
  for (const piece of postfix) {
    if (typeof piece === 'number') stack.push(values.list(stack.splice(stack.length - piece)));
    else stack.push(piece.kind === 'unknown' ? values.unknown(piece.text) : values.string(piece.text));
  }
  return stack[0];
}
