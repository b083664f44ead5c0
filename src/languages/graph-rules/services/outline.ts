import type { OutlineItem } from '../../../seam/service';
import type { Span } from '../../../text/diagnostic';
import type { Name } from '../syntax/control-tree';
import type { Item } from '../text/tree';
import { isNamed, type Analysis } from './analysis';

export function outline({ source, items, programs }: Analysis): OutlineItem[] {
  const entry = (
    kind: OutlineItem['kind'],
    name: Name,
    span: Span,
    children: OutlineItem[] = [],
  ): OutlineItem => ({
    name: name.text,
    kind,
    range: source.range(span),
    nameRange: source.range(name.span),
    children,
  });
  const entriesOf = (item: Item): OutlineItem[] => {
    const { name, span } = item;
    if (item.kind === 'setting') return [entry('variable', name, span)];
    if (item.kind === 'rule') return [entry('procedure', name, span)];
    const heading = { ...name, text: isNamed(source, item) ? `${item.kind} ${name.text}` : item.kind };
    if (item.kind === 'control') {
      const procedures = (programs.get(item)?.procedures ?? []).map((each) =>
        entry('procedure', each.name, { start: each.name.span.start, end: each.body.span.end }),
      );
      return [entry('procedure', heading, span, procedures)];
    }
    const isLoneType = item.types.at(0)?.name.span.start === name.span.start;
    if (isLoneType) return [entry('relation', item.types[0].name, span)];
    const types = item.types.map((type) => entry('relation', type.name, type.name.span));
    return [entry('relation', heading, span, types)];
  };
  return items.flatMap(entriesOf);
}
