import { groupedBy } from '../../../text/groups';
import type { Category } from '../syntax/ast';
import type { Forest, NodeId } from './forest';
import { EXPRESSION, OPTIONAL, STATEMENT, type Grammar } from './grammar';
import type { Template } from './templates';

/** A node for each variable, and nodes for each sequence. */
export type Bindings = Map<string, NodeId | readonly NodeId[]>;

export interface Search {
  readonly category: Category;
  /** For each language in which the pattern parses. */
  readonly templates: ReadonlyMap<Grammar, Template>;
  /** The bindings last only for the call. */
  found(node: NodeId, bindings: Bindings): void;
}

const ANY_LABEL = -1;

/** Finds the matches of all patterns in one pass. A node is tried only against those that start with its label. */
export function matchAll(forest: Forest, searches: readonly Search[], pulse: () => void): void {
  const matcher = new Matcher(forest);
  for (const { grammar, root } of forest.files) {
    const byLabel = groupedBy(
      searches.flatMap((search) => {
        const template = search.templates.get(grammar);
        return template ? { search, template, flag: flagFor(search, template) } : [];
      }),
      ({ template }) => (template.kind === 'node' ? template.label : ANY_LABEL),
    );
    const general = byLabel.get(ANY_LABEL) ?? [];
    for (const [label, own] of byLabel) if (label !== ANY_LABEL) own.push(...general);
    for (let node = root + 1; node < forest.after(root); node++) {
      for (const { search, template, flag } of byLabel.get(forest.label(node)) ?? general)
        if (flag === 0 || forest.is(node, flag))
          matcher.match(template, node, () => search.found(node, matcher.bindings));
    }
    pulse();
  }
}

/** What a node must be. A statement pattern with a shape of its own also finds the members of classes. */
function flagFor({ category }: Search, { kind }: Template): number {
  if (category === 'expr') return EXPRESSION;
  return kind === 'variable' ? STATEMENT : 0;
}

/** Each method calls `then` once for each way to match. */
class Matcher {
  readonly bindings: Bindings = new Map();

  constructor(private readonly forest: Forest) {}

  match(template: Template, node: NodeId, then: () => void): void {
    const { forest } = this;
    if (template.kind === 'variable') this.bind(template.name, node, then);
    else if (template.label === forest.label(node))
      this.matchRest(template.children, 0, node + 1, forest.after(node), then);
  }

  /** The templates from the `index`th against the siblings from `node` up to `end`. */
  private matchRest(
    templates: readonly Template[],
    index: number,
    node: NodeId,
    end: NodeId,
    then: () => void,
  ): void {
    const { forest } = this;
    const template = templates.at(index);
    const goOnAt = (next: NodeId) => (): void => this.matchRest(templates, index + 1, next, end, then);
    if (node < end && forest.is(node, OPTIONAL)) {
      const isNamed = template?.kind === 'node' && template.isOptional;
      if (isNamed) this.match(template, node, goOnAt(forest.after(node)));
      this.matchRest(templates, index, forest.after(node), end, then);
    } else if (!template) {
      if (node === end) then();
    } else if (template.kind === 'variable' && template.isSequence) {
      const taken: NodeId[] = [];
      const isLast = index === templates.length - 1;
      for (let next = node; ; next = forest.after(next)) {
        const isRequired = next === end || !forest.is(next, OPTIONAL);
        if (next === end || (isRequired && !isLast)) this.bind(template.name, taken, goOnAt(next));
        if (next === end) break;
        if (isRequired) taken.push(next);
      }
    } else if (node < end) {
      this.match(template, node, goOnAt(forest.after(node)));
    }
  }

  private bind(name: string, value: NodeId | readonly NodeId[], then: () => void): void {
    const earlier = this.bindings.get(name);
    if (earlier === undefined) {
      this.bindings.set(name, value);
      then();
      this.bindings.delete(name);
    } else if (this.areEqual([earlier].flat(), [value].flat())) {
      then();
    }
  }

  private areEqual(one: readonly NodeId[], other: readonly NodeId[]): boolean {
    const { forest } = this;
    return one.length === other.length && one.every((node, i) => forest.tree(node) === forest.tree(other[i]));
  }
}
