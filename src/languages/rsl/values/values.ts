import { NO_CODE, type Universe } from '../../../relation/universe';
import { grouped } from '../../../text/words';
import type { Meter } from '../tables/meter';
import type { Forest, NodeId, TreeId } from '../trees/forest';
import { Fault } from './fault';

/** Equal values have one number. Those of the data keep their codes. */
export type Value = number;

export const NO_VALUE: Value = -1;

export const MAX_LIST_DEPTH = 1_000_000;
export const MAX_TEXT_LENGTH = 2 ** 26;
/** What a value takes beside its text or its items: its entry, and a place in a Map. */
const BYTES_PER_VALUE = 160;

export interface ListEntry {
  readonly kind: 'list';
  readonly items: readonly Value[];
  readonly depth: number;
  /** At any depth. */
  readonly hasUnknowns: boolean;
  readonly hasSyntax: boolean;
}

export interface TreeEntry {
  readonly kind: 'tree';
  readonly tree: TreeId;
  /** For one that a pattern has built, and that occurs nowhere. */
  readonly built?: { readonly text: string; readonly isLoose: boolean };
}

export type Entry =
  | { readonly kind: 'string' | 'unknown'; readonly text: string }
  | ListEntry
  | TreeEntry
  | { readonly kind: 'node'; readonly node: NodeId };

/** All values of one run. */
export class Values {
  private readonly entries: Entry[] = [];
  private readonly strings = new Map<string, Value>();
  private readonly unknowns = new Map<string, Value>();
  private readonly lists = new Map<string | number, Value>();
  private readonly trees = new Map<TreeId, Value>();
  /** For each node, its value plus 1. */
  private readonly nodes: Int32Array;
  private atomCount = 0;

  constructor(
    readonly data: Universe,
    readonly forest: Forest,
    private readonly meter: Meter,
  ) {
    this.nodes = new Int32Array(forest.size);
  }

  get count(): number {
    return this.data.size + this.entries.length;
  }

  entry(value: Value): Entry {
    const { values } = this.data;
    return value < values.length
      ? { kind: 'string', text: values[value] }
      : this.entries[value - values.length];
  }

  /** Undefined if it is not a list in brackets. */
  listAt(value: Value): ListEntry | undefined {
    const entry = value < this.data.size ? undefined : this.entries[value - this.data.size];
    return entry?.kind === 'list' ? entry : undefined;
  }

  findString(text: string): Value {
    const known = this.strings.get(text);
    if (known !== undefined) return known;
    const code = this.data.code(text);
    return code === NO_CODE ? NO_VALUE : code;
  }

  string(text: string): Value {
    const known = this.findString(text);
    if (known !== NO_VALUE) return known;
    if (text.length > MAX_TEXT_LENGTH)
      throw new Fault(
        'too-long',
        `This rule makes a string of more than ${grouped(MAX_TEXT_LENGTH)} characters.`,
      );
    return this.remember(this.strings, text, { kind: 'string', text }, 2 * text.length);
  }

  /** A string that differs from every value so far. */
  newAtom(prefix: string): Value {
    let text: string;
    do {
      this.atomCount++;
      text = `${prefix}#${this.atomCount}`;
    } while (this.findString(text) !== NO_VALUE);
    return this.string(text);
  }

  unknown(text: string): Value {
    return this.unknowns.get(text) ?? this.remember(this.unknowns, text, { kind: 'unknown', text }, 0);
  }

  findList(items: readonly Value[]): Value {
    return this.lists.get(keyOf(items)) ?? NO_VALUE;
  }

  /** It keeps `items`. */
  list(items: readonly Value[]): Value {
    const key = keyOf(items);
    const known = this.lists.get(key);
    if (known !== undefined) return known;
    let depth = 1;
    let hasUnknowns = false;
    let hasSyntax = false;
    for (const item of items) {
      const entry = this.entry(item);
      if (entry.kind === 'list') depth = Math.max(depth, entry.depth + 1);
      hasUnknowns ||= entry.kind === 'list' ? entry.hasUnknowns : entry.kind === 'unknown';
      hasSyntax ||= entry.kind === 'list' ? entry.hasSyntax : entry.kind === 'node' || entry.kind === 'tree';
    }
    if (depth > MAX_LIST_DEPTH)
      throw new Fault(
        'too-deep',
        `This rule nests a list more than ${grouped(MAX_LIST_DEPTH)} deep.`,
        'If it is meant to end, it needs a condition that stops it.',
      );
    return this.remember(
      this.lists,
      key,
      { kind: 'list', items, depth, hasUnknowns, hasSyntax },
      16 * items.length,
    );
  }

  tree(tree: TreeId, built?: TreeEntry['built']): Value {
    return (
      this.trees.get(tree) ??
      this.remember(this.trees, tree, { kind: 'tree', tree, built }, 2 * (built?.text.length ?? 0))
    );
  }

  node(node: NodeId): Value {
    if (this.nodes[node] === 0) this.nodes[node] = this.add({ kind: 'node', node }, 0) + 1;
    return this.nodes[node] - 1;
  }

  private remember<Key>(known: Map<Key, Value>, key: Key, entry: Entry, bytes: number): Value {
    const value = this.add(entry, bytes);
    known.set(key, value);
    return value;
  }

  private add(entry: Entry, bytes: number): Value {
    this.meter.claim(BYTES_PER_VALUE + bytes);
    this.entries.push(entry);
    return this.count - 1;
  }
}

function keyOf(items: readonly Value[]): string | number {
  return items.length === 1 ? items[0] : items.join();
}
