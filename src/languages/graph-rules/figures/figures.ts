// The figure of the item that the cursor is in.

import type { Figure } from '../../../seam/figure';
import { touches } from '../../../seam/places';
import type { TextFile } from '../../../seam/service';
import type { Diagnostic } from '../../../text/diagnostic';
import { Source } from '../../../text/source';
import { checkPrograms } from '../control/check-programs';
import { Positions } from '../control/positions';
import { unlessRefused, type Parts } from '../grammar/grammar';
import { StartGraph } from '../graphs/start-graph';
import { bareVocabulary, type Vocabulary } from '../graphs/vocabulary';
import { isEnabled, readRule } from '../rules/read-rule';
import { parseControl } from '../syntax/control-parser';
import { USUAL_NAMES } from '../text/parser';
import { readText, type TextGrammar } from '../text/read-text';
import { Scope } from '../text/scope';
import type { ControlItem, Item } from '../text/tree';
import { automatonFigure } from './automaton-figure';
import { graphFigure } from './graph-figure';
import { ruleFigure, typesFigure } from './rule-figure';

/** Between items, it is that of the next one. One that cannot be drawn has no nodes, and says why. */
export function figureAt({ name, text }: TextFile, offset: number): Figure | undefined {
  const diagnostics: Diagnostic[] = [];
  const source = new Source(name, text);
  const grammar = readText(source, diagnostics);
  const drawable = grammar.items.filter(({ kind }) => kind !== 'setting');
  const item =
    offset < 0
      ? (drawable.find(({ kind }) => kind === 'rule') ?? drawable.at(0))
      : (drawable.find(({ span }) => span.end >= offset) ?? drawable.at(-1));
  // An item with a syntax error is not among them, but lies between two that are.
  const gapStart = source.lineOf(grammar.items.findLast(({ span }) => span.end < offset)?.span.end ?? 0);
  const gapEnd = item && item.span.end >= offset ? source.lineOf(item.span.start) : Infinity;
  const isInGap = offset >= 0 && !(item && touches(item.span, offset));
  const fault = diagnostics.find(
    ({ range }) => isInGap && range && range.line >= gapStart && range.line <= gapEnd,
  );
  if (fault) return { title: '', nodes: [], edges: [], remark: fault.message };
  if (!item) return undefined;
  const faults: Diagnostic[] = [];
  const figure = unlessRefused(faults, () => figureOf(item, grammar, offset, faults));
  return figure && faults.length === 0
    ? figure
    : { title: item.name.text, nodes: [], edges: [], remark: faults.at(0)?.message };
}

function figureOf(
  item: Item,
  grammar: TextGrammar,
  offset: number,
  faults: Diagnostic[],
): Figure | undefined {
  const vocabulary = bareVocabulary(grammar);
  const name = item.name.text;
  const part = <Part>(parts: Parts<Part>): Part | undefined => parts.get(name)?.();
  if (item.kind === 'setting') return undefined;
  if (item.kind === 'control') return controlFigure(item, grammar, vocabulary, offset, faults);
  const drawing = part({ rule: grammar.rules, graph: grammar.graphs, types: grammar.types }[item.kind]);
  if (!drawing) return undefined;
  if (item.kind === 'types') return typesFigure(`Types: ${name}`, drawing);
  if (item.kind === 'rule') {
    const { entities } = new Scope(grammar.source, item);
    return ruleFigure(`Rule ${name}`, drawing, vocabulary, (id) => entities.has(id));
  }
  const start = new StartGraph(vocabulary);
  start.addDrawing(drawing);
  return graphFigure(`Graph ${name}`, start.build(), start, vocabulary);
}

function controlFigure(
  item: ControlItem,
  grammar: TextGrammar,
  vocabulary: Vocabulary,
  offset: number,
  faults: Diagnostic[],
): Figure | undefined {
  const name = item.name.text;
  const own = grammar.programs.get(name)?.();
  if (!own) return undefined;
  const rules = [...grammar.rules].flatMap(
    ([each, read]) =>
      unlessRefused([], () => (isEnabled(read()) ? readRule(each, read(), vocabulary) : undefined)) ?? [],
  );
  const check = (programs: Parts<typeof own>, diagnostics: Diagnostic[]): ReturnType<typeof checkPrograms> =>
    checkPrograms(
      {
        programs: new Map([...programs].map(([each, read]) => [each, read()])),
        rules,
        disabled: new Set(),
        algebra: vocabulary.algebra,
        origin: grammar.origin,
      },
      diagnostics,
    );
  // It may call the procedures of the programs that are in use with it.
  const together = grammar.settings.get('controlProgram')?.value.split(/\s+/) ?? [];
  const { main, procedures } = check(
    new Map(
      [...grammar.programs].filter(
        ([each]) => each === name || (together.includes(name) && together.includes(each)),
      ),
    ),
    faults,
  );
  if (faults.length > 0) return undefined;
  const syntax = parseControl(own.source.text.slice(0, own.span.end), own.span.start).procedures;
  const around = syntax.find((each) => each.name.span.start <= offset && offset <= each.body.span.end);
  const procedure = procedures.find(({ origin }) => origin.span?.start === around?.name.span.start) ?? main;
  const title =
    procedure === main
      ? `Control program${name === USUAL_NAMES.control ? '' : ` ${name}`}`
      : `${procedure.kind === 'recipe' ? 'Recipe' : 'Function'} ${procedure.name}`;
  return automatonFigure(title, new Positions().startOf(procedure));
}
