// The parsers read characters, and drop an item that has a fault. These tokens cover any text, comments included.

import type { Span } from '../../../text/diagnostic';
import { MODIFIERS } from '../text/words';

/** The kind of item that a token is in. */
export type Part = 'none' | 'set' | 'rule' | 'graph' | 'type' | 'types' | 'control';

export interface Token extends Span {
  /** A `value` is that of a setting. A word may be in backquotes. */
  readonly kind: 'word' | 'string' | 'quoted' | 'arrow' | 'value' | 'comment' | 'symbol';
  readonly text: string;
  readonly part: Part;
  /** The braces that are open after it. */
  readonly depth: number;
}

const PARTS: readonly Part[] = ['set', 'rule', 'graph', 'type', 'types', 'control'];

const SPACE = /\s*/y;
const COMMENT = /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)/y;
const STRING = /"(?:[^"\\]|\\[^])*"|"[^\r\n]*/y;
const QUOTED = /'(?:[^'\\\r\n]|\\.)*'/y;
const VALUE = /[^;\r\n]*[^;\s]/y;
const WORD = /[\p{L}\p{N}\p{M}_$]+|`[^`\r\n]+`/uy;
const HYPHENATED_WORD = /[\p{L}\p{N}\p{M}_$]+(?:-+[\p{L}\p{N}\p{M}_$]+)*|`[^`\r\n]+`/uy;
const SYMBOL = /:=|[=!<>]=|&&|\|\||->|[^]/uy;
const FORWARD_ARROW = /-(?!>)(?:"(?:[^"\\]|\\.)*"\s*|(?:'(?:[^'\\\r\n]|\\.)*'|[^;'\r\n]){1,500}?)->/y;
const BACKWARD_ARROW = /<-(?:"(?:[^"\\]|\\.)*"\s*-|(?:'(?:[^'\\\r\n]|\\.)*'|[^;'\r\n]){1,500}?-(?=\s))/y;
/** At the start of a line, this starts an item even if the one before lacks its brace. */
const HEADING = new RegExp(
  `^(?:(?:${[...MODIFIERS.keys()].join('|')}) +)*(?:rule +[\\p{L}\`]|(?:graph|control|types)(?: +[\\p{L}\\p{N}\\p{M}_.-]+)? *\\{)`,
  'muy',
);

export function tokenize(text: string): Token[] {
  return new Tokenizer(text).all();
}

export function isSymbol(token: Token | undefined, ...texts: readonly string[]): boolean {
  return token?.kind === 'symbol' && texts.includes(token.text);
}

export function withoutBackquotes(word: string): string {
  return word.replace(/^`|`$/g, '');
}

class Tokenizer {
  private readonly tokens: Token[] = [];
  private at = 0;
  /** The items that are open. Only `types` can hold another. */
  private items: { readonly part: Part; readonly depth: number }[] = [];
  private depth = 0;
  private brackets = 0;
  private isInExpression = false;
  private expectsValue = false;

  constructor(private readonly text: string) {}

  all(): Token[] {
    for (this.skipSpace(); this.at < this.text.length; this.skipSpace()) {
      if (this.peek(HEADING)) this.leaveItems();
      const [kind, text] = this.next();
      if (kind === 'word') this.noteWord(text);
      const { part, at: start } = this;
      if (kind !== 'comment') this.expectsValue = part === 'set' && text === '=';
      if (kind === 'symbol') this.noteSymbol(text);
      this.at += text.length;
      this.tokens.push({ kind, text, part, depth: this.depth, start, end: this.at });
    }
    return this.tokens;
  }

  private get part(): Part {
    return this.items.at(-1)?.part ?? 'none';
  }

  private next(): readonly [Token['kind'], string] {
    const isInChain =
      ['rule', 'graph', 'types'].includes(this.part) &&
      this.depth > 0 &&
      this.brackets === 0 &&
      !this.isInExpression;
    const read = (kind: Token['kind'], pattern: RegExp): readonly [Token['kind'], string] | undefined => {
      const found = this.peek(pattern);
      return found ? [kind, found] : undefined;
    };
    return (
      read('comment', COMMENT) ??
      read('string', STRING) ??
      (this.expectsValue ? read('value', VALUE) : undefined) ??
      read('quoted', QUOTED) ??
      (isInChain ? (read('arrow', FORWARD_ARROW) ?? read('arrow', BACKWARD_ARROW)) : undefined) ??
      read('word', isInChain ? WORD : HYPHENATED_WORD) ?? ['symbol', this.peek(SYMBOL)]
    );
  }

  private noteWord(word: string): void {
    const part = PARTS.find((each) => each === word);
    if (part && (this.part === 'none' || (this.part === 'types' && part === 'type' && this.depth > 0)))
      this.items.push({ part, depth: this.depth });
    if (word === 'if' && this.brackets === 0) this.isInExpression = true;
  }

  private noteSymbol(symbol: string): void {
    if (symbol === '(' || symbol === '[') this.brackets++;
    if (symbol === ')' || symbol === ']') this.brackets = Math.max(0, this.brackets - 1);
    if ((symbol === '=' || symbol === ':=') && this.brackets === 0) this.isInExpression = true;
    if (!['{', '}', ';'].includes(symbol)) return;
    this.brackets = 0;
    this.isInExpression = false;
    if (symbol === '{') this.depth++;
    if (symbol === '}') this.depth = Math.max(0, this.depth - 1);
    this.items = this.items.filter(({ depth }) => depth < this.depth);
  }

  private leaveItems(): void {
    this.depth = 0;
    this.expectsValue = false;
    this.noteSymbol(';');
  }

  private skipSpace(): void {
    this.at += this.peek(SPACE).length;
  }

  private peek(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text)?.[0] ?? '';
  }
}
