import { sequence } from '../../../relation/space';
import type { Catalog, RelationInfo } from '../../../seam/catalog';
import type { DerivationLine, Inspector, StepState, Timeline } from '../../../seam/inspector';
import { shorten } from '../../../text/source';
import type { ColumnType } from '../check/program';
import { relationsByKey } from '../results/catalog';
import { shownText } from '../results/freezing';
import type { Setup } from '../run/machine';
import { readList } from '../values/text';
import type { Value } from '../values/values';
import { dependenciesOf } from './dependencies';
import { Explainer, type Reason } from './explainer';
import { History } from './history';
import { stateAfter, timelineOf } from './stepping';

/** A derivation comes with so many levels open, or as many as have so many lines. */
const FIRST_SHOWN = { levels: 3, lines: 24 };
/** A view may still be asking about a step when the next is chosen. */
const STEPS_KEPT = 4;

export class RslInspector implements Inspector {
  private repeated: History | undefined;
  private dependencyCatalog: Catalog | undefined;
  private stepCatalogs: Catalog[] = [];
  private readonly reasons: Reason[] = [];

  constructor(private readonly setup: Setup) {}

  catalogs(): Catalog[] {
    return [...this.stepCatalogs, ...(this.dependencyCatalog ? [this.dependencyCatalog] : [])];
  }

  dependencies(): RelationInfo[] {
    this.dependencyCatalog ??= dependenciesOf(this.setup.program);
    return this.dependencyCatalog.list();
  }

  timeline(): Timeline {
    return timelineOf(this.history);
  }

  stateAfter(step: number, watched: string | undefined): StepState {
    const { state, catalog } = stateAfter(this.history, step, watched);
    if (catalog) this.stepCatalogs = [catalog, ...this.stepCatalogs].slice(0, STEPS_KEPT);
    return state;
  }

  why(key: string, texts: readonly string[]): DerivationLine {
    const { history } = this;
    const declared = relationsByKey(this.setup.program).get(key);
    if (!declared) throw new Error('This relation is gone. Run the program again.');
    if (history.failure)
      throw new Error(`The run could not be repeated with its reasons. ${history.failure.message}`);
    const store = history.machine.storeOf(declared);
    const candidates = texts.map((text, column) => this.valuesShownAs(text, declared.types[column]));
    const unknown = candidates.findIndex(({ length }) => length === 0);
    if (unknown >= 0) {
      const because = `no rule has met a ${declared.types[unknown]} ${shorten(texts[unknown], 80)}`;
      return this.lineOf({ holds: false, claim: `${declared.name}(${texts.join(', ')})`, because }, 0);
    }

    // A statement and its expression may have the same place, and so the same text.
    const { table } = store;
    const row = history
      .rowsWith(
        store,
        candidates.map((each) => (each.length === 1 ? each[0] : undefined)),
      )
      .find(
        (each) =>
          table.isAlive(each) && table.row(each).every((value, column) => candidates[column].includes(value)),
      );
    const tuple = row === undefined ? candidates.map(([first]) => first) : [...table.row(row)];
    return this.lineOf(new Explainer(history).explain(store, tuple), FIRST_SHOWN.levels);
  }

  expand(id: number): DerivationLine {
    return this.lineOf(this.reasons[id], 1);
  }

  /** No line has a path. */
  path(): RelationInfo[] {
    return [];
  }

  private get history(): History {
    this.repeated ??= new History(this.setup);
    return this.repeated;
  }

  private valuesShownAs(text: string, type: ColumnType): Value[] {
    const { values } = this.history.machine;
    const made = sequence(values.count - values.data.size, values.data.size).filter((value) => {
      const { kind } = values.entry(value);
      return (
        (kind === type || (kind === 'unknown' && type !== 'tree' && type !== 'node')) &&
        shownText(values, value) === text
      );
    });
    if (type === 'tree' || type === 'node') return made;
    return [
      ...new Set([
        ...made,
        type === 'list' ? readList(values, text) : values.string(text),
        values.string(text),
      ]),
    ];
  }

  private lineOf(reason: Reason, levels: number, budget = { lines: FIRST_SHOWN.lines }): DerivationLine {
    const { holds, claim, because, place } = reason;
    const id = this.reasons.push(reason) - 1;
    const grounds = reason.grounds?.() ?? [];
    const isOpen = grounds.length === 0 || (levels > 0 && budget.lines > 0);
    if (isOpen) budget.lines -= grounds.length;
    return {
      id,
      holds,
      claim,
      because,
      place,
      path: undefined,
      grounds: isOpen ? grounds.map((each) => this.lineOf(each, levels - 1, budget)) : undefined,
    };
  }
}
