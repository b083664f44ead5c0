// One formula of a run in three more notations: tuple calculus, relational algebra and SQL.

import type { AlgebraNode, Translation } from '../../../seam/inspector';
import { firstRowsNaturally } from '../../../text/natural-order';
import type { Formula, Statement } from '../check/program';
import type { Trace } from '../inspection/trace';
import { algebraOf } from './algebra';
import { Untranslatable, type Query } from './goal';
import { TooManyRows, type Operator, type Row } from './operators';
import { sqlOf } from './sql';
import { tablesAsSql } from './sql-file';
import { headNames, Tables } from './tables';
import { tupleCalculusOf } from './tuple-calculus';

/** A formula, and the step before which it is read. */
export interface FormulaInRun {
  readonly statement: Statement;
  readonly formula: Formula;
  readonly step: number;
}

const MOST_OPERATORS = 200;
const ROWS_SHOWN = 200;

export function translate(trace: Trace, place: FormulaInRun): Translation {
  try {
    const query = queryAt(new Tables(trace), place);
    return {
      kind: 'translated',
      tupleCalculus: tupleCalculusOf(query),
      sql: sqlOf(query, headNames(query)),
      algebra: nodesOf(algebraOf(query)),
    };
  } catch (error) {
    if (!(error instanceof Untranslatable)) throw error;
    return { kind: 'none', reason: error.message };
  }
}

/** The data and the query, as a script for SQLite. */
export function sqlFileOf(trace: Trace, place: FormulaInRun): string {
  const tables = new Tables(trace);
  const query = queryAt(tables, place);
  return `${tablesAsSql(tables.stored(place.step), tables.keys)}\n${sqlOf(query, headNames(query))}\n`;
}

function queryAt(tables: Tables, { statement, formula, step }: FormulaInRun): Query {
  const isAssigned = statement.kind === 'assign' && statement.formula === formula;
  return tables.queryAt(step, statement, formula, isAssigned ? statement.terms : formula.free);
}

/** Undefined if the tree is too large to read. */
function nodesOf(root: Operator): AlgebraNode[] | undefined {
  const placed: { readonly operator: Operator; readonly depth: number }[] = [];
  const visit = (operator: Operator, depth: number): void => {
    if (placed.push({ operator, depth }) > MOST_OPERATORS) return;
    for (const operand of operator.operands) visit(operand, depth + 1);
  };
  visit(root, 0);
  if (placed.length > MOST_OPERATORS) return undefined;
  return placed.map(({ operator, depth }) => {
    const { sign, detail, columns } = operator;
    const rows = rowsOf(operator);
    return {
      depth,
      sign,
      detail,
      columns,
      count: rows?.length,
      firstRows: firstRowsNaturally(rows ?? [], ROWS_SHOWN),
    };
  });
}

function rowsOf(operator: Operator): readonly Row[] | undefined {
  try {
    return operator.rows();
  } catch (error) {
    if (!(error instanceof TooManyRows)) throw error;
    return undefined;
  }
}
