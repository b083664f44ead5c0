// A .rules file as a grammar.

import type { Diagnostic } from '../../../text/diagnostic';
import { Source } from '../../../text/source';
import { diagnosticAt, type Drawing, type Grammar, type ProgramText, type Setting } from '../grammar/grammar';
import { AttributeSorts } from './attribute-sorts';
import { drawGraph } from './draw-graph';
import { drawRule } from './draw-rule';
import { drawTypes } from './draw-types';
import { parseText, USUAL_NAMES } from './parser';
import type { ControlItem, Item } from './tree';

export interface TextGrammar extends Grammar {
  readonly source: Source;
  readonly items: readonly Item[];
}

/** An item with a fault is left out, and its error joins `diagnostics`. */
export function readText(source: Source, diagnostics: Diagnostic[]): TextGrammar {
  const { items, faults } = parseText(source.text);
  for (const { span, message, hint } of faults)
    diagnostics.push(diagnosticAt({ source, span }, { code: 'syntax', message, hint }));
  const sorts = new AttributeSorts(items);
  const allTypes = new Set(
    items.flatMap((item) => (item.kind === 'types' ? item.types.map(({ name }) => name.text) : [])),
  );
  const graphs = new Map<string, () => Drawing>();
  const rules = new Map<string, () => Drawing>();
  const types = new Map<string, () => Drawing>();
  const programs = new Map<string, () => ProgramText>();
  const settings = new Map<string, Setting>();
  for (const item of distinct(items, source, diagnostics)) {
    const name = item.name.text;
    if (item.kind === 'setting')
      settings.set(name, { value: item.value, origin: { source, span: item.span } });
    else if (item.kind === 'control') programs.set(name, () => programOf(item, source));
    else if (item.kind === 'graph') graphs.set(name, () => drawGraph(source, item));
    else if (item.kind === 'rule') rules.set(name, () => drawRule(source, item, sorts));
    else types.set(name, () => drawTypes(source, item, allTypes));
  }
  const origin = { source };
  for (const [key, value] of usualSettings({ graphs, types, programs }))
    if (value && !settings.has(key)) settings.set(key, { value, origin });
  const disabled = new Set(
    items.flatMap((item) =>
      item.kind === 'rule' && item.attributes.get('enabled') === 'false' ? item.name.text : [],
    ),
  );
  return { origin, source, items, graphs, rules, types, programs, settings, disabled };
}

/** Unless a text says otherwise, it uses all its types, its first program, and the graph `start` or else its first. */
export function usualSettings({
  graphs,
  types,
  programs,
}: Pick<Grammar, 'graphs' | 'types' | 'programs'>): Map<string, string> {
  const [firstGraph = ''] = graphs.keys();
  const [firstProgram = ''] = programs.keys();
  return new Map([
    ['startGraph', graphs.has(USUAL_NAMES.graph) ? USUAL_NAMES.graph : firstGraph],
    ['controlProgram', firstProgram],
    ['typeGraph', [...types.keys()].join(' ')],
  ]);
}

/** The parts of a type graph are joined. Any other item must have a name of its own. */
function distinct(items: readonly Item[], source: Source, diagnostics: Diagnostic[]): Item[] {
  const byKey = new Map<string, Item>();
  for (const item of items) {
    const { kind, name } = item;
    const earlier = byKey.get(`${kind} ${name.text}`);
    if (earlier?.kind === 'types' && kind === 'types')
      byKey.set(`${kind} ${name.text}`, {
        ...earlier,
        types: [...earlier.types, ...item.types],
        body: [...earlier.body, ...item.body],
      });
    else if (!earlier) byKey.set(`${kind} ${name.text}`, item);
    else {
      const message = `There is already a ${kind === 'control' ? 'program' : kind} ${name.text}, on line ${source.lineOf(earlier.span.start)}.`;
      diagnostics.push(diagnosticAt({ source, span: name.span }, { code: 'same-name', message }));
    }
  }
  return [...byKey.values()];
}

function programOf({ program, name }: ControlItem, source: Source): ProgramText {
  if (typeof program !== 'string') return { source, span: program };
  return {
    source: new Source(`${source.name}/${name.text}.gcp`, program),
    span: { start: 0, end: program.length },
  };
}
