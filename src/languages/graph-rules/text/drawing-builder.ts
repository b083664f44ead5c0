import type { Span } from '../../../text/diagnostic';
import type { Source } from '../../../text/source';
import type { Drawing, DrawnEdge, DrawnNode, Origin } from '../grammar/grammar';
import type { DrawingItem } from './tree';

const COMMENT_OR_SKIPPED = /"(?:[^"\\]|\\[^])*"|'(?:[^'\\\r\n]|\\.)*'|\/\/ ?([^\r\n]*)/g;

/** Gathers the nodes and edges that an item's text stands for. */
export class DrawingBuilder {
  private readonly nodes: DrawnNode[] = [];
  private readonly edges: DrawnEdge[] = [];
  private made = 0;

  /** `names` are the ids that the text gives. */
  constructor(
    readonly source: Source,
    private readonly item: DrawingItem,
    private readonly names: { has(name: string): boolean },
  ) {}

  originOf(span: Span): Origin {
    return { source: this.source, span };
  }

  /** An id that the text does not use. */
  freshId(): string {
    while (this.names.has(`n${this.made}`)) this.made++;
    return `n${this.made++}`;
  }

  node(span: Span, id = this.freshId()): string {
    this.nodes.push({ id, origin: this.originOf(span) });
    return id;
  }

  edge(from: string, text: string, to: string, span: Span): void {
    this.edges.push({ from, to, text, origin: this.originOf(span) });
  }

  label(id: string, text: string, span: Span): void {
    this.edge(id, text, id, span);
  }

  /** The comments within the item become a remark node. */
  build(): Drawing {
    const { span, name, attributes } = this.item;
    const comments = [...this.source.slice(span).matchAll(COMMENT_OR_SKIPPED)].flatMap(
      (found) => found.at(1)?.trim() || [],
    );
    const id = comments.length > 0 && this.node(span);
    if (id) for (const text of ['', ...comments]) this.label(id, `rem:${text}`, span);
    return { origin: this.originOf(name.span), attributes, nodes: this.nodes, edges: this.edges };
  }
}
