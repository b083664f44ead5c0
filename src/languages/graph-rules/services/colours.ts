import type { ColouredName } from '../../../seam/service';
import type { Analysis } from './analysis';
import type { NameKind } from './occurrences';

/** An edge's label keeps the colour of its arrow. */
const COLOURS: Readonly<Partial<Record<NameKind, ColouredName['colour']>>> = {
  type: 'relation',
  node: 'attribute',
  value: 'variable',
  quantifier: 'variable',
  variable: 'variable',
  rule: 'procedure',
  procedure: 'procedure',
  operator: 'procedure',
};

export function colours({ source, occurrences }: Analysis): ColouredName[] {
  return occurrences.flatMap((occurrence) => {
    const colour = COLOURS[occurrence.kind];
    const range = source.range(occurrence);
    return colour && range.line === range.endLine ? { range, colour } : [];
  });
}
