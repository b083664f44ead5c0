import { subtract } from '../../../relation/join/join';
import { emptyOver, type LabelledRelation } from '../../../relation/relation';
import { sequence } from '../../../relation/space';
import { transfer } from '../../../relation/transfer';
import type { RelationInfo } from '../../../seam/catalog';
import type { StepState, Timeline } from '../../../seam/inspector';
import { placeIn } from '../../../seam/places';
import { shorten } from '../../../text/source';
import { counted } from '../../../text/words';
import type { Variable } from '../check/program';
import { formatNumber } from '../numbers';
import { ColumnNames } from '../results/column-names';
import type { Value } from '../run/state';
import type { Trace } from './trace';

export function timelineOf({ steps, cut }: Trace): Timeline {
  const numbers = new Map([...new Set(steps)].map((statement, i) => [statement, i]));
  const statements = [...numbers.keys()].map((statement) => {
    const { source, start } = statement;
    const end = statement.kind === 'if' || 'body' in statement ? statement.formula.end : statement.end;
    return placeIn(source, { start, end });
  });
  return { steps: steps.map((statement) => numbers.get(statement) ?? 0), statements, cut };
}

/** Without a name, the relation that was assigned last is watched. */
export function stateAfter(trace: Trace, step: number, name: string | undefined): StepState {
  const written = (variable: Variable): number => trace.lastWrite(variable, step + 1);
  const shown = trace.program.variables.filter(
    (variable) => written(variable) >= 0 || (variable.kind === 'relation' && trace.valueBefore(variable, 0)),
  );
  const variables = shown.map((variable) => ({
    name: variable.name,
    isRelation: variable.kind === 'relation',
    value: describeValue(trace.valueBefore(variable, step + 1)),
    changed: written(variable) === step,
  }));
  const relations = shown.filter(({ kind }) => kind === 'relation');
  const variable =
    relations.find((each) => each.name === name) ??
    relations.toSorted((a, b) => written(b) - written(a)).at(0);
  return { variables, watched: variable && watch(trace, variable, written(variable)) };
}

function watch(trace: Trace, variable: Variable, write: number): StepState['watched'] {
  const { catalog } = trace;
  const now = transfer(trace.valueBefore(variable, write + 1) as LabelledRelation, catalog.space);
  const columns = sequence(now.relation.arity);
  const earlier = write < 0 ? now : trace.valueBefore(variable, write);
  const before =
    typeof earlier === 'object' && earlier.relation.arity === columns.length
      ? transfer(earlier, catalog.space)
      : emptyOver(catalog.space, columns);
  const columnNames = new ColumnNames(trace.job.data.dataset);
  for (const statement of trace.steps.slice(0, write + 1))
    if (statement.kind === 'assign') columnNames.note(statement);
  const names = columnNames.of(variable, columns.length);
  const add = (key: string, name: string, labelled: LabelledRelation): RelationInfo =>
    catalog.add({ key, group: 'variable', name }, labelled, names);
  const watched = {
    now: add('now', variable.name, now),
    added: add('added', 'added', subtract(catalog.space, now, before)),
    removed: add('removed', 'removed', subtract(catalog.space, before, now)),
  };
  catalog.mark(watched.now.key, watched.added.key);
  return watched;
}

export function describeValue(value: Value): string {
  if (typeof value === 'object') return counted(value.relation.count, 'tuple');
  return typeof value === 'number' ? formatNumber(value, false) : `"${shorten(value ?? '', 24)}"`;
}
