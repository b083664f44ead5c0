import { Source } from '../../text/source';

export function applyEdits(text, edits) {
  const starts = new Source('', text).lineStarts;
  const offset = (line, column) => starts[line - 1] + column - 1;
  return edits
    .map(({ range, text }) => ({
      start: offset(range.line, range.column),
      end: offset(range.endLine, range.endColumn),
      text,
    }))
    .sort((a, b) => b.start - a.start)
    .reduce((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text);
}
