// Graphviz DOT. Names stay exactly as written: 007 is not 7.

import type { DatasetBuilder } from './dataset';
import { unreadable, type FileReport, type Reading } from './reading';
import { Scanner } from './scanner';

const BLANK = /\s+|\/\/.*|#.*|\/\*[^]*?\*\//y;
const NAME = /[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*|-?(?:\.\d+|\d+\.?\d*)\w*/y;
const HEAD = /(?:strict\s+)?(?:di)?graph\b/iy;
const DEFAULTS = /(?:graph|node|edge)\b(?=\s*\[)/iy;
const SUBGRAPH = /subgraph\b/iy;
const EDGE = /->|--/y;
const JDEPS = /^digraph "(summary" \{\s+"[^"]+" +-> "|[^"]*" \{\s+\/\/ Path: )/;
const MOST_EDGES_AT_ONCE = 1e6;

export function readDot({ reporter, data }: Reading): FileReport {
  const scanner = new Scanner(reporter.source.text, BLANK);
  let undirected: boolean;
  do {
    const head = scanner.match(HEAD) ?? scanner.expected('graph or digraph');
    undirected = !/digraph/i.test(head);
    const reader = new GraphReader(scanner, data, undirected, JDEPS.test(scanner.text.slice(0, 1000)));
    if (!scanner.sees('{')) reader.name();
    reader.block(undefined);
    scanner.accept(';');
  } while (!scanner.isAtEnd);
  return { format: 'DOT', remarks: undirected ? ['Each edge is read in both directions.'] : [] };
}

class GraphReader {
  /** The nodes of each named subgraph. One that is opened again has its earlier nodes too. */
  private readonly subgraphs = new Map<string, string[]>();

  constructor(
    private readonly scanner: Scanner,
    private readonly data: DatasetBuilder,
    private readonly undirected: boolean,
    private readonly isFromJdeps: boolean,
  ) {}

  /** Returns the nodes in it. */
  block(cluster: string | undefined): string[] {
    const { scanner } = this;
    const nodes: string[][] = [];
    scanner.expect('{');
    while (!scanner.accept('}')) {
      if (scanner.accept(';') || scanner.accept(',')) continue;
      if (scanner.match(DEFAULTS)) this.label();
      else nodes.push(this.statement(cluster));
    }
    return [...new Set(nodes.flat())];
  }

  name(): string {
    const { scanner } = this;
    if (scanner.sees('<')) return this.html();
    let text = scanner.quoted();
    if (text === undefined) return scanner.match(NAME) ?? scanner.expected('a name');
    while (scanner.accept('+')) text += scanner.quoted() ?? '';
    // Only a quote and a line break can be escaped. Two backslashes stay two, but escape nothing.
    return text.replace(/(\\\\)|\\(?:\r?\n|("))/g, '$1$2');
  }

  private statement(cluster: string | undefined): string[] {
    const { scanner, data } = this;
    const { at } = scanner;
    const ends = [this.end(cluster)];
    while (scanner.match(EDGE)) ends.push(this.end(cluster));
    const label = this.label();
    if (ends.length === 1 && label !== undefined)
      for (const node of ends[0]) data.add('NodeLabel', [node, label], ['node', 'label']);
    for (let i = 1; i < ends.length; i++) {
      if (ends[i - 1].length * ends[i].length > MOST_EDGES_AT_ONCE)
        throw unreadable(at, 'This statement makes more than a million edges.');
      const pairs = ends[i - 1].flatMap((from) => ends[i].map((to) => [from, to]));
      for (const pair of this.undirected ? [...pairs, ...pairs.map((each) => each.toReversed())] : pairs) {
        data.add('Edge', pair, ['from', 'to']);
        if (label !== undefined) data.add('EdgeLabel', [...pair, label], ['from', 'to', 'label']);
      }
    }
    return ends.flat();
  }

  /** A list of nodes, or a subgraph. A setting such as `rankdir = LR` starts alike, and has no nodes. */
  private end(cluster: string | undefined): string[] {
    const { scanner, data } = this;
    const place = (member: string): void =>
      void (cluster !== undefined && data.add('Cluster', [cluster, member], ['cluster', 'member']));
    if (scanner.match(SUBGRAPH) || scanner.sees('{')) {
      const name = scanner.sees('{') ? '' : this.name();
      if (name.startsWith('cluster')) place(name);
      const added = scanner.sees('{')
        ? scanner.nested(() => this.block(name.startsWith('cluster') ? name : cluster))
        : [];
      const members = [...new Set([...(this.subgraphs.get(name) ?? []), ...added])];
      if (name !== '') this.subgraphs.set(name, members);
      return members;
    }
    const nodes: string[] = [];
    do {
      const name = this.name();
      if (scanner.accept('=')) {
        this.name();
        return nodes;
      }
      while (scanner.accept(':')) this.name();
      nodes.push(this.addNode(name));
      place(nodes[nodes.length - 1]);
    } while (scanner.accept(',') && !scanner.sees('}'));
    return nodes;
  }

  /** jdeps writes the archive after a target's name, and not after a source's. */
  private addNode(name: string): string {
    const [, node = name, archive] = (this.isFromJdeps ? /^(\S+) \((.*)\)$/.exec(name) : null) ?? [];
    this.data.add('Node', [node], ['node']);
    if (archive) this.data.add('InArchive', [node, archive], ['class', 'archive']);
    return node;
  }

  /** Reads any lists of attributes, and returns the label among them. */
  private label(): string | undefined {
    const { scanner } = this;
    let label: string | undefined;
    while (scanner.accept('[')) {
      while (!scanner.accept(']')) {
        const key = this.name();
        const value = scanner.accept('=') ? this.name() : '';
        if (key === 'label') label = value;
        if (!scanner.accept(',')) scanner.accept(';');
      }
    }
    return label;
  }

  private html(): string {
    const { text, at: start } = this.scanner;
    for (let at = start, depth = 0; at < text.length; at++) {
      if (text[at] === '<') depth++;
      if (text[at] !== '>' || --depth > 0) continue;
      this.scanner.moveTo(at + 1);
      return text.slice(start + 1, at);
    }
    throw unreadable(start, 'This < is never closed.');
  }
}
