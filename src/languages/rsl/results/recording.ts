import { Catalog, RESULTS, type Origin } from '../../../language/catalog';
import type { LineNote, Recording } from '../../../language/engine';
import type { Cursor } from '../../../language/inspector';
import type { Place } from '../../../language/service';
import { plain } from '../../../relation/relation';
import { Space } from '../../../relation/space';
import { NO_CODE, Universe } from '../../../relation/universe';
import { groupedBy } from '../../../text/groups';
import { shorten } from '../../../text/source';
import { counted } from '../../../text/words';
import type { Declared, Program } from '../check/program';
import type { RslInspector } from '../inspection/inspector';
import { occurrenceOf } from '../plans/tree-primitives';
import type { Machine } from '../run/machine';
import { atomsOf, keyOfPattern, termsOf } from '../syntax/ast';
import { NO_NODE, type Forest, type NodeId } from '../trees/forest';
import { freezeStores, shownText, type Frozen } from './freezing';

const CAPTION_LENGTH = 80;
const MOST_MATCHES_LISTED = 10_000;

/** What the page shows of a run. After an error, that is nothing. */
export function record(machine: Machine, hasSucceeded: boolean): Recording {
  const { program } = machine.setup;
  let catalog = new Catalog(RESULTS, new Space(new Universe([])));
  const isWhole =
    hasSucceeded &&
    machine.guarded(() => {
      catalog = catalogOf(machine);
    });
  let inspector: RslInspector | undefined;
  return {
    status: isWhole ? 0 : 1,
    notes: isWhole ? notesOn(machine) : [],
    unlisted: 0,
    catalogs: () => [catalog, ...(inspector?.catalogs() ?? [])],
    async inspector() {
      const { RslInspector } = await import('../inspection/inspector');
      inspector ??= new RslInspector(machine.setup);
      return inspector;
    },
    matches(cursor) {
      const pattern = matchPatternAt(program, cursor);
      const nodes = pattern && machine.matches.nodesOf(pattern);
      const { forest } = machine.values;
      return (
        nodes && {
          count: nodes.length,
          places: nodes.slice(0, MOST_MATCHES_LISTED).map((node) => placeOf(forest, node)),
        }
      );
    },
  };
}

/** The relations that are shown, by their keys: the data's, those of other transcripts, and those that are printed. */
export function relationsByKey({ transcripts, main }: Program): Map<string, Declared> {
  const data = transcripts
    .flatMap(({ scope }) => [...scope.values()])
    .filter(({ origin }) => origin === 'data');
  const locals = [...transcripts.filter((each) => each !== main), main].flatMap((each) => each.locals);
  return new Map([
    ...data.map((relation) => [`input:${relation.name}`, relation] as const),
    ...locals.map((relation) => [`variable:${relation.name}`, relation] as const),
  ]);
}

function catalogOf(machine: Machine): Catalog {
  const { program, data } = machine.setup;
  const shown = [...relationsByKey(program)];
  const frozen = freezeStores(
    machine,
    shown.map(([, relation]) => machine.storeOf(relation)),
    shownText,
  );
  const catalog = new Catalog(RESULTS, frozen.space, originsIn(frozen, machine));
  shown.forEach(([key, relation], i) => {
    const { name, source, declaredAt, origin } = relation;
    const local = program.main.locals.includes(relation) ? 'printed' : 'variable';
    const given =
      origin === 'data' ? data.dataset.relations.find((each) => each.name === name)?.columns : undefined;
    catalog.add(
      { key, name, group: origin === 'data' ? 'input' : local, line: source.lineOf(declaredAt.start) },
      plain(frozen.relations[i]),
      given?.length ? given : columnNames(relation, program),
    );
  });
  return catalog;
}

/** A column is named after the first variable that stands in it, on a right side if there is one. */
export function columnNames(relation: Declared, { strata }: Program): (string | undefined)[] {
  const rules = strata
    .flatMap((stratum) => stratum.rules)
    .filter(({ scope }) => scope.get(relation.name) === relation);
  const atoms = [...rules.flatMap(({ right }) => right), ...rules.flatMap(atomsOf)].filter(
    ({ name }) => name.text === relation.name,
  );
  const names: (string | undefined)[] = [];
  relation.types.forEach((_, column) => {
    const candidates = atoms.flatMap(({ args }) =>
      args[column].kind === 'variable' ? args[column].name : [],
    );
    names.push(candidates.find((name) => !names.includes(name)));
  });
  return names;
}

export function originsIn(
  { space, valueAt }: Frozen,
  { values }: Machine,
): (text: string) => Origin | undefined {
  return (text) => {
    const code = space.universe.code(text);
    const node = code === NO_CODE ? NO_NODE : occurrenceOf(values, valueAt(code));
    if (node === NO_NODE) return undefined;
    const isNode = values.entry(valueAt(code)).kind === 'node';
    const caption = isNode ? shorten(values.forest.text(node, CAPTION_LENGTH), CAPTION_LENGTH) : undefined;
    return { ...placeOf(values.forest, node), caption };
  };
}

export function placeOf(forest: Forest, node: NodeId): Place {
  const { source } = forest.fileOf(node);
  return { file: source.name, range: source.range(forest.span(node)) };
}

/** The `match` pattern that the cursor is in, or in a repetition of. */
function matchPatternAt({ strata }: Program, { file, line, column }: Cursor) {
  for (const rule of strata.flatMap(({ rules }) => rules).filter(({ source }) => source.name === file)) {
    const offset = rule.source.lineStarts[line - 1] + column - 1;
    const pattern = termsOf(rule).find(
      (term) => term.kind === 'pattern' && term.start <= offset && offset <= term.end,
    );
    if (rule.match && pattern?.kind === 'pattern' && keyOfPattern(pattern) === keyOfPattern(rule.match))
      return rule.match;
  }
  return undefined;
}

/** The size of each relation at its declaration, and the number of matches at each pattern. */
function notesOn(machine: Machine): LineNote[] {
  const { program } = machine.setup;
  const sizes = program.transcripts
    .flatMap(({ locals }) => locals)
    .map((relation) => ({
      source: relation.source,
      at: relation.declaredAt.start,
      count: machine.storeOf(relation).count,
    }));
  const lineOf = ({ source, at }: (typeof sizes)[number]) => ({ file: source.name, line: source.lineOf(at) });
  const declarations = Array.from(
    groupedBy(sizes, (size) => JSON.stringify(lineOf(size))).values(),
    (onLine) => ({
      ...lineOf(onLine[0]),
      text: onLine.map(({ count }) => counted(count, 'tuple')).join(' · '),
    }),
  );
  const patterns = program.strata
    .flatMap(({ rules }) => rules)
    .flatMap(({ match, source }) => {
      const count = (match && machine.matches.nodesOf(match)?.length) ?? 0;
      return match
        ? { ...lineOf({ source, at: match.end, count }), text: counted(count, 'match', 'matches') }
        : [];
    });
  return [...declarations, ...patterns].map((note) => ({ ...note, slow: false }));
}
