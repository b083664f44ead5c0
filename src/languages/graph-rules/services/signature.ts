import type { Signature } from '../../../seam/service';
import type { Analysis } from './analysis';
import { calleeNamed, nameAt, type Callee } from './callees';
import { caretAt, openBrackets, programAt, type Caret } from './caret';
import { OPERATORS } from './glossary';
import { isSymbol, type Token } from './tokens';

/** From the tokens, since a call that is being typed is not in the tree. */
export function signature(analysis: Analysis, offset: number): Signature | undefined {
  const caret = caretAt(analysis, offset);
  if (caret.depth === 0 || caret.within?.kind === 'comment') return undefined;
  const { statement } = caret;
  for (const { index, commas: active } of openBrackets(statement).reverse()) {
    if (index === 0 || !isSymbol(statement[index], '(')) continue;
    let first = index - 1;
    while (first > 1 && isSymbol(statement[first - 1], '.')) first -= 2;
    const name = nameAt(statement, first)?.text ?? '';
    const lead = statement.slice(0, first);
    if (['function', 'recipe'].includes(lead.at(-1)?.text ?? '')) return undefined;
    const callee = calleeAt(analysis, caret, name);
    if (callee)
      return { name, parameters: writtenParameters(callee, lead), active, documentation: callee.remark };
    const operator = OPERATORS.get(name);
    if (operator) return { name, parameters: operator.parameters, active, documentation: operator.meaning };
  }
  return undefined;
}

function calleeAt({ callees }: Analysis, caret: Caret, name: string): Callee | undefined {
  const program = programAt(caret);
  return caret.part === 'control' ? calleeNamed(callees, name, program.name, program.imports) : undefined;
}

/** In `x := r(…)`, the outputs are on the left. */
function writtenParameters({ parameters }: Callee, lead: readonly Token[]): readonly string[] {
  return isSymbol(lead.at(-1), ':=', '=')
    ? parameters.filter((each) => !each.startsWith('out '))
    : parameters;
}
