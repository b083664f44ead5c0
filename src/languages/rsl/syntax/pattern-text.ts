// Finds the end of a tree pattern, and the variables in it, without knowing its language.

import type { Reporter } from '../../../text/source';
import type { Category, Pattern, Variable } from './ast';

/** The last one or two of a run of dots, before a name. Three dots are JavaScript's spread. */
const DOTTED_NAME = /(\.+)([\p{L}_][\p{L}\p{M}\p{N}_]*)/uy;
const BEFORE_MEMBER = /[\p{L}\p{M}\p{N}_$"'`)\]?]/u;
const SPREAD = 3;

/** `start` is at the first `%`, and `codeStart` after the comma. */
export function readPattern(
  reporter: Reporter,
  start: number,
  codeStart: number,
  category: Category | undefined,
): Pattern {
  const { text } = reporter.source;
  let codeEnd = text.indexOf('%', codeStart);
  while (codeEnd >= 0 && text[codeEnd + 1] === '%') codeEnd = text.indexOf('%', codeEnd + 2);
  const isClosed = codeEnd >= 0 && !/^%(expr|stmt),/.test(text.slice(codeEnd, codeEnd + 6));
  if (!isClosed) codeEnd = codeStart + text.slice(codeStart).search(/[\r\n]|$/);
  const end = codeEnd + Number(isClosed);

  if (!category)
    reporter.error(
      { start, end: codeStart },
      { code: 'pattern-category', message: 'A pattern starts with %expr, or with %stmt,.' },
    );
  else if (!isClosed)
    reporter.error(
      { start, end },
      {
        code: 'unclosed-pattern',
        message: 'This pattern is not closed.',
        hint: 'End it with %. Within it, write %% for %.',
      },
    );

  const variables = variablesIn(text.slice(codeStart, codeEnd), codeStart);
  const cuts = [codeStart, ...variables.flatMap((variable) => [variable.start, variable.end]), codeEnd];
  const pieces = Array.from({ length: variables.length + 1 }, (_, i) =>
    text.slice(cuts[2 * i], cuts[2 * i + 1]).replaceAll('%%', '%'),
  );
  return { kind: 'pattern', start, end, category: category ?? 'expr', pieces, variables };
}

function variablesIn(code: string, offset: number): Variable[] {
  const variables: Variable[] = [];
  /** The quotes and braces that are open. Within a template's ${…} there is code again. */
  const open: string[] = [];
  for (let at = 0; at < code.length; at++) {
    const char = code[at];
    const innermost = open.at(-1);
    if (innermost !== undefined && innermost !== '{') {
      if (char === '\\') at++;
      else if (char === innermost) open.pop();
      else if (innermost === '`' && char === '{' && code[at - 1] === '$') open.push('{');
    } else if ('"\'`{'.includes(char)) {
      open.push(char);
    } else if (char === '}') {
      open.pop();
    } else if (char === '.' && code[at - 1] !== '.' && !BEFORE_MEMBER.test(code.charAt(at - 1))) {
      DOTTED_NAME.lastIndex = at;
      const [whole = '', dots = '', name = ''] = DOTTED_NAME.exec(code) ?? [];
      const ownDots = dots.length % SPREAD;
      const end = offset + at + whole.length;
      if (ownDots > 0)
        variables.push({
          kind: 'variable',
          name,
          isSequence: ownDots === 2,
          start: end - name.length - ownDots,
          end,
        });
    }
  }
  return variables;
}
