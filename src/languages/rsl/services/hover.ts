import { tabulate } from '../../../seam/first-rows';
import type { RelationFacts, Schema } from '../../../seam/schema';
import type { Hover, Signature } from '../../../seam/service';
import { hasErrors } from '../../../text/diagnostic';
import { Reporter } from '../../../text/source';
import { counted } from '../../../text/words';
import { BUILT_INS } from '../check/built-ins';
import { signatureOf, type Declared } from '../check/program';
import { kindsIn, type Kind } from '../plans/branching';
import { testsIn } from '../syntax/ast';
import { tokenize, type Token } from '../syntax/lexer';
import { occurrenceAt, transcriptAt, type Analysis } from './analysis';

const KINDS: Record<Kind, string> = {
  string: 'a string',
  list: 'a string or a list',
  tree: 'a tree, which stands for all equal nodes',
  node: 'a node: one occurrence in the source',
  nodes: 'a list of nodes',
};

export function hover(
  analysis: Analysis,
  offset: number,
  schema: Schema | undefined,
  results: readonly RelationFacts[] = [],
): Hover | undefined {
  const at = occurrenceAt(analysis, offset);
  if (!at) return undefined;
  const { name, rule, transcript } = at;
  const range = analysis.source.range(at);
  const relation = transcript.scope.get(name);
  if (at.kind === 'variable') {
    const isWellFormed = !hasErrors(analysis.diagnostics);
    const kind = rule && isWellFormed ? kindsIn(testsIn(rule.left), rule).get(name) : undefined;
    return {
      range,
      code: `.${name}`,
      text: `A variable of this rule.${kind ? ` Its value is ${KINDS[kind]}.` : ''}`,
    };
  }
  if (!relation) {
    const builtIn = BUILT_INS.get(name);
    return (
      builtIn && {
        range,
        code: `${name}(${builtIn.parameters.map((each) => `.${each}`).join(', ')})`,
        text: builtIn.meaning,
      }
    );
  }

  const isData = relation.origin === 'data';
  const result = results?.find((each) => each.name === name);
  const facts = isData ? schema?.relations.find((each) => each.name === name) : result;
  const size = facts && `${counted(facts.count, 'tuple')}${isData ? '' : ' at the end of the last run'}.`;
  return {
    range,
    code: signatureOf(relation),
    text: [originOf(relation, analysis), updateOf(relation), size].filter(Boolean).join(' '),
    rows: facts && tabulate(result ?? facts),
    assigned: isData ? undefined : name,
    given: isData ? name : undefined,
  };
}

function originOf({ name, origin }: Declared, { transcripts }: Analysis): string {
  const definer = transcripts.find(({ locals }) => locals.some((each) => each.name === name));
  return origin === 'data' || !definer
    ? 'From the data.'
    : `Defined in the transcript ${definer.syntax.name.text}.`;
}

function updateOf({ update, key = [] }: Declared): string {
  const columns = `[${key.map((column) => column + 1).join(', ')}]`;
  if (update === 'insert') return '';
  return `A new tuple ${update === 'replace' ? 'replaces' : 'is unified with'} the one with its key, ${columns}.`;
}

/** From the tokens, since an atom that is being typed is not in the tree. */
export function signature(analysis: Analysis, offset: number): Signature | undefined {
  const open: { name: Token | undefined; commas: number }[] = [];
  const tokens = tokenize(new Reporter(analysis.source)).filter(({ end }) => end <= offset);
  tokens.forEach(({ text }, i) => {
    if (text === '(' || text === '[')
      open.push({ name: text === '(' ? tokens[i - 1] : undefined, commas: 0 });
    if (text === ')' || text === ']') open.pop();
    if (text === ';') open.length = 0;
    if (text === ',' && open.length > 0) open[open.length - 1].commas++;
  });
  const innermost = open.findLast(({ name }) => name);
  const name = innermost?.name?.text ?? '';
  const relation = transcriptAt(analysis, offset)?.scope.get(name);
  const builtIn = relation ? undefined : BUILT_INS.get(name);
  const parameters = relation?.types ?? builtIn?.parameters;
  return (
    innermost && parameters && { name, parameters, active: innermost.commas, documentation: builtIn?.meaning }
  );
}
