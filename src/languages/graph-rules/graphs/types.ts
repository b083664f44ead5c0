// The type graphs of a grammar, united by the names of their types.

import { didYouMean } from '../../../text/hints';
import { remembered } from '../../../text/remembered';
import { refuse, type Drawing, type Origin } from '../grammar/grammar';
import { withoutRemarks, type PrefixedEdge } from '../syntax/prefixes';
import { isSort, withArticle, type Sort } from '../syntax/sorts';
import type { Label, Labels } from './labels';

/** A type's label, or a sort. */
export type EndType = Label | Sort;

export interface Bounds {
  readonly least: number;
  readonly most: number;
}

/** An edge, an attribute or a flag that the nodes of a type may have. */
export interface Declaration {
  readonly source: Label;
  readonly label: Label;
  readonly target: EndType;
  readonly isAbstract: boolean;
  readonly isPart: boolean;
  /** How many may end at one node, and how many may start at one. */
  readonly incoming: Bounds | undefined;
  readonly outgoing: Bounds | undefined;
}

export class Types {
  readonly declarations: Declaration[] = [];
  private readonly parents = new Map<Label, Label[]>();
  private readonly abstract = new Set<Label>();

  /** A type and all those above it. */
  readonly supertypesOf = remembered((type: Label): ReadonlySet<Label> => this.ancestorsOf(type));

  private readonly declarationsOf = remembered((label: Label) =>
    this.declarations.filter((each) => each.label === label),
  );

  constructor(
    private readonly labels: Labels,
    drawings: readonly Drawing[],
  ) {
    for (const drawing of drawings) this.add(drawing);
  }

  subtypesOf(type: Label): Label[] {
    return [...this.parents.keys()].filter((each) => this.isSubtype(each, type));
  }

  isSubtype(type: EndType, of: EndType): boolean {
    return (
      type === of || (typeof type === 'number' && typeof of === 'number' && this.supertypesOf(type).has(of))
    );
  }

  /** The sort of an attribute, if the type has it with just one. */
  sortOfField(type: Label, label: Label): Sort | undefined {
    const sorts = new Set(
      this.declarationsOf(label).flatMap(({ source, target }) =>
        typeof target === 'string' && this.isSubtype(type, source) ? target : [],
      ),
    );
    return sorts.size === 1 ? [...sorts][0] : undefined;
  }

  /** With `isMade`, a node is to have just this type. */
  checkType(type: Label, isMade: boolean, origin: Origin): void {
    const name = this.labels.texts[type];
    if (!this.parents.has(type)) {
      const known = [...this.parents.keys()].map((each) => this.labels.texts[each]);
      refuse(origin, 'undeclared-type', `The type graph has no type ${name}.`, didYouMean(name, known));
    }
    if (isMade && this.abstract.has(type))
      refuse(origin, 'abstract-type', `The type ${name} is abstract, so no node can have it.`);
  }

  /** A target that is undefined may be any. */
  checkEdge(source: Label, label: Label, target: EndType | undefined, isMade: boolean, origin: Origin): void {
    const isFlag = this.labels.kinds[label] === 'flag';
    const fitting = this.declarationsOf(label).filter(
      (each) =>
        this.isSubtype(source, each.source) &&
        (isFlag || target === undefined || this.isSubtype(target, each.target)),
    );
    if (fitting.some(({ isAbstract }) => !isMade || !isAbstract)) return;
    const { texts } = this.labels;
    let what = `${isFlag ? 'flag' : 'edge'} ${texts[label]}`;
    if (!isFlag && target !== undefined)
      what += ` to ${typeof target === 'string' ? withArticle(target) : texts[target]}`;
    if (fitting.length > 0)
      refuse(origin, 'abstract-edge', `The ${what} of ${texts[source]} is abstract, so no node can have it.`);
    refuse(origin, 'undeclared-edge', `The type graph gives ${texts[source]} no ${what}.`);
  }

  private add(drawing: Drawing): void {
    const { nodes, edges } = withoutRemarks(drawing);
    const typeOf = new Map<string, EndType>();
    const others: PrefixedEdge[] = [];
    for (const edge of edges) {
      const type = edge.from === edge.to ? this.typeNamedBy(edge) : undefined;
      if (type === undefined) others.push(edge);
      else if ((typeOf.get(edge.from) ?? type) === type) typeOf.set(edge.from, type);
      else refuse(edge.origin, 'bad-type-graph', 'A node of a type graph stands for one type.');
      if (typeof type === 'number' && !this.parents.has(type)) this.parents.set(type, []);
      if (typeof type === 'number' && edge.label.modifiers.has('abs')) this.abstract.add(type);
    }
    const untyped = nodes.find(({ id }) => !typeOf.has(id));
    if (untyped)
      refuse(untyped.origin, 'bad-type-graph', 'This node names no type.', 'Give it a label such as type:A.');
    for (const edge of others) {
      const source = typeOf.get(edge.from);
      const target = typeOf.get(edge.to);
      if (edge.label.form === 'color' || edge.label.form === 'edge' || edge.label.form === 'id') continue;
      if (typeof source === 'number' && target !== undefined) this.declare(edge, source, target);
      else refuse(edge.origin, 'bad-type-graph', 'A value can have no edges or labels.');
    }
  }

  private typeNamedBy({ label: { form, text } }: PrefixedEdge): EndType | undefined {
    if (isSort(form) && text === '') return form;
    return form === undefined && text.startsWith('type:') ? this.labels.read(text) : undefined;
  }

  private declare({ label: written, origin }: PrefixedEdge, source: Label, target: EndType): void {
    const { form, text, modifiers, role, quantifier } = written;
    if (form === 'sub') {
      if (typeof target !== 'number')
        refuse(origin, 'bad-type-graph', 'A type cannot be a subtype of a sort.');
      if (this.ancestorsOf(target).has(source))
        refuse(origin, 'bad-type-graph', 'This makes a type its own subtype.');
      this.parents.get(source)?.push(target);
    } else if (role || quantifier || (form && !isSort(form))) {
      refuse(origin, 'bad-type-graph', `${role ?? quantifier ?? form}: has no meaning in a type graph.`);
    } else if (text === '') {
      if (modifiers.has('abs')) this.abstract.add(source);
    } else {
      this.declarations.push({
        source,
        label: form === undefined ? this.labels.read(text) : this.labels.labelOf('plain', text),
        target: isSort(form) ? form : target,
        isAbstract: modifiers.has('abs'),
        isPart: modifiers.has('part'),
        incoming: boundsOf(modifiers.get('in'), origin),
        outgoing: boundsOf(modifiers.get('out'), origin),
      });
    }
  }

  private ancestorsOf(type: Label): Set<Label> {
    const found = new Set([type]);
    for (const each of found) for (const parent of this.parents.get(each) ?? []) found.add(parent);
    return found;
  }
}

function boundsOf(text: string | undefined, origin: Origin): Bounds | undefined {
  if (text === undefined) return undefined;
  const found = /^(?:(\d+)\.\.)?(\d+|\*)$/.exec(text.trim());
  const most = found?.[2] === '*' ? Infinity : Number(found?.[2]);
  const least = Number(found?.[1] ?? (most === Infinity ? 0 : most));
  if (!(least <= most))
    refuse(origin, 'bad-type-graph', `"${text}" is no range.`, 'Write one as 1, 0..1 or 2..*.');
  return { least, most };
}
