// The text of a start graph to its drawing. A type graph that is given label by label is read in the same way.

import type { Source } from '../../../text/source';
import { refuse, type Drawing } from '../grammar/grammar';
import type { Expression } from '../syntax/expressions';
import { HYPHENATED } from '../syntax/expressions';
import { sortOfExpression } from './attribute-sorts';
import { DrawingBuilder } from './drawing-builder';
import { expressionText } from './expression-text';
import { Scope } from './scope';
import type { Clause, DrawingItem, NodeSyntax, Trait } from './tree';
import { isWhole, unquoted } from './words';

export function drawGraph(source: Source, item: DrawingItem): Drawing {
  const scope = new Scope(source, item);
  const builder = new DrawingBuilder(source, item, scope.entities);
  addGraph(builder, scope, item.body);
  return builder.build();
}

export function addGraph(builder: DrawingBuilder, scope: Scope, body: readonly Clause[]): void {
  const notHere = ({ span }: Pick<Clause, 'span'>): never =>
    refuse(
      builder.originOf(span),
      'bad-graph',
      'This belongs in a rule, not in a graph.',
      'A graph has only nodes and edges, as in a: Cell[size = 2] -next-> b.',
    );
  const constantText = (value: Expression): string =>
    expressionText(value, {
      isForGroove: true,
      nameText: ({ name, span }) =>
        refuse(
          builder.originOf(span),
          'bad-graph',
          `A graph has only constants, and ${name} is none.`,
          'A string needs quotes.',
        ),
    });
  const valueNode = (value: Expression): string => {
    const id = builder.node(value.span);
    builder.label(
      id,
      `${sortOfExpression(value, () => undefined) ?? 'int'}:${constantText(value)}`,
      value.span,
    );
    return id;
  };
  const addTrait = (id: string, trait: Trait): void => {
    const { span } = trait;
    if (trait.role || trait.kind === 'field') return notHere(trait);
    if (trait.kind !== 'attribute') {
      const text = unquoted(trait.text);
      const labels = {
        verbatim: trait.text,
        loop: literalLabel(text),
        flag: `flag:${text}`,
        type: `type:${text}`,
      };
      builder.label(id, labels[trait.kind], span);
    } else if (isWhole(HYPHENATED, trait.name))
      builder.label(id, `let:${trait.name} = ${constantText(trait.value)}`, span);
    else builder.edge(id, literalLabel(unquoted(trait.name)), valueNode(trait.value), span);
  };
  const addNode = (node: NodeSyntax, isShared: boolean): string => {
    if (node.literal) return valueNode(node.literal);
    const entity = scope.entityOf(node);
    const id = entity?.name ?? builder.node(node.span);
    const type = scope.typeOf(node);
    if (type) builder.label(id, `type:${unquoted(type.text)}`, type.span);
    if (isShared && entity) builder.label(id, `id:${id}`, node.span);
    for (const trait of node.traits) addTrait(id, trait);
    return id;
  };

  for (const { name, span } of scope.entities.values()) builder.node(span, name);
  for (const clause of body) {
    if (clause.kind !== 'chain' || clause.role) return notHere(clause);
    const ids = clause.nodes.map((node) => addNode(node, clause.isShared));
    clause.arrows.forEach(({ text, isBackwards, isVerbatim, span }, i) => {
      const [from, to] = isBackwards ? ids.slice(i, i + 2).reverse() : ids.slice(i, i + 2);
      builder.edge(from, isVerbatim ? text : literalLabel(unquoted(text)), to, span);
    });
  }
}

/** A colon before it keeps Groove from reading a prefix in it. */
export function literalLabel(text: string): string {
  return text.includes(':') ? `:${text}` : text;
}
