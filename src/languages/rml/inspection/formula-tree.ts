// A statement's formula as a tree, each part with its value at that point of the run.

import { rename } from '../../../relation/relation';
import type { Cursor, FormulaNode, FormulaTree } from '../../../seam/inspector';
import { shorten } from '../../../text/source';
import type { Formula } from '../check/program';
import { formulasIn, partsOf } from '../check/walk';
import { cautionFor } from './cautions';
import { formulaAt, NEVER_RAN } from './formula-at';
import { assignmentNotation, attributeNames, LATEX, notation, PLAIN } from './notation';
import { looseRanges } from './ranges';
import type { Trace } from './trace';

const MOST_NODES = 150;
const STEPS_PER_NODE = 1e7;
const TOO_SLOW = 'On its own, this part would take too long. The run joined it with the others first.';

// prettier-ignore
const SIGNS: Partial<Record<Formula['kind'], string>> = {
  and: '&', or: '|', not: '!', implies: '->', iff: '<->', arrows: '->', exists: 'EX', forall: 'FA', closure: 'TC', first: 'TUPLEOF',
};

/** Undefined if no formula is near the cursor. Without a `round`, the values are from the last. */
export function formulaTreeAt(
  trace: Trace,
  cursor: Cursor | undefined,
  round?: number,
): FormulaTree | undefined {
  const found = formulaAt(trace, cursor);
  if (!found) return undefined;
  const { statement, formula: root, runs } = found;
  const { source } = statement;
  const shown = Math.min(round ?? Infinity, runs.length);
  const names = attributeNames(root, source);
  const loose = looseRanges(root, statement.kind === 'if' || statement.kind === 'while');
  const space = trace.spaceAt(runs[shown - 1] ?? 0);

  const nodes: FormulaNode[] = [];
  const visit = (formula: Formula, depth: number): void => {
    if (nodes.length === MOST_NODES) return;
    const text = shorten(source.slice(formula).replace(/\s+/g, ' '), 240);
    const words = source
      .slice(formula)
      .replace(/"[^"]*"/g, '')
      .split(/\W+/);
    const free = formula.free.toSorted((a, b) => words.indexOf(names[a]) - words.indexOf(names[b]));
    const columns = free.map((attribute) => names[attribute]);
    const { value: labelled, diagnostics = [] } =
      shown > 0
        ? trace.before(runs[shown - 1], (evaluator) =>
            space.store.attempt(STEPS_PER_NODE, () => evaluator.evaluate(formula)),
          )
        : {};
    const error = diagnostics.find(({ severity }) => severity === 'error')?.message;
    const key = `part${nodes.length}`;
    const relation =
      labelled &&
      trace.catalog.add(
        { key, group: 'query', name: text },
        rename(labelled, (attribute) => free.indexOf(attribute)),
        columns,
      );
    const cautions = loose
      .filter(({ part }) => part === formula)
      .map((range) => cautionFor(range, names, space.size));
    nodes.push({
      depth,
      sign: SIGNS[formula.kind],
      text,
      range: source.range(formula),
      columns,
      relation,
      absence: relation ? undefined : (error ?? (shown > 0 ? TOO_SLOW : NEVER_RAN)),
      caution: cautions.join(' ') || undefined,
    });
    for (const part of partsOf(formula).flatMap(formulasIn)) visit(part, depth + 1);
  };
  visit(root, 0);

  const assigned = statement.kind === 'assign' && statement.formula === root ? statement : undefined;
  const written = (style: typeof PLAIN): string =>
    assigned ? assignmentNotation(assigned, style) : notation(root, source, style);
  return {
    file: source.name,
    line: source.lineOf(statement.start),
    nodes,
    notation: written(PLAIN),
    latex: written(LATEX),
    round: shown,
    rounds: runs.length,
  };
}
