import { replaceWith } from '../../../text/source';
import type { Atom, Constant, ConstantList, Term, Unknown } from './ast';
import { isComparison } from './habits';
import { unquoted, type Token } from './lexer';
import type { TokenReader } from './reader';

export function readAtom(reader: TokenReader): Atom {
  // In `.a < .b`, it is the sign that tells what is meant.
  if (isComparison(reader.peek(1))) reader.next();
  const name = reader.name('the name of a relation');
  reader.expect('(', `( after ${name.text}`);
  const args = reader.listUpTo(')', () => readTerm(reader), 'a comma or )');
  return { kind: 'atom', name, args, ...reader.spanFrom(name) };
}

function readTerm(reader: TokenReader): Term {
  const token = reader.current;
  const { start, end, text } = token;
  if (text === '[') return readConstantList(reader) ?? readList(reader);
  if (token.kind === 'word' && reader.sees('(', 1))
    return { ...reader.nested(() => readAtom(reader)), kind: 'call' };
  if (token.kind === 'variable' && text.startsWith('..'))
    reader.fail(token, {
      code: 'sequence-outside-pattern',
      message: `Outside a pattern, the list is ${text.slice(1)}, with one dot.`,
      fixes: replaceWith(token, text.slice(1)),
    });

  let term: Term | undefined = token.pattern ?? constantOf(token);
  if (token.kind === 'variable') term = { kind: 'variable', name: text.slice(1), start, end };
  if (text === '_') term = { kind: 'wildcard', start, end };
  if (!term) reader.expected('a term, such as .x, a word or a list');
  reader.next();
  return term;
}

function constantOf(token: Token): Constant | Unknown | undefined {
  const { kind, text, start, end } = token;
  if (kind === 'word') return { kind: 'constant', text, isQuoted: false, start, end };
  if (kind === 'string') return { kind: 'constant', text: unquoted(token), isQuoted: true, start, end };
  return kind === 'unknown' ? { kind, text, start, end } : undefined;
}

function readList(reader: TokenReader): Term {
  const open = reader.next();
  const items = reader.nested(() => reader.listUpTo(']', () => readTerm(reader), 'a comma or ]'));
  return { kind: 'list', items, ...reader.spanFrom(open) };
}

/** Reads nothing, unless what follows is a well-formed list of constants. */
function readConstantList(reader: TokenReader): ConstantList | undefined {
  const open = reader.current;
  const postfix: ConstantList['postfix'][number][] = [];
  /** For each list that is open, its items so far. */
  const counts: number[] = [];
  for (let ahead = 0, expectsItem = true; ; ahead++) {
    const token = reader.peek(ahead);
    const constant = constantOf(token);
    if (token.text === '[' && expectsItem) {
      counts.push(0);
    } else if (token.text === ',' && !expectsItem) {
      expectsItem = true;
    } else if (token.text === ']' ? !reader.sees(',', ahead - 1) : constant && expectsItem) {
      postfix.push(constant ?? counts.pop() ?? 0);
      if (counts.length === 0) {
        reader.at += ahead + 1;
        return { kind: 'constantList', postfix, ...reader.spanFrom(open) };
      }
      counts[counts.length - 1]++;
      expectsItem = false;
    } else {
      return undefined;
    }
  }
}
