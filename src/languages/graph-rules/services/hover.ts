import { tabulate } from '../../../seam/first-rows';
import { touches } from '../../../seam/places';
import type { Schema } from '../../../seam/schema';
import type { Hover } from '../../../seam/service';
import { counted } from '../../../text/words';
import type { Analysis } from './analysis';
import {
  CONTROL_WORDS,
  GRAPH_WORDS,
  HEADING_WORDS,
  MEMBER_WORDS,
  OPERATORS,
  RULE_WORDS,
  SETTINGS,
} from './glossary';
import { occurrenceAt, occurrencesLike, type NameKind, type Occurrence } from './occurrences';
import type { Token } from './tokens';

const KINDS: Readonly<Partial<Record<NameKind, string>>> = {
  type: 'A type.',
  edge: 'The label of an edge.',
  attribute: 'An attribute.',
  flag: 'A flag.',
  graph: 'A start graph.',
  control: 'A control program.',
  types: 'A type graph.',
};

export function hover(analysis: Analysis, offset: number, schema: Schema | undefined): Hover | undefined {
  const { source, occurrences, code } = analysis;
  const at = occurrenceAt(occurrences, offset);
  if (at) {
    const about = at.kind === 'operator' ? aboutOperator(at) : aboutName(at, occurrences, schema);
    return about && { range: source.range(at), ...about };
  }
  const word = code.find((token) => token.kind === 'word' && touches(token, offset));
  const text = word && meaningOf(word);
  return word && text ? { range: source.range(word), code: word.text, text } : undefined;
}

function aboutOperator({ name }: Occurrence): Omit<Hover, 'range'> | undefined {
  const operator = OPERATORS.get(name);
  return operator && { code: `${name}(${operator.parameters.join(', ')})`, text: operator.meaning };
}

function aboutName(
  at: Occurrence,
  occurrences: readonly Occurrence[],
  schema: Schema | undefined,
): Omit<Hover, 'range'> {
  const described = at.code ? at : occurrencesLike(occurrences, at).find(({ code }) => code);
  const isLabel = ['type', 'edge', 'flag'].includes(at.kind);
  const facts = isLabel ? schema?.relations.find(({ name }) => name === at.name) : undefined;
  const size = facts && `The data has ${counted(facts.count, 'tuple')} of it.`;
  return {
    code: described?.code ?? at.name,
    text: [described?.description ?? KINDS[at.kind], size].filter(Boolean).join(' '),
    rows: facts && tabulate(facts),
  };
}

function meaningOf({ text, part, depth }: Token): string | undefined {
  if (part === 'set') return SETTINGS.get(text)?.meaning ?? HEADING_WORDS.get(text);
  if (depth === 0) return HEADING_WORDS.get(text);
  if (part === 'rule') return RULE_WORDS.get(text);
  if (part === 'graph') return GRAPH_WORDS.get(text);
  return (part === 'control' ? CONTROL_WORDS : MEMBER_WORDS).get(text) ?? HEADING_WORDS.get(text);
}
