import type { Signature } from '../../../seam/service';
import { spell } from '../syntax/tokens';
import { relationColumns, type Document } from './analysis';
import { contextAt } from './context';
import { wordFor } from './vocabulary';

/** The innermost relation or operator whose brackets the cursor is in. */
export function signatureAt(document: Document, offset: number): Signature | undefined {
  for (const { callee, args } of contextAt(document.file.tokens, offset).calls.toReversed()) {
    const active = args.length - 1;
    if (callee?.kind === 'name') {
      const columns = relationColumns(document).get(callee.text);
      const [example] = document.schema.relations.find(({ name }) => name === callee.text)?.firstRows ?? [];
      const parameters = columns?.map((column) => (/^\d+$/.test(column) ? `column ${column}` : column));
      const documentation = example && `For example: ${example.map((value) => `"${value}"`).join(', ')}`;
      return parameters && { name: spell(callee.text), parameters, active, documentation };
    }
    const plain = wordFor(callee?.kind ?? '');
    const word = (active > 0 ? plain?.perGroup : undefined) ?? plain;
    if (!callee || !word?.form.startsWith(`${callee.text}(`)) continue;
    const parameters = word.form.slice(callee.text.length + 1, -1).split(', ');
    return {
      name: callee.text,
      parameters,
      active: Math.min(active, parameters.length - 1),
      documentation: word.meaning,
    };
  }
  return undefined;
}
