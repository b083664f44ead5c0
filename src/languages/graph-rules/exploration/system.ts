// A grammar made ready to run: its rules, its control and its start graph, all checked.

import type { LoadedData } from '../../../formats/load';
import { hasErrors, type Diagnostic } from '../../../text/diagnostic';
import { didYouMean } from '../../../text/hints';
import { shorten } from '../../../text/source';
import { listed } from '../../../text/words';
import { determinismWarnings } from '../control/automaton';
import { checkPrograms, type Control } from '../control/check-programs';
import { Positions } from '../control/positions';
import { diagnosticAt, refuse, unlessRefused, type Grammar, type Parts } from '../grammar/grammar';
import { readSettings, wordsOf } from '../grammar/settings';
import type { Graph } from '../graphs/graph';
import { Labels } from '../graphs/labels';
import { Multiplicities } from '../graphs/multiplicities';
import { StartGraph } from '../graphs/start-graph';
import { Types } from '../graphs/types';
import type { Vocabulary } from '../graphs/vocabulary';
import { isEnabled, readRule } from '../rules/read-rule';
import type { Rule } from '../rules/rule';
import { Algebra } from '../values/algebra';
import type { Exploring } from './options';

/** What overrides the grammar's settings. */
export interface Choices extends Pick<Exploring, 'start' | 'control' | 'find'> {
  /** A model for the start graph. It replaces the grammar's own, and joins those that `start` names. */
  readonly data?: LoadedData | undefined;
}

export interface System {
  readonly vocabulary: Vocabulary;
  /** Those that are enabled, by name. */
  readonly rules: readonly Rule[];
  readonly goal: Rule | undefined;
  readonly control: Control;
  readonly positions: Positions;
  readonly start: StartGraph;
  /** The start graph at first. A run changes it. */
  readonly graph: Graph;
  /** Undefined if there is nothing to check. */
  readonly multiplicities: Multiplicities | undefined;
}

/** Undefined if an error has joined `diagnostics`. */
export function prepareSystem(
  grammar: Grammar,
  choices: Choices,
  diagnostics: Diagnostic[],
): System | undefined {
  const vocabulary = unlessRefused(diagnostics, () => vocabularyOf(grammar));
  if (!vocabulary) return undefined;
  const rules: Rule[] = [];
  const disabled = new Set<string>();
  for (const [name, read] of grammar.rules) {
    unlessRefused(diagnostics, () => {
      const drawing =
        vocabulary.settings.actionPolicies.get(name) === 'off' || grammar.disabled?.has(name)
          ? undefined
          : read();
      if (drawing && isEnabled(drawing)) rules.push(readRule(name, drawing, vocabulary));
      else disabled.add(name);
    });
  }
  const hasAllRules = !hasErrors(diagnostics);
  const goal = hasAllRules
    ? unlessRefused(diagnostics, () => goalOf(grammar, choices.find, vocabulary))
    : undefined;
  const start = unlessRefused(diagnostics, () => startGraphOf(grammar, choices, vocabulary, diagnostics));
  const programs = unlessRefused(diagnostics, () =>
    chosen(
      grammar,
      'controlProgram',
      choices.control ?? usualControl(grammar),
      grammar.programs,
      'control program',
    ),
  );
  if (!hasAllRules || !programs) return undefined;
  const control = checkPrograms(
    { programs, rules, disabled, algebra: vocabulary.algebra, origin: grammar.origin },
    diagnostics,
  );
  if (!start || hasErrors(diagnostics)) return undefined;

  const positions = new Positions();
  for (const procedure of [control.main, ...control.procedures])
    diagnostics.push(...determinismWarnings(positions.startOf(procedure)));
  const graph = start.build();
  const multiplicities = multiplicitiesOf(vocabulary);
  const breach = multiplicities?.breachAt(graph, graph.listNodes());
  if (!breach) return { vocabulary, rules, goal, control, positions, start, graph, multiplicities };
  const message = `${shorten(start.nameOf(breach.node))} ${breach.predicate}.`;
  diagnostics.push(
    diagnosticAt(
      { ...start.origins[breach.node >> 1], subject: undefined },
      { code: 'multiplicity', message },
    ),
  );
  return undefined;
}

function vocabularyOf(grammar: Grammar): Vocabulary {
  const settings = readSettings(grammar);
  const labels = new Labels();
  const drawings = [...chosen(grammar, 'typeGraph', undefined, grammar.types, 'type graph').values()];
  const types = drawings.length > 0 ? new Types(labels, drawings) : undefined;
  return { settings, labels, types, algebra: new Algebra(settings.hasBigNumbers) };
}

function multiplicitiesOf({ types, labels, algebra, settings }: Vocabulary): Multiplicities | undefined {
  const multiplicities =
    types && settings.typePolicy !== 'off' ? new Multiplicities(types, labels, algebra) : undefined;
  return multiplicities?.isEmpty ? undefined : multiplicities;
}

/** The parts with these names, or else those that a setting names. */
function chosen<Part>(
  grammar: Grammar,
  key: string,
  given: readonly string[] | undefined,
  parts: Parts<Part>,
  what: string,
): Map<string, Part> {
  const setting = grammar.settings.get(key);
  const origin = given || !setting ? grammar.origin : setting.origin;
  const read = (name: string): Part => {
    const part = parts.get(name) ?? parts.get(name.normalize());
    if (part) return part();
    return refuse(origin, 'unknown-name', `There is no ${what} ${name}.`, hintAmong(name, [...parts.keys()]));
  };
  return new Map((given ?? wordsOf(setting)).map((name) => [name, read(name)]));
}

function hintAmong(name: string, names: readonly string[]): string {
  const hint = didYouMean(name, names);
  if (hint) return hint;
  return names.length === 0
    ? 'The grammar has none.'
    : `The grammar has ${listed(names.length > 12 ? [...names.slice(0, 10), 'others'] : names)}.`;
}

function goalOf(grammar: Grammar, name: string | undefined, vocabulary: Vocabulary): Rule | undefined {
  if (name === undefined) return undefined;
  const [drawing] = chosen(grammar, '', [name], grammar.rules, 'rule').values();
  const goal = readRule(name, drawing, vocabulary);
  if (goal.parameters.some(({ direction }) => direction === 'in'))
    refuse(goal.origin, 'missing-input', `${name} needs an input, and so cannot be searched for.`);
  return goal;
}

function startGraphOf(
  grammar: Grammar,
  { start: given, data }: Choices,
  vocabulary: Vocabulary,
  diagnostics: Diagnostic[],
): StartGraph {
  const start = new StartGraph(vocabulary);
  if (data) {
    const [source] = data.sources;
    const leftOut = start.addModel(data.dataset, (tuple) => ({
      source,
      subject: `The tuple ${shorten(tuple.join(' '), 80)}`,
    }));
    const message = `Only relations of one or two columns make a graph. Left out: ${listed(leftOut)}.`;
    if (leftOut.length > 0)
      diagnostics.push(diagnosticAt({ source }, { code: 'left-out', message }, 'warning'));
  }
  const names = given ?? (data ? [] : usualStart(grammar));
  for (const drawing of chosen(grammar, 'startGraph', names, grammar.graphs, 'graph').values())
    start.addDrawing(drawing);
  if (vocabulary.types) start.checkTypes(vocabulary.types);
  return start;
}

/** Undefined if the settings decide. Older grammars that have switched control off may still name a program that is gone. */
function usualControl({ settings, programs }: Grammar): string[] | undefined {
  const isOff = settings.get('enableControl')?.value.trim() === 'false';
  return isOff && programs.size === 0 ? [] : undefined;
}

/** Undefined if the settings name the start graph. */
function usualStart({ settings, graphs, origin }: Grammar): string[] | undefined {
  if (wordsOf(settings.get('startGraph')).length > 0) return undefined;
  const names = [...graphs.keys()];
  if (names.length <= 1) return names;
  return graphs.has('start')
    ? ['start']
    : refuse(origin, 'no-start', 'No start graph is chosen.', hintAmong('', names));
}
