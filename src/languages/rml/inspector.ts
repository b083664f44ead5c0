import { plain, Relation } from '../../relation/relation';
import { RowBuffer } from '../../relation/rows';
import { transfer } from '../../relation/transfer';
import { Catalog, type RelationInfo } from '../../seam/catalog';
import type {
  Cursor,
  DerivationLine,
  FormulaTree,
  Inspector,
  StepState,
  Timeline,
  Translation,
} from '../../seam/inspector';
import { shorten } from '../../text/source';
import { formulaAt, NEVER_RAN } from './inspection/formula-at';
import { formulaTreeAt } from './inspection/formula-tree';
import type { Reason } from './inspection/reason';
import { stateAfter, timelineOf } from './inspection/stepping';
import { Trace } from './inspection/trace';
import { Explainer } from './inspection/why';
import type { FinishedRun } from './results/finished-run';
import { parseQuery } from './results/query';
import { sqlFileOf, translate, type FormulaInRun } from './translation';

/** A derivation opens with about this many lines. */
const LINES_AT_ONCE = 24;
const SMALL_GRAPH = 40;

/** Making one repeats the run, this time with its history. */
export class RmlInspector implements Inspector {
  private readonly trace: Trace;
  private reasons: Reason[] = [];

  constructor(private readonly run: FinishedRun) {
    this.trace = new Trace(run.job);
  }

  get catalog(): Catalog {
    return this.trace.catalog;
  }

  formulaTree(cursor: Cursor | undefined, round?: number): FormulaTree | undefined {
    return formulaTreeAt(this.trace, cursor, round);
  }

  translation(cursor: Cursor | undefined, round?: number): Translation | undefined {
    if (formulaAt(this.trace, cursor)?.runs.length === 0) return { kind: 'none', reason: NEVER_RAN };
    const place = this.formulaInRun(cursor, round);
    return place && translate(this.trace, place);
  }

  sqlFile(cursor: Cursor | undefined, round?: number): string {
    const place = this.formulaInRun(cursor, round);
    if (!place) throw new Error('There is no formula at the cursor.');
    return sqlFileOf(this.trace, place);
  }

  private formulaInRun(cursor: Cursor | undefined, round = Infinity): FormulaInRun | undefined {
    const found = formulaAt(this.trace, cursor);
    const step = found?.runs.at(Math.min(round, found.runs.length) - 1);
    return found && step !== undefined ? { ...found, step } : undefined;
  }

  timeline(): Timeline {
    return timelineOf(this.trace);
  }

  stateAfter(step: number, watched: string | undefined): StepState {
    return stateAfter(this.trace, Math.min(step, this.trace.steps.length - 1), watched);
  }

  why(key: string, tuple: readonly string[]): DerivationLine {
    const { trace } = this;
    const { info, formula } = this.run.catalog.get(key);
    trace.addValuesAtEnd(this.run.catalog.space.universe.values);
    const explainer = new Explainer(trace);
    const print = trace.prints.get(key);
    const step = print?.step ?? (info.group === 'input' ? 0 : trace.steps.length);
    if (trace.cut && step === trace.steps.length)
      throw new Error('The run is longer than the history that is kept, so its end cannot be explained.');
    this.reasons = [];

    if (print) return this.unfold(explainer.formula(trace.steps[step], print.item.formula, tuple, step));
    const { statement, item } = formula === undefined ? {} : parseQuery(trace.program, formula);
    if (statement && item && 'formula' in item)
      return this.unfold(explainer.formula(statement, item.formula, tuple, step));
    const variable = trace.program.variables.find(({ name }) => name === info.name);
    if (!variable) throw new Error('This relation is gone. Run the program again.');
    return this.unfold(explainer.tuple(variable, tuple, step));
  }

  expand(id: number): DerivationLine {
    return this.unfold(this.reasons[id]);
  }

  path(id: number): RelationInfo[] {
    const { catalog } = this.trace;
    const { space } = catalog;
    const { path } = this.reasons[id];
    if (!path) return [];
    const steps = new RowBuffer(2);
    path.values
      .slice(1)
      .forEach((value, i) => steps.add([path.values[i], value].map((end) => space.universe.code(end))));
    const edges = transfer(plain(path.edges()), space).relation;
    const drawn = {
      ...(edges.count <= SMALL_GRAPH && { edges }),
      path: Relation.fromRows(space, steps.sort(space.bits)),
    };
    return Object.entries(drawn).map(([name, relation]) =>
      catalog.add({ key: name, group: 'query', name }, plain(relation)),
    );
  }

  /** Level by level, until there are enough lines. */
  private unfold(root: Reason): DerivationLine {
    const known = new Map<Reason, Reason[]>();
    const waiting = [root];
    for (const reason of waiting) {
      const staysFolded = waiting.length >= LINES_AT_ONCE || (reason.isAside && reason !== root);
      if (reason.grounds && staysFolded) continue;
      known.set(reason, reason.grounds?.() ?? []);
      waiting.push(...(known.get(reason) ?? []));
    }
    const describe = (reason: Reason): DerivationLine => ({
      ...reason,
      id: this.reasons.push(reason) - 1,
      claim: shorten(reason.claim, 400),
      path: reason.path?.values,
      grounds: known.get(reason)?.map(describe),
    });
    return describe(root);
  }
}
