import { Source } from '../../../text/source';
import { allStatements } from '../syntax/ast';
import { parse } from '../syntax/parser';

/** The relation that a solution assigns last, and a program that starts it empty and prints it. */
export function starterFor(solution: string): { relation: string; starter: string } | undefined {
  const { source, statements } = parse(new Source('', solution));
  const printed = /PRINT\s+(?:\[[^\]]*\]\s*)?(\w+)\([\w\s,]*\);\s*$/.exec(solution)?.[1];
  const targets = allStatements(statements).flatMap((statement) =>
    statement.kind === 'assign' && statement.value ? [statement.target] : [],
  );
  const target = targets.findLast(({ relation }) => source.slice(relation) === printed) ?? targets.at(-1);
  if (target?.relation.kind !== 'name') return undefined;
  const terms = target.terms
    .map((term, i) => (term.kind === 'name' ? source.slice(term) : `x${i + 1}`))
    .join(', ');
  const atom = `${source.slice(target.relation)}(${terms})`;
  return { relation: target.relation.text, starter: `${atom} := FALSE(${terms});\n\nPRINT ${atom};\n` };
}
