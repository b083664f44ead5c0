// The declarations of types to a type graph.

import { didYouMean } from '../../../text/hints';
import type { Source } from '../../../text/source';
import { refuse, type Drawing } from '../grammar/grammar';
import type { Name } from '../syntax/control-tree';
import { addGraph, literalLabel } from './draw-graph';
import { DrawingBuilder } from './drawing-builder';
import { Scope } from './scope';
import type { DrawingItem } from './tree';

/** `allTypes` are those of all type graphs, from which this one may import. */
export function drawTypes(source: Source, item: DrawingItem, allTypes: ReadonlySet<string>): Drawing {
  const scope = new Scope(source, item);
  const builder = new DrawingBuilder(source, item, scope.entities);
  const ids = new Map<string, string>();
  const own = new Set(item.types.map(({ name }) => name.text));
  const idOf = ({ text, span }: Name): string => {
    const known = ids.get(text);
    if (known !== undefined) return known;
    if (!allTypes.has(text))
      refuse(
        builder.originOf(span),
        'undeclared-type',
        `There is no type ${text}.`,
        didYouMean(text, allTypes),
      );
    const id = builder.node(span);
    ids.set(text, id);
    builder.label(id, `type:${text}`, span);
    if (!own.has(text)) builder.label(id, 'import:', span);
    return id;
  };

  for (const { name } of item.types) idOf(name);
  for (const { name, isAbstract, parents, members } of item.types) {
    const id = idOf(name);
    if (isAbstract) builder.label(id, 'abs:', name.span);
    for (const parent of parents) builder.edge(id, 'sub:', idOf(parent), parent.span);
    for (const member of members) {
      if (member.kind === 'verbatim') {
        builder.label(id, member.text, member.span);
        continue;
      }
      const { prefixes, name: label, target, span } = member;
      if (target === undefined) builder.label(id, `${prefixes}flag:${label}`, span);
      else if (typeof target !== 'string')
        builder.edge(id, prefixes + literalLabel(label), idOf(target), span);
      else if (prefixes === '' && /^[a-z_]\w*$/i.test(label)) builder.label(id, `${target}:${label}`, span);
      else {
        const value = builder.node(span);
        builder.label(value, `${target}:`, span);
        builder.edge(id, prefixes + literalLabel(label), value, span);
      }
    }
  }
  addGraph(builder, scope, item.body);
  return builder.build();
}
