// The built-ins on trees and nodes.

import type { Pattern } from '../syntax/ast';
import { NO_NODE, type Forest, type NodeId, type TreeId } from '../trees/forest';
import { BINDER, BLOCK, FUNCTION, LOOSE, STATEMENT, type Grammar } from '../trees/grammar';
import type { Template } from '../trees/templates';
import { convert } from '../values/conversions';
import { Fault } from '../values/fault';
import { textOf } from '../values/text';
import { NO_VALUE, type TreeEntry, type Value, type Values } from '../values/values';
import type { Primitive } from './branch';
import { func, SELECTIVITY } from './primitives';

/** A relation between nodes, by what it pairs a first or a second node with, and about how many those are. */
interface Link {
  readonly forward: readonly [fanOut: number, from: (node: NodeId) => readonly NodeId[]];
  readonly backward: readonly [fanOut: number, from: (node: NodeId) => readonly NodeId[]];
  /** Where that is quicker than going forward. */
  holds?(first: NodeId, second: NodeId): boolean;
}

function linksIn(forest: Forest): ReadonlyMap<string, Link> {
  const parentOf = (node: NodeId): NodeId[] => (forest.parent(node) === NO_NODE ? [] : [forest.parent(node)]);
  const isStatement = (node: NodeId): boolean => forest.is(node, STATEMENT);
  const isScope = (node: NodeId): boolean => forest.is(node, FUNCTION) || forest.parent(node) === NO_NODE;
  const blockOf = (node: NodeId): NodeId[] =>
    isStatement(node) ? parentOf(node).filter((each) => forest.is(each, BLOCK)) : [];
  const statementsOf = (node: NodeId): NodeId[] =>
    forest.is(node, BLOCK) ? forest.children(node).filter(isStatement) : [];

  /** The nodes around `node`, up to the first at which to stop. */
  function around(node: NodeId, stopsAt: (node: NodeId) => boolean): NodeId[] {
    const found: NodeId[] = [];
    for (let outer = forest.parent(node); outer !== NO_NODE; outer = forest.parent(outer)) {
      found.push(outer);
      if (stopsAt(outer)) break;
    }
    return found;
  }
  /** The nodes within `node`, but none within those at which to stop. */
  function within(node: NodeId, stopsAt: (node: NodeId) => boolean): NodeId[] {
    const found: NodeId[] = [];
    for (
      let inner = node + 1;
      inner < forest.after(node);
      inner = stopsAt(inner) ? forest.after(inner) : inner + 1
    )
      found.push(inner);
    return found;
  }
  function nextStatement(node: NodeId): NodeId[] {
    return blockOf(node).flatMap((block) => {
      let next = forest.after(node);
      while (next < forest.after(block) && !isStatement(next)) next = forest.after(next);
      return next < forest.after(block) ? [next] : [];
    });
  }
  function previousStatement(node: NodeId): NodeId[] {
    return blockOf(node).flatMap((block) => {
      for (let before = node - 1; before > block; before--) {
        while (forest.parent(before) !== block) before = forest.parent(before);
        if (isStatement(before)) return [before];
      }
      return [];
    });
  }
  const never = (): boolean => false;
  const isBoundary = (node: NodeId): boolean => forest.is(node, STATEMENT | FUNCTION);
  const isHolder = (node: NodeId): boolean => isStatement(node) && !forest.is(node, FUNCTION);

  return new Map<string, Link>(
    Object.entries({
      inside: {
        forward: [12, (node) => around(node, never)],
        backward: [200, (node) => within(node, never)],
        holds: (inner, outer) => outer < inner && inner < forest.after(outer),
      },
      partof: { forward: [1, parentOf], backward: [3, (node) => forest.children(node)] },
      stmtof: {
        forward: [1, (node) => around(node, isBoundary).slice(-1).filter(isHolder)],
        backward: [10, (node) => (isHolder(node) ? within(node, isBoundary) : [])],
      },
      funcof: {
        forward: [1, (node) => around(node, isScope).slice(-1)],
        backward: [200, (node) => (isScope(node) ? within(node, isScope) : [])],
      },
      firststmt: {
        forward: [1, (node) => statementsOf(node).slice(0, 1)],
        backward: [1, (node) => (previousStatement(node).length === 0 ? blockOf(node) : [])],
      },
      laststmt: {
        forward: [1, (node) => statementsOf(node).slice(-1)],
        backward: [1, (node) => (nextStatement(node).length === 0 ? blockOf(node) : [])],
      },
      nextstmt: { forward: [1, nextStatement], backward: [1, previousStatement] },
    } satisfies Record<string, Link>),
  );
}

function nodeAt(values: Values, value: Value): NodeId {
  const entry = values.entry(value);
  return entry.kind === 'node' ? entry.node : NO_NODE;
}

/** `binder`, or one of the relations between two nodes. */
export function nodeRelation(values: Values, name: string): Primitive {
  const { forest } = values;
  const link = linksIn(forest).get(name);
  if (!link) return binders(values);
  const [ahead, forward] = link.forward;
  const [behind, backward] = link.backward;
  return {
    fanOut([first, second]) {
      if (first) return second ? SELECTIVITY : ahead;
      return second ? behind : forest.size * ahead;
    },
    solve(args, found) {
      const offer = (first: NodeId, second: NodeId): boolean => {
        args[0] = values.node(first);
        args[1] = values.node(second);
        return found();
      };
      const [first, second] = Array.from(args, (value) =>
        value === NO_VALUE ? undefined : nodeAt(values, value),
      );
      if (first === NO_NODE || second === NO_NODE) return false;
      if (first !== undefined && second !== undefined)
        return (link.holds?.(first, second) ?? forward(first).includes(second)) && found();
      if (second !== undefined) return backward(second).some((each) => offer(each, second));
      for (let node = first ?? 0; node < (first === undefined ? forest.size : first + 1); node++)
        if (forward(node).some((each) => offer(node, each))) return true;
      return false;
    },
  };
}

function binders(values: Values): Primitive {
  const { forest } = values;
  return {
    fanOut: ([isKnown]) => (isKnown ? SELECTIVITY : forest.size / 16),
    solve(args, found) {
      if (args[0] !== NO_VALUE)
        return nodeAt(values, args[0]) !== NO_NODE && forest.is(nodeAt(values, args[0]), BINDER) && found();
      for (let node = 0; node < forest.size; node++) {
        if (!forest.is(node, BINDER)) continue;
        args[0] = values.node(node);
        if (found()) return true;
      }
      return false;
    },
  };
}

/** `lextyp`, `file` or `line`. */
export function nodeFunction(values: Values, name: string): Primitive {
  const { forest } = values;
  return func(([value]) => {
    if (name === 'lextyp') {
      const node = occurrenceOf(values, value);
      return values.string(node === NO_NODE ? 'none' : forest.lexicalType(node));
    }
    const node = nodeAt(values, convert(values, value, 'node', name));
    const { source } = forest.fileOf(node);
    return values.string(name === 'file' ? source.name : String(source.lineOf(forest.span(node).start)));
  });
}

/** The node itself, or a tree's first. NO_NODE for any other value. */
export function occurrenceOf(values: Values, value: Value): NodeId {
  const entry = values.entry(value);
  return entry.kind === 'tree' ? values.forest.firstNode(entry.tree) : nodeAt(values, value);
}

/** Its arguments are a value that tells the language, if there is one, and then one for each variable as it is written. */
export function treeBuilder(
  values: Values,
  pattern: Pattern,
  templates: ReadonlyMap<Grammar, Template>,
): Primitive {
  const { forest } = values;
  return func((args) => {
    const given = Array.from(args.subarray(args.length - 1 - pattern.variables.length, -1));
    const parts = given.map((value, i) => {
      const items = pattern.variables[i].isSequence ? values.listAt(value)?.items : undefined;
      return (items ?? [value]).map((item) => convert(values, item, 'tree', 'A pattern'));
    });
    const nodes = Array.from(args.subarray(0, -1), (value) => occurrenceOf(values, value)).filter(
      (node) => node !== NO_NODE,
    );
    const own = nodes.map((node) => templates.get(forest.fileOf(node).grammar)).find(Boolean);
    const template = own ?? [...templates.values()].at(0);
    if (!template)
      throw new Fault(
        'no-sources',
        'A pattern builds a tree in the language of a source file, and there is none.',
      );

    const build = (each: Template): TreeId[] =>
      each.kind === 'variable'
        ? parts[pattern.variables.findIndex(({ name }) => name === each.name)].map(
            (part) => treeAt(values, part).tree,
          )
        : [
            each.children
              .flatMap(build)
              .reduce((tree, child) => forest.withChild(tree, child), forest.leaf(each.label)),
          ];
    const [tree] = build(template);
    return values.tree(
      tree,
      forest.firstNode(tree) === NO_NODE ? builtText(values, pattern, parts) : undefined,
    );
  });
}

function treeAt(values: Values, value: Value): TreeEntry {
  return values.entry(value) as TreeEntry;
}

function builtText(
  values: Values,
  { pieces }: Pattern,
  parts: readonly (readonly Value[])[],
): TreeEntry['built'] {
  const isLoose = (part: Value): boolean => {
    const node = occurrenceOf(values, part);
    return node === NO_NODE ? (treeAt(values, part).built?.isLoose ?? false) : values.forest.is(node, LOOSE);
  };
  const text = pieces.reduce((sofar, piece, i) => {
    const isSetOff = /(^|[([{,;]|[^=!<>]=|\breturn)\s*$/.test(sofar) && /^\s*($|[)\]},;])/.test(piece);
    const texts = parts[i - 1].map((part) =>
      isLoose(part) && !isSetOff ? `(${textOf(values, part)})` : textOf(values, part),
    );
    return sofar + texts.join(texts.some((each) => /[;}]$/.test(each)) ? ' ' : ', ') + piece;
  });
  let outside = pieces.join('x');
  for (let before = ''; outside !== before; outside = outside.replace(/\([^()]*\)|\[[^[\]]*\]/g, ''))
    before = outside;
  return { text: text.replace(/\s+/g, ' ').trim(), isLoose: /[^\w$.?]/.test(outside.trim()) };
}
