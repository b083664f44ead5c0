import { plain, type Relation } from '../../../relation/relation';
import {
  columnsOf,
  type PrintItem,
  type Program,
  type Statement,
  type StatementOf,
  type Variable,
} from '../check/program';
import type { Variables } from '../run/state';
import { shorten } from '../../../text/source';
import type { Catalog } from '../../../language/catalog';

/** A print item in a loop is listed for this many rounds. */
const MAX_PRINTS_PER_ITEM = 500;

/** Names printed relations by their item, in the order first run, and by their round. */
export class PrintKeys {
  private readonly rounds = new Map<PrintItem, { readonly number: number; count: number }>();

  next(item: PrintItem): { key: string; round: number } {
    let rounds = this.rounds.get(item);
    if (!rounds) this.rounds.set(item, (rounds = { number: this.rounds.size + 1, count: 0 }));
    const round = ++rounds.count;
    return { key: `printed:${rounds.number}${round > 1 ? `.${round}` : ''}`, round };
  }
}

export function namesAll({ terms }: StatementOf<'assign'>): boolean {
  return terms.every((term) => typeof term === 'number');
}

export function columnNames({ terms, names }: StatementOf<'assign'>): (string | undefined)[] {
  return terms.map((term) => (typeof term === 'number' ? names[term] : undefined));
}

/** Lists what a run prints and assigns in a catalog. */
export class Recorder {
  private readonly keys = new PrintKeys();
  /** For each relation variable, the assignment that last named all its columns. */
  private readonly namings = new Map<Variable, StatementOf<'assign'>>();
  private readonly assignments = new Map<Variable, StatementOf<'assign'>>();
  private lastAssigned: Variable | undefined;
  /** Printed relations that are not listed. */
  unlisted = 0;

  constructor(private readonly catalog: Catalog) {}

  printed(
    { source }: Statement,
    item: PrintItem & { kind: 'relation' },
    prefix: string,
    relation: Relation,
  ): void {
    const { key, round } = this.keys.next(item);
    if (round > MAX_PRINTS_PER_ITEM) {
      this.unlisted++;
      return;
    }
    const { formula } = item;
    const text = formula.kind === 'atom' ? formula.relation.variable.name : source.slice(formula);
    const name = shorten((prefix || text).replace(/\s+/g, ' '), 48) + (round > 1 ? ` #${round}` : '');
    this.catalog.add(
      { key, group: 'printed', name, line: source.lineOf(item.start) },
      plain(relation),
      columnsOf(item),
      source.slice(formula),
    );
  }

  assigned(statement: StatementOf<'assign'>): void {
    if (namesAll(statement)) this.namings.set(statement.relation, statement);
    this.assignments.set(statement.relation, statement);
    this.lastAssigned = statement.relation;
  }

  /** Lists the relation variables that the run has changed, the one assigned last at the end. */
  finish(program: Program, variables: Variables): void {
    const rank = (variable: Variable): number => Number(variable === this.lastAssigned);
    for (const variable of program.variables.toSorted((a, b) => rank(a) - rank(b))) {
      const { name } = variable;
      const labelled = variables.relation(variable);
      const assignment = this.assignments.get(variable);
      if (!labelled || (!assignment && labelled === this.catalog.find(`input:${name}`)?.labelled)) continue;
      const naming = this.namings.get(variable);
      const names =
        assignment && columnNames(naming?.terms.length === labelled.relation.arity ? naming : assignment);
      const line = assignment?.source.lineOf(assignment.start);
      this.catalog.add({ key: `variable:${name}`, group: 'variable', name, line }, labelled, names);
    }
  }
}
