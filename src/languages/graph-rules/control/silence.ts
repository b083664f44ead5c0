// Which procedures may end without having applied a rule.

import type { Block, Callee, Procedure, Term } from './terms';

export function recipesThatMayDoNothing(procedures: readonly Procedure[]): Procedure[] {
  const silent = new Set<Callee>();
  const mayPass = (block: Block): boolean => block.every(mayPassTerm);
  /** It is done in every graph, so that it cannot fail as a condition. */
  const mustHold = (block: Block): boolean =>
    block.every(({ kind }) => kind === 'star' || kind === 'while' || kind === 'assignment');
  function mayPassTerm(term: Term): boolean {
    switch (term.kind) {
      case 'call':
        return silent.has(term.callee);
      case 'choice':
        return term.branches.some(mayPass);
      case 'if':
        return (
          mayPass([...term.condition, ...term.body]) || (!mustHold(term.condition) && mayPass(term.otherwise))
        );
      case 'while':
        return !mustHold(term.condition);
      case 'until':
        return mayPass(term.condition);
      case 'atomic':
        return mayPass(term.body);
      default:
        return true;
    }
  }
  for (let size = -1; size < silent.size;) {
    ({ size } = silent);
    for (const procedure of procedures) if (mayPass(procedure.body)) silent.add(procedure);
  }
  return procedures.filter((procedure) => procedure.kind === 'recipe' && silent.has(procedure));
}
