// The prefixes of a label, such as the `del:` and `int:` of `del:int:x`.

import { refuse, type Drawing, type DrawnEdge, type DrawnNode, type Origin } from '../grammar/grammar';
import { SORTS } from './sorts';

export const ROLES = ['use', 'del', 'new', 'not', 'cnew'] as const;
export const QUANTIFIERS = ['forall', 'forallx', 'exists', 'existsx'] as const;

export type Role = (typeof ROLES)[number];
export type Quantifier = (typeof QUANTIFIERS)[number];

/** After these, more prefixes may follow. */
const MODIFIERS: readonly string[] = [...ROLES, ...QUANTIFIERS, 'abs', 'part', 'import', 'in', 'out'];

/** These say how the rest of the label is read. The empty one is a bare colon, which makes it literal. */
const FORMS = [
  ...SORTS,
  ...(['', 'rem', 'let', 'test', 'prod', 'arg', 'par', 'parin', 'parout', 'ask'] as const),
  ...(['id', 'color', 'edge', 'nested', 'or', 'sub', 'path'] as const),
];

export type Form = (typeof FORMS)[number];

const OBSOLETE: ReadonlyMap<string, string> = new Map([
  ['attr', 'Write the sort of the value: int:, real:, bool: or string:.'],
  ['pred', 'Write let: in a graph, and test: in a rule.'],
]);

const PREFIX = /^([a-z]*)(?:=([^:]*))?:/;

export interface PrefixedLabel {
  readonly role: Role | undefined;
  readonly quantifier: Quantifier | undefined;
  /** The name of a quantifier: the `q` of `forall=q:` or `new=q:`. */
  readonly level: string | undefined;
  /** Those of a type graph: `abs`, `part`, `import`, and `in` and `out` with their bounds. */
  readonly modifiers: ReadonlyMap<string, string>;
  readonly form: Form | undefined;
  /** All that follows. It still has its `type:` or `flag:`. */
  readonly text: string;
}

function readPrefixes(written: string, origin: Origin): PrefixedLabel {
  let text = written.trim();
  let role: Role | undefined;
  let quantifier: Quantifier | undefined;
  let level: string | undefined;
  let form: Form | undefined;
  const modifiers = new Map<string, string>();
  for (let found = PREFIX.exec(text); found && form === undefined; found = PREFIX.exec(text)) {
    const [prefix, word, value = ''] = found;
    form = FORMS.find((each) => each === word && (value === '' || word.startsWith('par')));
    const hint = OBSOLETE.get(word);
    if (hint) refuse(origin, 'obsolete', `${word}: is obsolete, and today's Groove refuses it too.`, hint);
    if (form === undefined && !MODIFIERS.includes(word)) break;
    text = text.slice(prefix.length);
    // Older grammars number a parameter as in `par=$1:`, from one.
    if (form !== undefined && value !== '') text = String(Number(value.replace('$', '')) - 1);
    if (form !== undefined) break;
    const asRole = ROLES.find((each) => each === word);
    const asQuantifier = QUANTIFIERS.find((each) => each === word);
    if (asRole && role && asRole !== role)
      refuse(origin, 'two-roles', `A label cannot be both ${role}: and ${asRole}:.`);
    role = asRole ?? role;
    quantifier = asQuantifier ?? quantifier;
    if (!asRole && !asQuantifier) modifiers.set(word, value);
    else if (value !== '') level = value;
  }
  return { role, quantifier, level, modifiers, form, text };
}

export interface PrefixedEdge extends DrawnEdge {
  readonly label: PrefixedLabel;
}

/** The nodes and edges of a drawing, without its remarks and empty labels. */
export function withoutRemarks(drawing: Drawing): { nodes: DrawnNode[]; edges: PrefixedEdge[] } {
  const remarks = new Set(
    drawing.edges
      .filter(({ from, to, text }) => from === to && text.trim() === 'rem:')
      .map(({ from }) => from),
  );
  const edges = drawing.edges
    .filter(({ from, to, text }) => !remarks.has(from) && !remarks.has(to) && text.trim() !== '')
    .map((edge) => ({ ...edge, label: readPrefixes(edge.text, edge.origin) }))
    .filter(({ label }) => label.form !== 'rem');
  return { nodes: drawing.nodes.filter(({ id }) => !remarks.has(id)), edges };
}
