import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TextBuffer } from './text-buffer';

test('rows add up to the text, however it arrives', () => {
  const piece = fc.constantFrom('a', '\n', '\n'.repeat(70), 'é😀'.repeat(500), '\ufeff');
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30 }), fc.integer({ min: 1, max: 5000 }), (pieces, size) => {
      const text = pieces.join('');
      const bytes = new TextEncoder().encode(text);
      const buffer = new TextBuffer();
      for (let at = 0; at < bytes.length; at += size) buffer.append(bytes.subarray(at, at + size));
      const rows = Array.from({ length: buffer.rowCount }, (_, row) => buffer.rows(row, 1)[0]);
      expect([buffer.text(), rows.join('')]).toEqual([text, text]);
      expect(rows.filter((row) => row.length > 2001 || row.slice(0, -1).includes('\n'))).toEqual([]);
    }),
    { seed: 1 },
  );
});
