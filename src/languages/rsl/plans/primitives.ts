// The built-ins on strings and lists.

import { remembered } from '../../../text/remembered';
import type { ColumnType } from '../check/program';
import { NO_NODE } from '../trees/forest';
import { convert } from '../values/conversions';
import { Fault } from '../values/fault';
import { calculate, compareTexts, isNumeral, shortNumberIn, type Operation } from '../values/numbers';
import { describe, textOf } from '../values/text';
import { NO_VALUE, type Value, type Values } from '../values/values';
import type { Primitive } from './branch';

/** The share of its cases that a test is taken to let through. */
export const SELECTIVITY = 0.5;
const ITEMS_PER_LIST = 3;
const OCCURRENCES_PER_TREE = 8;

export function test(holds: (args: Int32Array) => boolean): Primitive {
  return {
    fanOut: (known) => (known.every(Boolean) ? SELECTIVITY : undefined),
    solve: (args, found) => holds(args) && found(),
  };
}

export function func(compute: (args: Int32Array) => Value): Primitive {
  return {
    isFunction: true,
    fanOut: (known) => (known.slice(0, -1).every(Boolean) ? ifKnown(known.at(-1)) : undefined),
    solve(args, found) {
      args[args.length - 1] = compute(args);
      return found();
    },
  };
}

function ifKnown(isResultKnown: boolean | undefined): number {
  return isResultKnown ? SELECTIVITY : 1;
}

export const EQUAL: Primitive = {
  comparison: 'equal',
  fanOut: ([a, b]) => (a || b ? ifKnown(a && b) : undefined),
  solve(args, found) {
    args.fill(args[0] === NO_VALUE ? args[1] : args[0]);
    return found();
  },
};

export const DIFFERENT: Primitive = { ...test((args) => args[0] !== args[1]), comparison: 'different' };

const ORDERS = new Map<string, (difference: number) => boolean>(
  Object.entries({
    lt: (difference: number) => difference < 0,
    le: (difference: number) => difference <= 0,
    gt: (difference: number) => difference > 0,
    ge: (difference: number) => difference >= 0,
  }),
);

/** Its arguments are strings or lists. */
export function orderTest(values: Values, name: string, isNegated: boolean): Primitive {
  const accepts = ORDERS.get(name);
  const numberOf = remembered((value: Value) => shortNumberIn(textOf(values, value)));
  function compare(a: Value, b: Value): number {
    const difference = numberOf(a) - numberOf(b);
    if (Number.isFinite(difference)) return difference;
    // The codes of the data are in the order of their texts.
    const areWordsOfData =
      Math.max(a, b) < values.data.size && (Number.isNaN(numberOf(a)) || Number.isNaN(numberOf(b)));
    return areWordsOfData ? a - b : compareTexts(textOf(values, a), textOf(values, b));
  }
  return test((args) => accepts?.(compare(args[0], args[1])) !== isNegated);
}

/** The items, and then their list. Unless it `creates`, a list that nothing holds yet is no solution. */
export function listOf(values: Values, creates: boolean): Primitive {
  return {
    fanOut: (known) =>
      known.at(-1) || known.slice(0, -1).every(Boolean) ? ifKnown(known.at(-1)) : undefined,
    solve(args, found) {
      const length = args.length - 1;
      if (args[length] === NO_VALUE) {
        const items: Value[] = [];
        for (let i = 0; i < length; i++) items.push(args[i]);
        args[length] = creates ? values.list(items) : values.findList(items);
        return args[length] !== NO_VALUE && found();
      }
      const items = values.listAt(args[length])?.items;
      if (items?.length !== length) return false;
      args.set(items);
      return found();
    },
  };
}

export function elementOf(values: Values): Primitive {
  return {
    fanOut([item, list]) {
      if (!list) return undefined;
      return item ? SELECTIVITY : ITEMS_PER_LIST;
    },
    solve: (args, found) =>
      values.listAt(args[1])?.items.some((item) => {
        args[0] = item;
        return found();
      }) ?? false,
  };
}

export function conversion(values: Values, type: ColumnType, where: string): Primitive {
  // A long tree has a long text, which is slow to look up.
  const texts = new Map<Value, Value>();
  return func(([value]) => {
    const entry = values.entry(value);
    if (type === 'node' || (entry.kind !== 'node' && entry.kind !== 'tree'))
      return convert(values, value, type, where);
    const tree = convert(values, value, 'tree', where);
    const converted = texts.get(tree) ?? convert(values, tree, type, where);
    texts.set(tree, converted);
    return converted;
  });
}

/** A node and its tree. From a tree it finds all occurrences. */
export function treeOfNode(values: Values): Primitive {
  const { forest } = values;
  return {
    fanOut([node, tree]) {
      if (node) return ifKnown(tree);
      return tree ? OCCURRENCES_PER_TREE : undefined;
    },
    solve(args, found) {
      if (args[0] !== NO_VALUE) {
        const entry = values.entry(args[0]);
        if (entry.kind !== 'node') return false;
        args[1] = values.tree(forest.tree(entry.node));
        return found();
      }
      const entry = values.entry(args[1]);
      const first = entry.kind === 'tree' ? forest.firstNode(entry.tree) : NO_NODE;
      for (let node = first; node !== NO_NODE; node = forest.nextEqual(node)) {
        args[0] = values.node(node);
        if (found()) return true;
      }
      return false;
    },
  };
}

/** Undefined for a function of trees. */
export function plainFunction(values: Values, name: string): Primitive | undefined {
  const textAt = (value: Value): string => textOf(values, convert(values, value, 'string', name));
  switch (name) {
    case 'newatom':
      return { ...func((args) => values.newAtom(textAt(args[0]))), isFresh: true };
    case 'cat':
      return func((args) => values.string(textAt(args[0]) + textAt(args[1])));
    case 'plus':
    case 'minus':
    case 'times':
      return func((args) => values.string(arithmetic(name, textAt(args[0]), textAt(args[1]))));
    case 'length':
      return func((args) => {
        const list = values.listAt(args[0]);
        if (!list)
          throw new Fault(
            'wrong-type',
            `length needs a list in brackets, and is given ${describe(values, args[0])}.`,
          );
        return values.string(String(list.items.length));
      });
    default:
      return undefined;
  }
}

function arithmetic(operation: Operation, a: string, b: string): string {
  if (!isNumeral(a) || !isNumeral(b)) {
    const text = JSON.stringify((isNumeral(a) ? b : a).slice(0, 60));
    throw new Fault('not-a-number', `${operation} needs numbers, and is given ${text}.`);
  }
  const result = calculate(operation, a, b);
  if (result === undefined) throw new Fault('too-large', `The result of ${operation} is too large.`);
  return result;
}
