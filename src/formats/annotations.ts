// What the data says about its own nodes and edges: where an edge comes from, and what a node is called.

import { NO_CODE } from '../relation/universe';
import type { Dataset } from './dataset';

/** One reason for an edge in the code that the model was made from. */
export interface EdgeCause {
  readonly kind: string;
  readonly place?: { readonly file: string; readonly line: number };
}

const IMPORT_KINDS = new Map([
  ['static', 'import'],
  ['type', 'type-only import'],
  ['dynamic', 'dynamic import'],
]);

/** For models without ImportAt, which tell the kind of an edge by the relations that have it. */
const KINDS_BY_RELATION = [
  ['TypeImport', 'type-only import'],
  ['DynamicImport', 'dynamic import'],
  ['Requires', 'require'],
  ['ReExports', 're-export'],
  ['INHERITANCE', 'inheritance'],
  ['CONTAINMENT', 'field'],
  ['CALL', 'call'],
] as const;

export function originsOf(dataset: Dataset, from: string, to: string): EdgeCause[] {
  const imports = tuplesStartingWith(dataset, 'ImportAt', [from, to], 4)
    .map(([, , line, kind]) => ({
      kind: IMPORT_KINDS.get(kind) ?? kind,
      place: { file: from, line: Number(line) },
    }))
    .sort((a, b) => a.place.line - b.place.line);
  if (imports.length > 0) return imports;
  return KINDS_BY_RELATION.filter(
    ([relation]) => tuplesStartingWith(dataset, relation, [from, to], 2).length > 0,
  ).map(([, kind]) => ({ kind }));
}

/** The label that a DOT file gives a node, as one line of plain text. */
export function nodeLabelOf(dataset: Dataset, node: string): string | undefined {
  const label = tuplesStartingWith(dataset, 'NodeLabel', [node], 2).at(0)?.[1];
  return (label && plainLabel(label, node)) || undefined;
}

export function edgeLabelsOf(dataset: Dataset, from: string, to: string): string[] {
  return tuplesStartingWith(dataset, 'EdgeLabel', [from, to], 3)
    .map(([, , label]) => plainLabel(label, `${from} → ${to}`))
    .filter(Boolean);
}

const HTML_TAG = /<\/?(table|tr|td|font|br|img|hr|vr|sub|sup|[biuos])\b[^<>]*>/gi;
const ENTITIES = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', nbsp: ' ' }));
/** The name of a field in a record, as in `<left> a | <right> b`. */
const PORT = /(?<=^|[|{])\s*<\w+>/g;

/** Graphviz writes a line break as \n, \l or \r, and the name of what is labelled as \N or \E. */
function plainLabel(label: string, name: string): string {
  const unescaped = (_: string, char: string): string => {
    if ('NE'.includes(char)) return name;
    return 'nlr'.includes(char) ? ' ' : char;
  };
  return (label.includes('|') ? label.replace(PORT, '') : label)
    .replace(HTML_TAG, ' ')
    .replace(/&(\w+);/g, (entity, word: string) => ENTITIES.get(word) ?? entity)
    .replace(/\\(.)/gs, unescaped)
    .replace(/\s+/g, ' ')
    .trim();
}

function tuplesStartingWith(
  { universe, relations }: Dataset,
  relation: string,
  start: readonly string[],
  arity: number,
): string[][] {
  const rows = relations.find(({ name }) => name === relation)?.lists.find((list) => list.arity === arity);
  const codes = start.map((value) => universe.code(value));
  if (!rows || codes.includes(NO_CODE)) return [];
  return universe.tuples(rows.after(codes)).map((rest) => [...start, ...rest]);
}
