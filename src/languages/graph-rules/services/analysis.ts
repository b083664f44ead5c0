// What the services know of one text.

import type { Source } from '../../../text/source';
import { parseControl } from '../syntax/control-parser';
import type { ProgramSyntax } from '../syntax/control-tree';
import { SyntaxFault } from '../syntax/cursor';
import { parseText } from '../text/parser';
import type { ControlItem, Item, SettingItem } from '../text/tree';
import { calleesIn, type Callee } from './callees';
import { calleeOccurrence, namesInProgram } from './control-names';
import { namesInDrawing } from './drawing-names';
import { SETTINGS } from './glossary';
import { globalName, spanAt, type Occurrence } from './occurrences';
import { tokenize, type Token } from './tokens';

export interface Analysis {
  readonly source: Source;
  readonly tokens: readonly Token[];
  /** The tokens that are no comments. */
  readonly code: readonly Token[];
  readonly items: readonly Item[];
  /** Those that are written between braces, and can be read. */
  readonly programs: ReadonlyMap<ControlItem, ProgramSyntax>;
  readonly hasSyntaxErrors: boolean;
  readonly callees: readonly Callee[];
  /** In the order of the text. */
  readonly occurrences: readonly Occurrence[];
  /** Whether no item's names are missing from them. */
  readonly hasAllNames: boolean;
}

export function analyse(source: Source): Analysis {
  const tokens = tokenize(source.text);
  const code = tokens.filter(({ kind }) => kind !== 'comment');
  const callees = calleesIn(source, code);
  const { items, faults } = parseText(source.text);
  const programs = new Map<ControlItem, ProgramSyntax>();
  let hasSyntaxErrors = faults.length > 0;
  for (const item of items) {
    if (item.kind !== 'control' || typeof item.program === 'string') continue;
    try {
      programs.set(item, parseControl(source.text.slice(0, item.program.end), item.program.start));
    } catch (error) {
      if (!(error instanceof SyntaxFault)) throw error;
      hasSyntaxErrors = true;
    }
  }

  const names = items.map((item) => {
    if (item.kind === 'setting') return namesInSetting(source, item, callees);
    if (item.kind !== 'control') return namesInDrawing(source, item);
    const program = programs.get(item);
    return program ? namesInProgram(source, item.name.text, program, callees) : [];
  });
  const all = [
    ...callees.map((callee) => calleeOccurrence(source, callee, { span: callee.nameSpan })),
    ...items.flatMap((item) => partName(source, item)),
    ...names.flatMap((some) => some ?? []),
  ].sort((a, b) => a.start - b.start);
  // In a text with faults, the tokens and the tree may claim the same place.
  const occurrences = all.filter((each, i) => i === 0 || all[i - 1].end <= each.start);
  const hasAllNames = !hasSyntaxErrors && names.every(Boolean);
  return { source, tokens, code, items, programs, hasSyntaxErrors, callees, occurrences, hasAllNames };
}

/** Whether the text gives the item its name, or it has the usual one. */
export function isNamed(source: Source, { name, span }: Item): boolean {
  return name.span.start > span.start && source.slice(name.span).replaceAll('`', '') === name.text;
}

function partName(source: Source, item: Item): Occurrence[] {
  const { kind, name } = item;
  if (kind === 'rule' || kind === 'setting' || !isNamed(source, item)) return [];
  return [{ ...globalName(kind, name.text, name.span), isDeclaration: true, code: `${kind} ${name.text}` }];
}

function namesInSetting(
  source: Source,
  { name, span }: SettingItem,
  callees: readonly Callee[],
): Occurrence[] {
  const kind = SETTINGS.get(name.text)?.names;
  if (!kind) return [];
  const words = source.text.slice(name.span.end, span.end).matchAll(/(?<![^\s="])[^\s=";:]+/g);
  return [...words].flatMap(({ 0: text, index }) => {
    const place = spanAt(name.span.end + index, text);
    if (kind !== 'rule') return globalName(kind, text, place);
    const callee = callees.find((each) => each.name === text);
    return callee ? calleeOccurrence(source, callee, { span: place }) : [];
  });
}
