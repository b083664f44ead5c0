import type { Schema } from '../../../seam/schema';
import type { Completion, Completions } from '../../../seam/service';
import { SORTS } from '../syntax/sorts';
import { MODIFIERS } from '../text/words';
import type { Analysis } from './analysis';
import { caretAt, openBrackets, type Caret } from './caret';
import { completeInControl } from './complete-control';
import { completeInDrawing, completeInType } from './complete-drawing';
import { HEADING_WORDS, SETTINGS } from './glossary';
import { keywords, named, snippet } from './offers';
import { isSymbol } from './tokens';

const ITEMS: readonly Completion[] = Object.entries({
  rule: 'rule ${1:name} {\n  $0\n}',
  graph: 'graph {\n  ${1:a}: ${2:Cell} -${3:next}-> ${4:b}: ${2:Cell};$0\n}',
  control: 'control {\n  $0\n}',
  type: 'type ${1:Cell} { $0 }',
  types: 'types ${1:name} {\n  $0\n}',
  set: 'set ${1:matchInjective} = ${2:true};',
}).map(([word, insert]) => snippet(word, insert, HEADING_WORDS.get(word)));

export function complete(analysis: Analysis, offset: number, schema: Schema | undefined): Completions {
  const caret = caretAt(analysis, offset);
  const items = offersAt(analysis, caret, schema);
  const labels = new Set<string>();
  return {
    range: analysis.source.range(caret.typed),
    items: items.filter(({ label }) => !labels.has(label) && labels.add(label)),
  };
}

function offersAt(analysis: Analysis, caret: Caret, schema: Schema | undefined): readonly Completion[] {
  const { within, part, depth, statement } = caret;
  if (within && within.kind !== 'arrow' && within.kind !== 'value') return [];
  if (part === 'set') return inSetting(analysis, caret);
  if (part === 'type') return completeInType(analysis, caret, schema);
  if (depth === 0) return inHeading(caret);
  if (part === 'control') return completeInControl(analysis, caret);
  if (part === 'types' && statement.length === 0) return keywords(HEADING_WORDS, 'type', 'abstract');
  return completeInDrawing(analysis, caret, schema);
}

function inHeading({ part, statement }: Caret): readonly Completion[] {
  const last = statement.at(-1);
  const modifiers = keywords(HEADING_WORDS, ...MODIFIERS.keys());
  if (!last) return [...ITEMS, ...modifiers, ...keywords(HEADING_WORDS, 'abstract')];
  if (part === 'none') {
    const wanted = last.text === 'abstract' ? 'type' : 'rule';
    return [...ITEMS.filter(({ label }) => label === wanted), ...(wanted === 'rule' ? modifiers : [])];
  }
  if (part !== 'rule' || last.text === 'rule' || last.text === 'priority') return [];
  if (openBrackets(statement).length === 0) return keywords(HEADING_WORDS, 'priority');
  if (isSymbol(last, '(', ',')) return keywords(HEADING_WORDS, 'in', 'out', ...SORTS);
  return ['in', 'out'].includes(last.text) ? keywords(HEADING_WORDS, ...SORTS) : [];
}

function inSetting({ source, items, callees }: Analysis, { statement, typed }: Caret): Completion[] {
  if (statement.length === 1)
    return [...SETTINGS].map(([key, { meaning }]) => ({
      label: key,
      kind: 'attribute',
      documentation: meaning,
      insert: key,
    }));
  if (!isSymbol(statement.at(2), '=')) return [];
  const { names, choices = [] } = SETTINGS.get(statement[1].text) ?? {};
  if (!names || source.text[typed.start - 1] === ':') return choices.map((choice) => named('value', choice));
  if (names === 'rule')
    return callees.flatMap(({ kind, name }) => (kind === 'rule' ? named('procedure', name) : []));
  return items.flatMap(({ kind, name }) => (kind === names ? named('value', name.text) : []));
}
