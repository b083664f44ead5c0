// Completion in a graph, a rule or a type.

import type { Schema } from '../../../seam/schema';
import type { Completion } from '../../../seam/service';
import { Source } from '../../../text/source';
import { IDENTIFIER } from '../syntax/expressions';
import { hasCapital, isPlainName, isWhole, labelText, WRITTEN_ROLES } from '../text/words';
import { analyse, type Analysis } from './analysis';
import { openBrackets, outsideBrackets, type Caret } from './caret';
import { GRAPH_WORDS, HEADING_WORDS, MEMBER_WORDS, RULE_WORDS } from './glossary';
import type { NameKind, Occurrence } from './occurrences';
import { keywords, named, operators, snippet } from './offers';
import { isSymbol, type Token } from './tokens';

type LabelKind = 'type' | 'flag' | 'edge' | 'attribute';

const ROLES: readonly string[] = WRITTEN_ROLES;
const SORTS = ['int', 'real', 'bool', 'string'];
const QUANTIFIERS = ['forall', 'forall+', 'exists', 'exists?'].map((word) =>
  snippet(word, `${word} {\n  $0\n}`, RULE_WORDS.get(word.slice(0, 'forall'.length))),
);
const ARROWS = [snippet('-label->', '-${1:label}-> $0'), snippet('<-label-', '<-${1:label}- $0')];

export function completeInDrawing(
  analysis: Analysis,
  caret: Caret,
  schema: Schema | undefined,
): Completion[] {
  const { statement, part, typed, within } = caret;
  const names = new Names(analysis, caret, schema);
  const last = statement.at(-1);
  const isRule = part === 'rule';
  const bracket = openBrackets(statement).find(({ index }) => isSymbol(statement[index], '['));
  const outside = outsideBrackets(statement);
  const isExpression = outside.some((token) => token.text === 'if' || isSymbol(token, '=', ':='));

  if (within || (!isExpression && outside.some((token) => isSymbol(token, '-')))) {
    const prefix = /(type|flag):#?$/.exec(
      analysis.source.text.slice(Math.max(0, typed.start - 6), typed.start),
    );
    return prefix ? names.labels(prefix[1] === 'type' ? 'type' : 'flag') : names.labels('edge');
  }
  if (isSymbol(last, '.')) return names.fieldsOf(statement.at(-2)?.text);
  const values = (): Completion[] => [...names.locals('value', 'node', 'quantifier'), ...operators(isRule)];
  if (isExpression) return values();
  if (bracket) {
    const inside = outsideBrackets(statement.slice(bracket.index + 1));
    const trait = inside.slice(inside.findLastIndex((token) => isSymbol(token, ',')) + 1);
    if (trait.some((token) => isSymbol(token, '='))) return isRule ? values() : operators(false);
    return inTrait(trait.at(-1), names, isRule);
  }
  if (isSymbol(last, ':', '#')) return names.labels('type');

  const nodes = [...names.locals('node'), ...names.labels('type').filter(({ label }) => hasCapital(label))];
  if (!last && !isRule) return [...nodes, ...keywords(GRAPH_WORDS, 'shared')];
  if (!last)
    return [...nodes, ...keywords(RULE_WORDS, ...ROLES, 'if', 'merge', 'together', ...SORTS), ...QUANTIFIERS];
  if (statement[0].text === 'merge' && statement.length === 2) return [named('keyword', 'into')];
  if (['merge', 'together'].includes(statement[0].text)) return names.locals('node');
  if (last.kind === 'arrow' || isSymbol(last, ',') || [...ROLES, 'shared'].includes(last.text)) return nodes;
  return RULE_WORDS.has(statement[0].text) && !ROLES.includes(statement[0].text) ? [] : ARROWS;
}

function inTrait(last: Token | undefined, names: Names, isRule: boolean): Completion[] {
  if (isSymbol(last, ':')) return names.labels('type');
  if (isSymbol(last, '~')) return names.labels('edge');
  if (last && SORTS.includes(last.text)) return names.labels('attribute');
  const attributes = names.labels('attribute').map((item) => ({ ...item, insert: `${item.insert} = ` }));
  return [...names.labels('flag'), ...attributes, ...(isRule && !last ? keywords(RULE_WORDS, ...ROLES) : [])];
}

export function completeInType(analysis: Analysis, caret: Caret, schema: Schema | undefined): Completion[] {
  const { statement } = caret;
  const last = statement.at(-1)?.text;
  const names = new Names(analysis, caret, schema);
  const isHeading = statement.some(({ text }) => text === 'type');
  if (last === '->' || (isHeading && ['type', 'extends', ','].includes(last ?? '')))
    return names.labels('type');
  if (isHeading) return keywords(HEADING_WORDS, 'extends');
  if (last === undefined)
    return [...keywords(MEMBER_WORDS, ...SORTS, 'flag', 'part', 'abstract'), ...names.labels('edge')];
  if (last === 'flag') return names.labels('flag');
  if (SORTS.includes(last)) return names.labels('attribute');
  return last === 'part' ? names.labels('edge') : [];
}

/** The names that are known at the cursor. */
class Names {
  private readonly occurrences: readonly Occurrence[];
  private readonly own: readonly Occurrence[];

  constructor(
    analysis: Analysis,
    private readonly caret: Caret,
    private readonly schema: Schema | undefined,
  ) {
    const { occurrences, items } = withoutStatement(analysis, caret);
    const inside = caret.item.at(-caret.statement.length - 1)?.start ?? -1;
    const span = items.find(({ span }) => span.start <= inside && inside < span.end)?.span;
    this.occurrences = occurrences;
    this.own = occurrences.filter(({ start }) => span && span.start <= start && start < span.end);
  }

  locals(...kinds: readonly NameKind[]): Completion[] {
    const { statement } = this.caret;
    const declared = kinds.flatMap((wanted) =>
      this.own
        .filter(({ kind }) => kind === wanted)
        .map(({ name, code }) => named('variable', isPlainName(name) ? name : `\`${name}\``, code)),
    );
    const justTyped = statement.filter(
      ({ text }, i) => isPlainName(text) && isSymbol(statement.at(i + 1), ':'),
    );
    return [...declared, ...justTyped.map(({ text }) => named('variable', text))];
  }

  fieldsOf(owner: string | undefined): Completion[] {
    const isQuantifier = this.own.some(({ kind, name }) => kind === 'quantifier' && name === owner);
    return isQuantifier
      ? [named('attribute', 'count', 'the number of its matches')]
      : this.labels('attribute');
  }

  labels(wanted: LabelKind): Completion[] {
    const offer = (name: string, detail: string): Completion => {
      const spelling = wanted === 'type' && !isWhole(IDENTIFIER, name) ? `'${name}'` : labelText(name);
      return named(wanted === 'type' || wanted === 'edge' ? 'relation' : 'attribute', spelling, detail);
    };
    const arity = wanted === 'edge' ? 2 : 1;
    const relations = wanted === 'attribute' ? [] : (this.schema?.relations ?? []);
    return [
      ...this.occurrences.filter(({ kind }) => kind === wanted).map(({ name }) => offer(name, wanted)),
      ...relations
        .filter(({ columns }) => columns.length === arity)
        .map(({ name }) => offer(name, 'from the data')),
    ];
  }
}

/** A half-written statement keeps its whole item from being read. So it is cut out, and the item is closed if need be. */
function withoutStatement(
  { source, code }: Analysis,
  { statement, typed, offset, depth, within }: Caret,
): Analysis {
  const { text } = source;
  const start = statement.at(0)?.start ?? within?.start ?? typed.start;
  const line = source.lineOf(offset);
  const next = code.find(
    (token) => token.start >= offset && (isSymbol(token, ';', '}') || source.lineOf(token.start) > line),
  );
  const end = next?.start ?? text.length;
  const cut = (closers: string): Analysis =>
    analyse(new Source(source.name, `${text.slice(0, start)}${closers}\n${text.slice(end)}`));
  const plain = cut('');
  return plain.items.some(({ span }) => span.start < start && start < span.end)
    ? plain
    : cut('}'.repeat(depth));
}
