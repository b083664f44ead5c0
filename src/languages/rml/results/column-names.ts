import type { Dataset } from '../../../formats/dataset';
import type { StatementOf, Variable } from '../check/program';

type Assignment = StatementOf<'assign'>;

/**
 * The names of a relation variable's columns. They come from the last assignment that has an attribute for every
 * column. Failing that, the last assignment names those that it can, and the data the others.
 */
export class ColumnNames {
  private readonly lastComplete = new Map<Variable, Assignment>();
  private readonly last = new Map<Variable, Assignment>();

  constructor(private readonly dataset: Dataset) {}

  /** To be told of each assignment, in the order of the run. */
  note(assignment: Assignment): void {
    this.last.set(assignment.relation, assignment);
    if (assignment.terms.every((term) => typeof term === 'number'))
      this.lastComplete.set(assignment.relation, assignment);
  }

  lastAssignmentTo(variable: Variable): Assignment | undefined {
    return this.last.get(variable);
  }

  /** Undefined for a column that nothing names. */
  of(variable: Variable, arity: number): (string | undefined)[] {
    const naming = [this.lastComplete.get(variable), this.last.get(variable)].find(
      (each) => each?.terms.length === arity,
    );
    const inData = this.dataset.relations.find(({ name }) => name === variable.name)?.columns ?? [];
    return Array.from({ length: arity }, (_, column) => {
      const term = naming?.terms[column];
      if (typeof term === 'number') return naming?.names[term];
      return inData.length === arity ? inData[column] : undefined;
    });
  }
}
