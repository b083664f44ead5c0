// A relation that only names a part of the next formula need not be built. Its formula is read in the place of its atom,
// so that a statement costs the same whether it is split or not.

import {
  FIRST_INPUT,
  type FormulaOf,
  type Program,
  type Statement,
  type StatementOf,
  type Variable,
} from '../check/program';
import {
  allCheckedStatements,
  allParts,
  blocksIn,
  expressionsOf,
  variablesIn,
  type Part,
} from '../check/walk';

/** The assignments that are not run, by their relations. */
export type Definitions = ReadonlyMap<Variable, StatementOf<'assign'>>;

/** Parts that neither fail, nor depend on when they are evaluated. */
const MOVABLE = new Set<Part['kind']>([
  ...([
    'atom',
    'constant',
    'order',
    'closure',
    'not',
    'and',
    'or',
    'implies',
    'iff',
    'exists',
    'forall',
  ] as const),
  ...(['attribute', 'any', 'literal', 'variable'] as const),
]);
/** Definitions within definitions, and statements between a definition and its use. */
const MOST_DEPTH = 100;
const MOST_DISTANCE = 200;

interface Reading {
  readonly statement: Statement;
  readonly atom: FormulaOf<'atom'>;
}

/** Only for a run after which nobody looks at the variables. */
export function definitionsToInline(program: Program, inputCount: number): Definitions {
  const statements = allCheckedStatements(program);
  const writes = new Map<Variable, number>();
  const reads = new Map<Variable, Reading[]>();
  const partsIn = new Map<Statement, Part[]>();
  for (const statement of statements) {
    if ('relation' in statement) writes.set(statement.relation, (writes.get(statement.relation) ?? 0) + 1);
    if (statement.kind === 'fact') continue;
    const parts = expressionsOf(statement).flatMap((part) => allParts(part));
    partsIn.set(statement, parts);
    for (const atom of parts.filter((part) => part.kind === 'atom')) {
      const known = reads.get(atom.relation.variable) ?? [];
      if (known.length < 2) reads.set(atom.relation.variable, [...known, { statement, atom }]);
    }
  }

  const definitions = new Map<Variable, StatementOf<'assign'>>();
  /** For each of those, the variables that it reads in the end, and how many definitions lie within each other there. */
  const expanded = new Map<Variable, { inputs: ReadonlySet<Variable>; depth: number }>();
  const calculates = (statement: Statement): boolean =>
    partsIn.get(statement)?.some(({ kind }) => kind === 'calculation' || kind === 'grouped') ?? false;

  function consider(statement: StatementOf<'assign'>, following: readonly Statement[]): void {
    const { relation } = statement;
    const [reading, another] = reads.get(relation) ?? [];
    const parts = partsIn.get(statement) ?? [];
    const isOwn = relation.index >= FIRST_INPUT + inputCount && writes.get(relation) === 1;
    if (!isOwn || !reading || another || !isWorthMoving(statement, parts) || !fits(reading, statement))
      return;

    const read = variablesIn(statement.formula);
    const inputs = new Set(read.flatMap((variable) => [...(expanded.get(variable)?.inputs ?? [variable])]));
    const depth = read.reduce((most, variable) => Math.max(most, expanded.get(variable)?.depth ?? 0), 0) + 1;
    const distance = following.indexOf(reading.statement);
    const isHarmless = (other: Statement): boolean =>
      other.kind === 'assign' && !inputs.has(other.relation) && !calculates(other);
    if (
      distance < 0 ||
      depth > MOST_DEPTH ||
      calculates(reading.statement) ||
      !following.slice(0, distance).every(isHarmless)
    )
      return;
    definitions.set(relation, statement);
    expanded.set(relation, { inputs, depth });
  }

  for (const block of [
    program.statements,
    ...program.procedures.map(({ body }) => body),
    ...statements.flatMap(blocksIn),
  ]) {
    block.forEach((statement, at) => {
      if (statement.kind === 'assign') consider(statement, block.slice(at + 1, at + 1 + MOST_DISTANCE));
    });
  }
  return definitions;
}

/**
 * A quantifier makes its result smaller, which is likely why it has a statement of its own. But FA holds for most tuples,
 * and past two columns there is no matrix to hold so many.
 */
function isWorthMoving({ formula, terms }: StatementOf<'assign'>, parts: readonly Part[]): boolean {
  return (
    formula.kind !== 'exists' &&
    (formula.kind !== 'forall' || terms.length > 2) &&
    terms.length === formula.free.length &&
    parts.every(({ kind }) => MOVABLE.has(kind))
  );
}

/** The atom has a different attribute, or `_`, for each column. A WHILE would read it again after its inputs changed. */
function fits({ statement, atom }: Reading, definition: StatementOf<'assign'>): boolean {
  const { terms, free } = atom;
  return (
    statement.kind !== 'while' &&
    terms.length === definition.terms.length &&
    terms.length === free.length + terms.filter(({ kind }) => kind === 'any').length
  );
}
