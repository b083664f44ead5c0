// What a parser of another language has to deliver.

import type { CodeLanguage } from '../../../code/languages';
import type { SyntaxFault } from '../../../code/parser';
import type { Category } from '../syntax/ast';

export const EXPRESSION = 1;
export const STATEMENT = 2;
/** A type annotation, a modifier or a decorator. A pattern that leaves it out matches all the same. */
export const OPTIONAL = 4;
/** A function or a class: its code does not run where it stands. */
export const FUNCTION = 8;
/** Its statements follow each other. */
export const BLOCK = 16;
/** A statement that is only an expression, which is its first child. */
export const BARE_EXPRESSION = 32;
/** It needs brackets to be an operand. */
export const LOOSE = 64;
/** A name where it is declared. */
export const BINDER = 128;

export const LEXICAL_TYPES = ['none', 'int', 'real', 'string', 'bool', 'id'] as const;
export type LexicalType = (typeof LEXICAL_TYPES)[number];

/** A node of a parse tree, without comments and redundant brackets. */
export interface SyntaxNode {
  /** Two nodes are equal trees if their labels and their children are equal. */
  readonly label: string;
  readonly start: number;
  readonly end: number;
  /** A sum of the constants above. */
  flags: number;
  readonly lexicalType: LexicalType;
  readonly children: readonly SyntaxNode[];
}

export interface Grammar {
  readonly title: string;
  parse(text: string): SyntaxNode | SyntaxFault;
  /** Texts to put before and after a pattern's code, to make a file of it. They are tried in order. */
  readonly frames: Record<Category, readonly (readonly [string, string])[]>;
  /** Whether blocks stand in braces, and statements end with semicolons. */
  readonly hasBraces: boolean;
}

export type Grammars = Partial<Record<CodeLanguage, Grammar>>;

const NAME = 'name ';

/** Names and literals have the same labels in every language. */
export function token(lexicalType: LexicalType, text: string, start: number, end: number): SyntaxNode {
  const label = lexicalType === 'id' ? NAME + text : `${lexicalType} ${text}`;
  return { label, start, end, flags: 0, lexicalType, children: [] };
}

export function nameIn({ label, lexicalType }: SyntaxNode): string | undefined {
  return lexicalType === 'id' ? label.slice(NAME.length) : undefined;
}
