import type { Schema } from '../../../seam/schema';
import type { Completion, Completions } from '../../../seam/service';
import { argumentFields, escaped } from '../../../seam/snippets';
import { Reporter } from '../../../text/source';
import { BUILT_INS } from '../check/built-ins';
import { signatureOf, TYPES, type Transcript } from '../check/program';
import { tokenize, type Token } from '../syntax/lexer';
import { transcriptAt, type Analysis } from './analysis';

const MOST_VALUES = 200;

const keyword = (label: string, insert = label): Completion => ({ label, kind: 'keyword', insert });

const TRANSCRIPT: Completion = {
  label: 'transcript',
  kind: 'snippet',
  insert: 'transcript ${1:main};\nrel ${2:result}: [string];\nbegin\n  $0\nend;\n',
};
const MATCHES: readonly Completion[] = ['expr', 'stmt'].map((category) => ({
  label: `match ${category}`,
  kind: 'snippet',
  insert: `match(%${category}, $1%)`,
}));

export function complete(analysis: Analysis, offset: number, schema: Schema | undefined): Completions {
  const { source } = analysis;
  const tokens = tokenize(new Reporter(source));
  const within = tokens.find(({ start, end }) => start < offset && offset <= end);
  const typed = within?.kind === 'string' ? within : { start: wordStart(source.text, offset), end: offset };
  const before = tokens.filter(({ kind, end }) => kind !== 'comment' && end <= typed.start);
  const transcript = transcriptAt(analysis, typed.start);
  const offer = (items: readonly Completion[]): Completions => ({ range: source.range(typed), items });

  if (within?.kind === 'comment' || (within?.kind === 'pattern' && offset < within.end)) return offer([]);
  if (within?.kind === 'string')
    return offer(valuesLike(within.text.slice(1, offset - within.start).toLowerCase(), schema));
  const statement = before.slice(before.findLastIndex(({ text }) => text === ';') + 1);
  const section = before.findLast(
    ({ text }, i) => /^(transcript|begin|end)$/.test(text) && !/^[([,]$/.test(before[i - 1]?.text ?? ''),
  );
  if (!transcript || !section || section.text === 'end') return offer([TRANSCRIPT]);
  return offer(
    section.text === 'begin'
      ? inRule(statement, transcript)
      : inDeclaration(before, statement, transcript, analysis, schema),
  );
}

function wordStart(text: string, offset: number): number {
  return (
    offset - (/\.?[\p{L}\p{N}_]*$/u.exec(text.slice(Math.max(0, offset - 200), offset))?.[0].length ?? 0)
  );
}

function valuesLike(typed: string, schema: Schema | undefined): Completion[] {
  const values =
    schema?.values?.filter((value) => value.toLowerCase().includes(typed)).slice(0, MOST_VALUES) ?? [];
  return values.map((value) => {
    const label = `"${value.replace(/["\\]/g, '\\$&')}"`;
    return { label, kind: 'value', insert: escaped(label) };
  });
}

function inDeclaration(
  before: readonly Token[],
  statement: readonly Token[],
  { scope, locals }: Transcript,
  { transcripts }: Analysis,
  schema: Schema | undefined,
): Completion[] {
  const declaring = before.findLast(({ text }) =>
    /^(transcript|rel|external|key|incremental)$/.test(text),
  )?.text;
  if (statement.some(({ text }) => text === ':')) {
    if (declaring === 'incremental') return [keyword('replace'), keyword('unify')];
    return declaring === 'key' ? [] : TYPES.map((type) => keyword(type));
  }
  const elsewhere = [
    ...transcripts.flatMap((each) => each.locals),
    ...(schema?.relations.map(({ name, columns }) => ({ name, types: columns.map(() => 'string') })) ?? []),
  ].filter(({ name }) => !scope.has(name) && /^\w+$/.test(name));
  const names: Completion[] = [];
  if (declaring === 'external')
    for (const { name, types } of elsewhere)
      names.push({ label: name, kind: 'relation', insert: `${name}: [${types.join(', ')}];` });
  if (declaring === 'key' || declaring === 'incremental')
    for (const { name } of locals) names.push({ label: name, kind: 'relation', insert: name });
  const keywords = ['rel', 'external', 'key', 'incremental', 'begin'].map((word) => keyword(word));
  return statement.length === 0 ? [...names, ...keywords] : names;
}

function inRule(statement: readonly Token[], { scope, locals }: Transcript): Completion[] {
  const isRight = statement.some(({ text }) => text === '->');
  const last = statement.at(-1)?.text;
  if (last === ')' || last === 'true')
    return (isRight ? ['and'] : ['and', 'or', '->']).map((word) => keyword(word));

  const builtIns = (wantsFunctions: boolean): Completion[] =>
    [...BUILT_INS]
      .filter(
        ([name, { role }]) =>
          (role === 'function') === wantsFunctions && !scope.has(name) && (isRight || name !== 'newatom'),
      )
      .map(([name, { parameters, meaning }]) => ({
        label: name,
        kind: 'procedure',
        documentation: meaning,
        insert: callOf(name, parameters),
      }));
  if (isAmongTerms(statement)) {
    const variables = statement.flatMap(({ kind, text, pattern }) =>
      kind === 'variable' ? text : (pattern?.variables.map(({ name }) => `.${name}`) ?? []),
    );
    return [
      ...[...new Set(variables)].map((label): Completion => ({ label, kind: 'attribute', insert: label })),
      ...builtIns(true),
    ];
  }
  const relations = [...scope.values()]
    .filter((relation) => !isRight || locals.includes(relation))
    .map((relation): Completion => ({
      label: relation.name,
      kind: 'relation',
      detail: signatureOf(relation),
      insert: callOf(
        relation.name,
        relation.types.map((_, column) => 'xyzuvw'.charAt(column) || `x${column + 1}`),
      ),
    }));
  if (isRight) return relations;
  const isFirst = statement.every(({ text }) => text === 'begin');
  return [
    ...relations,
    ...builtIns(false),
    keyword('not'),
    ...(isFirst ? [keyword('true'), ...MATCHES, keyword('end', 'end;')] : []),
  ];
}

/** Whether a bracket is open that follows a name. */
function isAmongTerms(statement: readonly Token[]): boolean {
  const open: boolean[] = [];
  statement.forEach(({ text }, i) => {
    const before = i > 0 ? statement[i - 1] : undefined;
    if (text === '(') open.push(before?.kind === 'word' && !/^(and|or|not|begin)$/.test(before.text));
    if (text === ')') open.pop();
  });
  return open.includes(true);
}

function callOf(name: string, parameters: readonly string[]): string {
  return name + argumentFields(parameters.map((each) => `.${each}`));
}
