import type { Span } from '../../../text/diagnostic';
import type { Source } from '../../../text/source';
import { KeyMap } from '../tables/key-map';
import { Meter, NO_CELLS } from '../tables/meter';
import { LEXICAL_TYPES, type Grammar, type LexicalType, type SyntaxNode } from './grammar';

/** An occurrence. Nodes are numbered outer before inner, and file after file. */
export type NodeId = number;
/** Stands for all equal nodes. */
export type TreeId = number;

export const NO_NODE: NodeId = -1;

export interface SourceTree {
  readonly source: Source;
  readonly grammar: Grammar;
  readonly root: NodeId;
}

// A node's record.
const LABEL = 0;
const START = 1;
const END = 2;
const PARENT = 3;
/** The first node that is not within it. */
const AFTER = 4;
const FLAGS = 5;
const TREE = 6;
/** The next node with the same tree. */
const NEXT_EQUAL = 7;
const RECORD = 8;
const LEXICAL_SHIFT = 16;

const BOTH = Int32Array.of(0, 1);

/** The parse trees of all source files, in arrays. */
export class Forest {
  readonly files: SourceTree[] = [];
  size = 0;

  private readonly meter = new Meter(Infinity);
  private records = NO_CELLS;
  private readonly labels = new Map<string, number>();
  /** A tree is numbered as a chain of pairs: its label alone, then that with its first child, and so on. */
  private readonly pairs = new KeyMap(2, this.meter);
  private readonly pair = new Int32Array(2);
  /** For each tree, its first node plus 1. */
  private firstNodes = NO_CELLS;
  private lastNodes = NO_CELLS;

  add(source: Source, grammar: Grammar, syntax: SyntaxNode): void {
    const root = this.size;
    this.files.push({ source, grammar, root });
    const waiting = [syntax];
    const parents = [NO_NODE];
    for (let node = waiting.pop(); node; node = waiting.pop()) {
      const id = this.size++;
      const at = id * RECORD;
      this.records = this.meter.withRoom(this.records, at + RECORD);
      const { records } = this;
      records[at + LABEL] = this.labelId(node.label);
      records[at + START] = node.start;
      records[at + END] = node.end;
      records[at + PARENT] = parents.pop() ?? NO_NODE;
      records[at + AFTER] = id + 1;
      records[at + FLAGS] = node.flags | (LEXICAL_TYPES.indexOf(node.lexicalType) << LEXICAL_SHIFT);
      records[at + NEXT_EQUAL] = NO_NODE;
      for (let i = node.children.length - 1; i >= 0; i--) {
        waiting.push(node.children[i]);
        parents.push(id);
      }
    }
    this.numberTrees(root);
  }

  private numberTrees(root: NodeId): void {
    const { records } = this;
    for (let node = this.size - 1; node >= root; node--) {
      let tree = this.leaf(this.label(node));
      for (let child = node + 1; child < this.after(node); child = this.after(child))
        tree = this.withChild(tree, this.tree(child));
      records[node * RECORD + TREE] = tree;
      const parentsEnd = this.parent(node) * RECORD + AFTER;
      if (node > root) records[parentsEnd] = Math.max(records[parentsEnd], this.after(node));
    }
    this.firstNodes = this.meter.withRoom(this.firstNodes, this.pairs.size);
    this.lastNodes = this.meter.withRoom(this.lastNodes, this.pairs.size);
    for (let node = root; node < this.size; node++) {
      const tree = this.tree(node);
      if (this.firstNodes[tree] === 0) this.firstNodes[tree] = node + 1;
      else records[this.lastNodes[tree] * RECORD + NEXT_EQUAL] = node;
      this.lastNodes[tree] = node;
    }
  }

  labelId(label: string): number {
    let id = this.labels.get(label);
    if (id === undefined) {
      id = this.labels.size;
      this.labels.set(label, id);
    }
    return id;
  }

  /** The tree that has this label and no children. */
  leaf(label: number): TreeId {
    return this.withChild(-1, label);
  }

  /** The tree that has one more child than `tree`. */
  withChild(tree: TreeId, child: TreeId): TreeId {
    this.pair[0] = tree;
    this.pair[1] = child;
    return this.pairs.add(this.pair, 0, BOTH);
  }

  label(node: NodeId): number {
    return this.records[node * RECORD + LABEL];
  }

  span(node: NodeId): Span {
    return { start: this.records[node * RECORD + START], end: this.records[node * RECORD + END] };
  }

  parent(node: NodeId): NodeId {
    return this.records[node * RECORD + PARENT];
  }

  /** The nodes within `node` are those between it and this one. So this is also its next sibling, if it has one. */
  after(node: NodeId): NodeId {
    return this.records[node * RECORD + AFTER];
  }

  /** Whether it has any of these flags. */
  is(node: NodeId, flags: number): boolean {
    return (this.records[node * RECORD + FLAGS] & flags) !== 0;
  }

  lexicalType(node: NodeId): LexicalType {
    return LEXICAL_TYPES[this.records[node * RECORD + FLAGS] >> LEXICAL_SHIFT];
  }

  tree(node: NodeId): TreeId {
    return this.records[node * RECORD + TREE];
  }

  /** NO_NODE for a tree that was built by a pattern, and occurs nowhere. */
  firstNode(tree: TreeId): NodeId {
    return tree < this.firstNodes.length ? this.firstNodes[tree] - 1 : NO_NODE;
  }

  nextEqual(node: NodeId): NodeId {
    return this.records[node * RECORD + NEXT_EQUAL];
  }

  children(node: NodeId): NodeId[] {
    const found: NodeId[] = [];
    for (let child = node + 1; child < this.after(node); child = this.after(child)) found.push(child);
    return found;
  }

  fileOf(node: NodeId): SourceTree {
    let low = 0;
    for (let high = this.files.length; low + 1 < high;) {
      const middle = (low + high) >> 1;
      if (this.files[middle].root <= node) low = middle;
      else high = middle;
    }
    return this.files[low];
  }

  /** Each run of white space is one space. With `most`, only about so much of a long node is read. */
  text(node: NodeId, most = Infinity): string {
    const { start, end } = this.span(node);
    const text = this.fileOf(node).source.slice({ start, end: Math.min(end, start + most * 8) });
    return text.replace(/\s+/g, ' ').trim();
  }

  /** `file:line:column-line:column`. */
  place(node: NodeId): string {
    const { source } = this.fileOf(node);
    const { line, column, endLine, endColumn } = source.range(this.span(node));
    return `${source.name}:${line}:${column}-${endLine}:${endColumn}`;
  }
}
