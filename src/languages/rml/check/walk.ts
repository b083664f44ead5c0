import { preorder } from '../../../text/recursion';
import type {
  Formula,
  NumberExpression,
  Program,
  Statement,
  StringExpression,
  Term,
  Variable,
} from './program';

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

/** The terms that `part` applies a relation, an order or a pattern to. */
export function termsOf(part: Part): readonly Term[] {
  if ('terms' in part) return part.terms;
  if (part.kind === 'order') return [part.left, part.right];
  return part.kind === 'match' ? [part.term] : [];
}

/** `part` and all that is inside it, outer before inner. */
export function allParts(part: Part, found: Part[] = []): Part[] {
  found.push(part);
  for (const inner of partsOf(part)) allParts(inner, found);
  return found;
}

/** The variables that `part` reads, each once. */
export function variablesIn(part: Part): Variable[] {
  const reads = allParts(part).flatMap((inner) => {
    if (inner.kind === 'atom') return [inner.relation.variable];
    return inner.kind === 'variable' ? [inner.variable] : [];
  });
  return [...new Set(reads)];
}

/** The expressions of a statement, without those in its blocks. */
export function expressionsOf(statement: Statement): Part[] {
  if ('formula' in statement) return [statement.formula];
  if ('value' in statement) return [statement.value];
  if (statement.kind === 'exec') return [statement.command];
  if (statement.kind === 'exit') return [statement.status];
  if (statement.kind !== 'print') return [];
  const items = statement.items.flatMap((item): Part[] => {
    if ('value' in item) return [item.value];
    return item.kind === 'relation' && item.prefix ? [item.prefix, item.formula] : [item.formula];
  });
  return typeof statement.to === 'string' ? items : [...items, statement.to];
}

/** Every statement of the program and its procedures, outer before inner. */
export function allCheckedStatements({ statements, procedures }: Program): Statement[] {
  return preorder([statements, ...procedures.map(({ body }) => body)].flat(), (statement) =>
    blocksIn(statement).flat(),
  );
}

/** The blocks directly inside a statement. */
export function blocksIn(statement: Statement): (readonly Statement[])[] {
  if (statement.kind === 'if') return [statement.then, statement.otherwise];
  return 'body' in statement ? [statement.body] : [];
}

/** The outermost formulas in `part`: itself, if it is one. */
export function formulasIn(part: Part): Formula[] {
  return 'free' in part ? [part] : partsOf(part).flatMap(formulasIn);
}
