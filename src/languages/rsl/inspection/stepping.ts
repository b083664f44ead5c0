import { plain } from '../../../relation/relation';
import { sequence } from '../../../relation/space';
import { Catalog } from '../../../seam/catalog';
import type { StepState, Timeline } from '../../../seam/inspector';
import { locate } from '../../../seam/places';
import { counted } from '../../../text/words';
import type { Declared } from '../check/program';
import { columnNames } from '../results/catalog';
import { freeze, shownText, type Cells } from '../results/freezing';
import { originsIn } from '../results/origins';
import type { Store } from '../tables/store';
import type { History } from './history';

export function timelineOf({ steps, isCut }: History): Timeline {
  const numbers = new Map([...new Set(steps.map(({ rule }) => rule))].map((rule, i) => [rule, i]));
  return {
    steps: steps.map(({ rule }) => numbers.get(rule) ?? 0),
    statements: [...numbers.keys()].map(locate),
    cut: isCut,
  };
}

/** Without a name, a relation that the step has changed is watched. Its tuples are in a new catalog. */
export function stateAfter(
  history: History,
  step: number,
  name: string | undefined,
): { state: StepState; catalog: Catalog | undefined } {
  const { machine } = history;
  const { start, end } = history.steps[step];
  const relations = machine.setup.program.transcripts
    .flatMap(({ locals }) => locals)
    .map((declared) => {
      const store = machine.storeOf(declared);
      const born = history.rowsBefore(store, end);
      const count = store.hasKey
        ? sequence(born).filter((row) => history.deathOf(store, row) >= end).length
        : born;
      return { declared, count, changed: history.rowsBefore(store, start) < born };
    });
  const variables = relations.map(({ declared, count, changed }) => ({
    name: declared.name,
    isRelation: true,
    value: counted(count, 'tuple'),
    changed,
  }));
  const chosen =
    relations.find(({ declared }) => declared.name === name) ?? relations.find(({ changed }) => changed);
  const { watched, catalog } = chosen
    ? watch(history, chosen.declared, step)
    : { watched: undefined, catalog: undefined };
  return { state: { variables, watched }, catalog };
}

/** What it holds after the step, and what the last step that changed it has added and removed. */
function watch(
  history: History,
  declared: Declared,
  step: number,
): { watched: StepState['watched']; catalog: Catalog } {
  const { machine, steps } = history;
  const store = machine.storeOf(declared);
  const { end } = steps[step];
  const rows = sequence(history.rowsBefore(store, end));
  const lastBirth = rows.length > 0 ? history.birthOf(store, rows.length - 1) : end;
  const start = steps.findLast((each) => each.start <= lastBirth)?.start ?? 0;
  const living = rows.filter((row) => history.deathOf(store, row) >= end);
  const parts = [
    living,
    living.filter((row) => history.birthOf(store, row) >= start),
    rows.filter(
      (row) =>
        history.birthOf(store, row) < start &&
        history.deathOf(store, row) >= start &&
        history.deathOf(store, row) < end,
    ),
  ];
  const frozen = freeze(
    machine,
    parts.map((part) => cellsOf(store, part)),
    shownText,
  );
  const catalog = new Catalog(`step ${step} ${declared.name}`, frozen.space, originsIn(frozen, machine));
  const columns = columnNames(declared, machine.setup.program);
  const [now, added, removed] = ['now', 'added', 'removed'].map((key, i) =>
    catalog.add(
      { key, group: 'variable', name: i === 0 ? declared.name : key },
      plain(frozen.relations[i]),
      columns,
    ),
  );
  catalog.mark(now.key, added.key);
  return { watched: { now, added, removed }, catalog };
}

function cellsOf({ arity, table }: Store, rows: readonly number[]): Cells {
  const cells = new Int32Array(rows.length * arity).map(
    (_, at) => table.cells[rows[Math.floor(at / arity)] * arity + (at % arity)],
  );
  return { arity, count: rows.length, cells };
}
