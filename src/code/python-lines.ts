// Python's logical lines. A syntax error spoils only its own line here, while tree-sitter may drop the statements around it.

const STRING_OR_COMMENT =
  /#.*|"""(?:\\[^]|[^\\])*?"""|'''(?:\\[^]|[^\\])*?'''|"(?:\\[^]|[^\\"\n])*"|'(?:\\[^]|[^\\'\n])*'/g;

/**
 * Without comments and blank lines, each with the line in which it starts. A string stays only if it could be a module's
 * name. Undefined if a bracket is left open.
 */
export function logicalLines(source: string): { text: string; line: number }[] | undefined {
  const code = source.replace(/\r\n?/g, '\n').replace(STRING_OR_COMMENT, (found) => {
    if (found.startsWith('#')) return '';
    const continuations = '\\\n'.repeat(found.split('\n').length - 1);
    return `"${/^["']([\w.]+)["']$/.exec(found)?.[1] ?? ''}"${continuations}`;
  });
  const lines: { text: string; line: number }[] = [];
  let depth = 0;
  let isContinued = false;
  for (const [i, physical] of code.split('\n').entries()) {
    const text = physical.replace(/\\$/, '');
    if (depth > 0 || isContinued) lines[lines.length - 1].text += ` ${text}`;
    else if (physical.trim() !== '') lines.push({ text, line: i + 1 });
    isContinued = text !== physical;
    depth = Math.max(0, depth + text.replace(/[^([{]/g, '').length - text.replace(/[^)\]}]/g, '').length);
  }
  return depth === 0 ? lines : undefined;
}
