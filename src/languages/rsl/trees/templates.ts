// A pattern's code, parsed in one language. Each variable is replaced by a name, and the code is put in a frame that
// makes a file of it.

import { preorder } from '../../../text/recursion';
import type { Pattern } from '../syntax/ast';
import type { Forest } from './forest';
import { BARE_EXPRESSION, BLOCK, nameIn, OPTIONAL, type Grammar, type SyntaxNode } from './grammar';
import { parseSafely } from './sources';

export type Template =
  | { readonly kind: 'variable'; readonly name: string; readonly isSequence: boolean }
  | {
      readonly kind: 'node';
      readonly label: number;
      readonly isOptional: boolean;
      readonly children: readonly Template[];
    };

const STAND_IN = /^rsl_variable_(\d+)$/;
/**
 * A variable may be an expression or a name, a statement, a block where the language wants no other statement, or a
 * parameter where that needs a type.
 */
type Spelling = 'name' | 'statement' | 'block' | 'parameter';
const MOST_SPELLINGS_TRIED = 3 ** 5;

/** Undefined if the code is not one expression, or one statement, of that language. */
export function templateOf(pattern: Pattern, grammar: Grammar, forest: Forest): Template | undefined {
  for (const spellings of spellingsToTry(pattern, grammar)) {
    const code = codeOf(pattern, spellings, grammar);
    const endings = pattern.category === 'stmt' && grammar.hasBraces ? ['', '\n;'] : [''];
    for (const [before, after] of grammar.frames[pattern.category]) {
      for (const ending of endings) {
        const node = parseWithin(grammar, before, code + ending, after);
        const template = node && new Converter(pattern, spellings, grammar, forest).root(node, code);
        if (template) return template;
      }
    }
  }
  return undefined;
}

function* spellingsToTry({ pieces, variables }: Pattern, { hasBraces }: Grammar): Generator<Spelling[]> {
  const options = variables.map(({ isSequence }, i): Spelling[] => {
    if (hasBraces && mayBeStatement(pieces[i], pieces[i + 1])) return ['name', 'statement', 'block'];
    return hasBraces && isSequence && /[(,]\s*$/.test(pieces[i]) ? ['name', 'parameter'] : ['name'];
  });
  const count = options.reduce((product, { length }) => product * length, 1);
  for (let number = 0; number < Math.min(count, MOST_SPELLINGS_TRIED); number++) {
    let rest = number;
    yield options.map((own) => {
      const choice = own[rest % own.length];
      rest = Math.floor(rest / own.length);
      return choice;
    });
  }
  if (count > MOST_SPELLINGS_TRIED)
    yield options.map((own) => (own.includes('statement') ? 'statement' : 'name'));
}

function mayBeStatement(before: string, after: string): boolean {
  return /(^|[){};:]|\b(else|do|try|catch|finally))\s*$/.test(before) && /^\s*($|[}\w])|^\s+[{(]/.test(after);
}

function codeOf({ pieces }: Pattern, spellings: readonly Spelling[], { hasBraces }: Grammar): string {
  const code = pieces.reduce((text, piece, i) => {
    const name = `rsl_variable_${i - 1}`;
    return (
      text +
      { name, statement: `${name};`, block: `{${name};}`, parameter: `${name} ${name}` }[spellings[i - 1]] +
      piece
    );
  });
  return hasBraces ? code : unindented(code.trim());
}

/** The first line starts after the comma, wherever that is. So a later `else` shows which indentation is its level. */
function unindented(code: string): string {
  const [first, ...others] = code.split(/\r\n?|\n/);
  const indentOf = (line: string): number => line.search(/\S/);
  const least = Math.min(...others.map(indentOf).filter((indent) => indent >= 0));
  const hasOwnLevel = others.some(
    (line) => indentOf(line) === least && /^\s*(else|elif|except|finally|def|class|async|@)/.test(line),
  );
  const startsBlock = first.trimEnd().endsWith(':') && indentOf(others.at(0) ?? '') === least;
  return hasOwnLevel && !startsBlock ? [first, ...others.map((line) => line.slice(least))].join('\n') : code;
}

/** The one node that covers all of `code`. */
function parseWithin(grammar: Grammar, before: string, code: string, after: string): SyntaxNode | undefined {
  const root = parseSafely(grammar, before + code + after);
  if (!('label' in root)) return undefined;
  const end = before.length + code.length;
  const isWithin = (node: SyntaxNode): boolean =>
    node !== root && node.start >= before.length && node.end <= end;
  const outermost = preorder([root], (node) => (isWithin(node) ? [] : node.children)).filter(isWithin);
  if (outermost.length !== 1) return undefined;
  const [node] = outermost;
  const rest = `${code.slice(0, node.start - before.length)}\n${code.slice(node.end - before.length)}`;
  return /^[\s();]*$/.test(rest.replace(/\/\*[^]*?\*\/|(\/\/|#).*/g, '')) ? node : undefined;
}

class Converter {
  private found = 0;

  constructor(
    private readonly pattern: Pattern,
    private readonly spellings: readonly Spelling[],
    private readonly grammar: Grammar,
    private readonly forest: Forest,
  ) {}

  /** Undefined if a variable has ended up where no node can be, as in a regular expression. */
  root(node: SyntaxNode, code: string): Template | undefined {
    // `.e;` is a statement that is an expression, and `.s` is any statement.
    const template =
      /;\s*$/.test(code) && this.spellings[0] === 'name' ? this.node(node) : this.convert(node);
    const isSequence = template.kind === 'variable' && template.isSequence;
    return this.found === this.pattern.variables.length && !isSequence ? template : undefined;
  }

  private convert(node: SyntaxNode): Template {
    const index = this.variableAt(node);
    if (index === undefined) return this.node(node);
    this.found++;
    const { name, isSequence = false } = this.pattern.variables[index];
    return { kind: 'variable', name, isSequence };
  }

  private node({ label, flags, children }: SyntaxNode): Template {
    return {
      kind: 'node',
      label: this.forest.labelId(label),
      isOptional: (flags & OPTIONAL) !== 0,
      children: children.map((child) => this.convert(child)),
    };
  }

  /** The variable that stands for all of this node, if one does. */
  private variableAt(node: SyntaxNode): number | undefined {
    const { flags, children, label } = node;
    const name = STAND_IN.exec(nameIn(node) ?? '');
    if (name) return Number(name[1]);
    const inner = children.length > 0 && children.length <= 2 ? this.variableAt(children[0]) : undefined;
    if (inner === undefined) return undefined;
    if (children.length === 2)
      return this.spellings[inner] === 'parameter' &&
        nameIn(children[0]) === nameIn(children[1]) &&
        nameIn(children[0])
        ? inner
        : undefined;
    if (flags & BARE_EXPRESSION) return inner;
    const { isSequence } = this.pattern.variables[inner];
    if (flags & BLOCK)
      return !isSequence && (!this.grammar.hasBraces || this.spellings[inner] === 'block')
        ? inner
        : undefined;
    // A name alone among the members of a class or an object, or among declarators.
    return isSequence && /^(ClassProperty|ObjectProperty|VariableDeclarator|ImportSpecifier)/.test(label)
      ? inner
      : undefined;
  }
}
