/** Quoted text or a quoted name, a number, or a word. */
const PIECES = /('(?:[^']|'')*'|"(?:[^"]|"")*"|\b\d[\d.]*\b|\w+)/;
const KEYWORD =
  /^(AND|AS|AVG|BY|CASE|CAST|COALESCE|COUNT|DISTINCT|END|EXISTS|FALSE|FROM|GROUP|HAVING|IS|JOIN|MAX|MIN|NOT|NULL|ON|OR|RECURSIVE|REGEXP|SELECT|SUM|THEN|TRUE|UNION|WHEN|WHERE|WITH)$/;

function colourOf(piece: string): string | undefined {
  if (KEYWORD.test(piece)) return 'var(--keyword)';
  return /^['\d]/.test(piece) ? 'var(--string)' : undefined;
}

export function SqlCode({ sql }: { readonly sql: string }) {
  return (
    <code>
      {sql.split(PIECES).map((piece, i) => (
        <span key={i} style={{ color: colourOf(piece) }}>
          {piece}
        </span>
      ))}
    </code>
  );
}
