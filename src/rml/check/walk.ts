import type { Formula, NumberExpression, StringExpression, Term, Variable } from './program';

export type Part = Formula | NumberExpression | StringExpression | Term;

/** The expressions directly inside `part`, from left to right. */
export function partsOf(part: Part): readonly Part[] {
  if ('terms' in part) return part.terms;
  if ('operands' in part) return part.operands;
  if ('operand' in part) return [part.operand];
  if ('left' in part) return [part.left, part.right];
  if ('formula' in part) return [part.formula];
  return part.kind === 'match' ? [part.pattern, part.term] : [];
}

/** `part` and all that is inside it, outer before inner. */
export function allParts(part: Part, found: Part[] = []): Part[] {
  found.push(part);
  for (const inner of partsOf(part)) allParts(inner, found);
  return found;
}

/** The variables that `part` reads, each once. */
export function variablesIn(part: Part): Variable[] {
  const reads = allParts(part).flatMap((inner) =>
    inner.kind === 'atom' ? [inner.relation.variable] : inner.kind === 'variable' ? [inner.variable] : [],
  );
  return [...new Set(reads)];
}
