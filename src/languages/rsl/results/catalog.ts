import { plain } from '../../../relation/relation';
import { Catalog, RESULTS } from '../../../seam/catalog';
import type { Declared, Program } from '../check/program';
import type { Machine } from '../run/machine';
import { atomsOf } from '../syntax/ast';
import { freezeStores, shownText } from './freezing';
import { originsIn } from './origins';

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

export function catalogOf(machine: Machine): Catalog {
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

/** A column is named after the first variable that stands in it, on a right side if there is one, or else after its type. */
export function columnNames(relation: Declared, { strata }: Program): (string | undefined)[] {
  const rules = strata
    .flatMap((stratum) => stratum.rules)
    .filter(({ scope }) => scope.get(relation.name) === relation);
  const atoms = [...rules.flatMap(({ right }) => right), ...rules.flatMap(atomsOf)].filter(
    ({ name }) => name.text === relation.name,
  );
  const names: (string | undefined)[] = [];
  relation.types.forEach((type, column) => {
    const candidates = atoms.flatMap(({ args }) =>
      args[column].kind === 'variable' ? args[column].name : [],
    );
    names.push([...candidates, type].find((name) => !names.includes(name)));
  });
  return names;
}
