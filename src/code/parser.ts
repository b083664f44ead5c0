// What the parsers deliver. Importing this file loads none of them.

import type { Program } from '@babel/types';
import type { Span } from '../text/diagnostic';
import type { ScriptLanguage } from './languages';

export interface SyntaxFault {
  readonly offset: number;
  readonly reason: string;
}

export const TOO_DEEP: SyntaxFault = { offset: 0, reason: 'It is nested too deeply' };

/** With a fault, there is still a tree if the parser could go on past it. */
export type ParsedScript =
  | { readonly tree: Program; readonly fault?: undefined }
  | { readonly tree?: Program; readonly fault: SyntaxFault };

export type ScriptParser = (text: string, language: ScriptLanguage, firstLine?: number) => ParsedScript;

/** A keyword or a sign. */
export interface Sign extends Span {
  readonly sign: string;
}

/** A named node of tree-sitter's tree, whose children have been converted. Comments are left out. */
export interface ConcreteNode<Part> extends Span {
  readonly type: string;
  /** Its role in its parent, or nothing. */
  readonly field: string;
  readonly parts: readonly (Part | Sign)[];
  /** Of the whole file. */
  readonly text: string;
}

/** `convert` gives what takes a node's place among the parts of its parent. The result is that for the root, or the first fault. */
export type ConcreteParser = <Part>(
  text: string,
  convert: (node: ConcreteNode<Part>) => Part,
) => Part | SyntaxFault;

export interface Parsers {
  readonly parseScript?: ScriptParser;
  readonly parsePython?: ConcreteParser;
  readonly parseJava?: ConcreteParser;
}
