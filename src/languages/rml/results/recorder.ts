import type { Dataset } from '../../../formats/dataset';
import { plain, type Relation } from '../../../relation/relation';
import type { Catalog } from '../../../seam/catalog';
import { shorten } from '../../../text/source';
import {
  columnsOf,
  FIRST_INPUT,
  type PrintItem,
  type Program,
  type Statement,
  type StatementOf,
  type Variable,
} from '../check/program';
import type { Variables } from '../run/state';
import { ColumnNames } from './column-names';
import { PrintKeys } from './print-keys';

/** A print item in a loop is listed for this many rounds. */
const MAX_PRINTS_PER_ITEM = 500;

/** Lists what a run prints and assigns in a catalog. */
export class Recorder {
  private readonly keys = new PrintKeys();
  private readonly columnNames: ColumnNames;
  private readonly clockAtStart: number;
  private lastAssigned: Variable | undefined;
  /** Printed relations that are not listed. */
  unlisted = 0;

  /** Lists the relations of the data, as they are before the run. */
  constructor(
    private readonly catalog: Catalog,
    private readonly program: Program,
    private readonly variables: Variables,
    dataset: Dataset,
  ) {
    this.clockAtStart = variables.clock;
    this.columnNames = new ColumnNames(dataset);
    dataset.relations.forEach(({ name, columns }, i) => {
      const labelled = variables.relation(program.variables[FIRST_INPUT + i]);
      if (labelled) catalog.add({ key: `input:${name}`, group: 'input', name }, labelled, columns);
    });
  }

  printed(
    statement: Statement,
    item: PrintItem & { kind: 'relation' },
    prefix: string,
    relation: Relation,
  ): void {
    const { round, ...keys } = this.keys.next(statement, item, prefix);
    if (round > MAX_PRINTS_PER_ITEM) {
      this.unlisted++;
      return;
    }
    const { source } = statement;
    const { formula } = item;
    const text = formula.kind === 'atom' ? formula.relation.variable.name : source.slice(formula);
    const name = shorten((prefix || text).replace(/\s+/g, ' '), 48) + (round > 1 ? ` #${round}` : '');
    this.catalog.add(
      { ...keys, group: 'printed', name, line: source.lineOf(item.start) },
      plain(relation),
      columnsOf(item),
      source.slice(formula),
    );
  }

  assigned(statement: StatementOf<'assign'>): void {
    this.columnNames.note(statement);
    this.lastAssigned = statement.relation;
  }

  /** Lists the relation variables that the run has changed, the one assigned last at the end. */
  finish(): void {
    const { program, variables, columnNames } = this;
    this.catalog.moveTo(variables.space);
    const rank = (variable: Variable): number => Number(variable === this.lastAssigned);
    for (const variable of program.variables.toSorted((a, b) => rank(a) - rank(b))) {
      const { name } = variable;
      const assignment = columnNames.lastAssignmentTo(variable);
      const isUntouchedInput =
        this.catalog.has(`input:${name}`) && variables.unchangedSince(this.clockAtStart, [variable]);
      const labelled = isUntouchedInput ? undefined : variables.relation(variable);
      if (!labelled) continue;
      const names = columnNames.of(variable, labelled.relation.arity);
      const line = assignment?.source.lineOf(assignment.start);
      this.catalog.add({ key: `variable:${name}`, group: 'variable', name, line }, labelled, names);
    }
  }
}
