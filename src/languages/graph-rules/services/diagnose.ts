// What a run would report, and as warnings what it would report with another graph, program or rule in use.

import type { Schema } from '../../../seam/schema';
import { hasErrors, type Diagnostic } from '../../../text/diagnostic';
import { groupedBy } from '../../../text/groups';
import { didYouMean } from '../../../text/hints';
import { isEngineLimit } from '../../../text/recursion';
import { replaceWith } from '../../../text/source';
import { closest } from '../../../text/words';
import { exploringOf } from '../exploration/arguments';
import { prepareSystem, type Choices } from '../exploration/system';
import { unlessRefused, type Grammar } from '../grammar/grammar';
import { wordsOf } from '../grammar/settings';
import { readText, type TextGrammar } from '../text/read-text';
import type { Item } from '../text/tree';
import { displacedGraphs } from '../workspace/displaced-graphs';
import { absentLabels } from './absent-labels';
import type { Analysis } from './analysis';
import { calleeKey } from './control-names';
import { GROOVE_ONLY_SETTINGS, SETTINGS } from './glossary';

const NOTHING: Choices = { start: [], control: [] };

/** `args` are the workspace's. */
export function diagnose(
  analysis: Analysis,
  schema: Schema | undefined,
  args: readonly string[],
): Diagnostic[] {
  const { source } = analysis;
  const found: Diagnostic[] = [];
  try {
    const grammar = readText(source, found);
    // An item that could not be read may have the names that the others use.
    if (!hasErrors(found)) found.push(...faultsInUse(grammar, analysis, schema, args));
  } catch (error) {
    if (!isEngineLimit(error)) throw error;
    const problem = { code: 'too-large', message: 'This grammar is too large or too deep to check.' };
    found.push(source.diagnose('error', { start: 0, end: 0 }, problem));
  }
  const all = [...found, ...misspeltSettings(analysis)].map((each) =>
    withFix(placed(each, analysis), analysis),
  );
  return distinct(all).sort(
    (a, b) =>
      Number(a.severity !== 'error') - Number(b.severity !== 'error') ||
      (a.range?.line ?? 0) - (b.range?.line ?? 0),
  );
}

function faultsInUse(
  grammar: TextGrammar,
  analysis: Analysis,
  schema: Schema | undefined,
  args: readonly string[],
): Diagnostic[] {
  const found: Diagnostic[] = [];
  const given = unlessRefused(found, () => exploringOf(args, grammar.origin)) ?? {};
  const isFromData = Boolean(schema?.relations.length) && !given.start;
  const choices = isFromData ? { ...given, start: [] } : given;
  const system = prepareSystem(grammar, choices, found);
  if (system) found.push(...absentLabels(analysis, system, schema));
  const spare = analysis.items.flatMap((item) => faultsOfSpare(item, grammar, analysis, choices));
  return [
    ...found,
    ...(isFromData ? displacedGraphs(grammar) : []),
    ...spare.map((fault): Diagnostic => ({ ...fault, severity: 'warning' })),
  ];
}

function faultsOf(grammar: Grammar, choices: Choices): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  prepareSystem(grammar, choices, diagnostics);
  return diagnostics;
}

/** None for an item that is in use. */
function faultsOfSpare(
  item: Item,
  grammar: TextGrammar,
  analysis: Analysis,
  { start, control }: Choices,
): Diagnostic[] {
  const name = item.name.text;
  const isChosen = (key: string, given?: readonly string[]): boolean =>
    (given ?? wordsOf(grammar.settings.get(key))).includes(name);
  const read = grammar.rules.get(name);
  let faults: Diagnostic[] = [];
  if (item.kind === 'graph' && !isChosen('startGraph', start))
    faults = faultsOf({ ...grammar, rules: new Map() }, { ...NOTHING, start: [name] });
  if (item.kind === 'control' && !isChosen('controlProgram', control))
    faults = faultsOf(grammar, { ...NOTHING, control: programsNeededBy(name, analysis) });
  if (item.kind === 'types' && !isChosen('typeGraph'))
    unlessRefused(faults, () => grammar.types.get(name)?.());
  if (item.kind === 'rule' && read && item.attributes.get('enabled') === 'false')
    faults = faultsOf({ ...grammar, rules: new Map([[name, read]]) }, { ...NOTHING, find: name }).filter(
      ({ code }) => code !== 'missing-input',
    );
  const { line, endLine } = analysis.source.range(item.span);
  return faults
    .map((fault) => placed(fault, analysis))
    .filter(({ range }) => range && line <= range.line && range.line <= endLine);
}

/** The program itself, and those whose procedures it calls. */
function programsNeededBy(name: string, { items, occurrences, callees }: Analysis): string[] {
  const needed = new Set([name]);
  for (const program of needed) {
    const span = items.find((item) => item.kind === 'control' && item.name.text === program)?.span;
    const keys = new Set(
      occurrences
        .filter(({ start }) => span && span.start <= start && start < span.end)
        .map(({ key }) => key),
    );
    for (const callee of callees)
      if (callee.program !== undefined && keys.has(calleeKey(callee))) needed.add(callee.program);
  }
  return [...needed];
}

function misspeltSettings({ items, source }: Analysis): Diagnostic[] {
  return items.flatMap(({ kind, name: { text, span } }) => {
    if (kind !== 'setting' || SETTINGS.has(text) || GROOVE_ONLY_SETTINGS.includes(text)) return [];
    return source.diagnose('warning', span, {
      code: 'unknown-setting',
      message: `The setting ${text} has no effect.`,
      hint: didYouMean(text, SETTINGS.keys()),
    });
  });
}

/** A program that is given as a string is a source of its own. Its faults are shown at its item. */
function placed(diagnostic: Diagnostic, { source, items }: Analysis): Diagnostic {
  if (diagnostic.file === source.name) return diagnostic;
  const item = items.find(
    ({ kind, name }) => kind === 'control' && diagnostic.file === `${source.name}/${name.text}.gcp`,
  );
  const { severity, code, message, hint } = diagnostic;
  return source.diagnose(severity, item?.name.span ?? { start: 0, end: 0 }, { code, message, hint });
}

/** Makes a fix of a guess at a misspelt word. */
function withFix(diagnostic: Diagnostic, { source, code }: Analysis): Diagnostic {
  const { severity, range, hint } = diagnostic;
  const likely = /^Did you mean (\S+)\?$/.exec(hint ?? '')?.[1];
  if (!likely || !range || diagnostic.fixes) return diagnostic;
  const start = source.offsetOf(range.line, range.column);
  const end = source.offsetOf(range.endLine, range.endColumn);
  const slip = code.find(
    (token) => start <= token.start && token.end <= end && closest(token.text, [likely]),
  );
  if (!slip) return diagnostic;
  return source.diagnose(severity, { start, end }, { ...diagnostic, fixes: replaceWith(slip, likely) });
}

/** Of those that say the same of one place, the first stays. */
function distinct(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const alike = groupedBy(diagnostics, ({ range, message }) => JSON.stringify([range, message]));
  return Array.from(alike.values(), ([first]) => first);
}
