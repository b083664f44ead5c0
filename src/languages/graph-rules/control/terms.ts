// A control program with its names resolved. Terms that are written alike are one object.

import type { Origin } from '../grammar/grammar';
import type { Parameter, Rule } from '../rules/rule';
import type { Formula } from '../values/algebra';

/** A variable of a procedure, by its index there. */
export type Variable = number;

export interface Procedure {
  /** `main` holds the statements outside all functions and recipes. */
  readonly kind: 'function' | 'recipe' | 'main';
  readonly name: string;
  readonly origin: Origin;
  readonly priority: number;
  /** They are its first variables. */
  readonly parameters: readonly Parameter[];
  /** Their names. It grows while the body is checked. */
  readonly variables: string[];
  body: Block;
}

/** What can be called. */
export type Callee = Rule | Procedure;

/** An expression, with the variables that it reads. */
export interface Operand {
  readonly formula: Formula;
  readonly reads: readonly Variable[];
  /** Equal for equal expressions. */
  readonly text: string;
}

/** Undefined for `_`. */
export type CallArgument = { readonly input: Operand } | { readonly output: Variable } | undefined;

export interface Call {
  readonly kind: 'call';
  readonly callee: Callee;
  /** One for each parameter. */
  readonly args: readonly CallArgument[];
  /** The variables that it sets, in order. */
  readonly outputs: readonly Variable[];
}

export type TermShape =
  | Call
  | { readonly kind: 'assignment'; readonly variable: Variable; readonly value: Operand }
  | { readonly kind: 'test'; readonly value: Operand }
  /** With no branches, it is stuck. */
  | { readonly kind: 'choice'; readonly branches: readonly Block[] }
  | { readonly kind: 'if'; readonly condition: Block; readonly body: Block; readonly otherwise: Block }
  | { readonly kind: 'while' | 'until'; readonly condition: Block; readonly body: Block }
  | { readonly kind: 'star' | 'atomic'; readonly body: Block };

/** `origin` is where it was first written. */
export type Term = TermShape & { readonly id: number; readonly origin: Origin };

/** Terms in sequence. */
export type Block = readonly Term[];

/** The terms of one procedure. */
export class TermPool {
  private readonly terms = new Map<string, Term>();

  termOf(shape: TermShape, origin: Origin): Term {
    const key = `${shape.kind} ${detailsOf(shape)}`;
    const term = this.terms.get(key) ?? { ...shape, id: this.terms.size, origin };
    this.terms.set(key, term);
    return term;
  }
}

function detailsOf(shape: TermShape): string {
  const idsOf = (...blocks: readonly Block[]): string =>
    blocks.map((block) => block.map(({ id }) => id).join()).join('|');
  switch (shape.kind) {
    case 'call':
      return JSON.stringify([
        shape.callee.name,
        shape.args.map((arg) => arg && ('input' in arg ? arg.input.text : arg.output)),
      ]);
    case 'assignment':
      return `${shape.variable} ${shape.value.text}`;
    case 'test':
      return shape.value.text;
    case 'choice':
      return `${shape.branches.length} ${idsOf(...shape.branches)}`;
    case 'if':
      return idsOf(shape.condition, shape.body, shape.otherwise);
    case 'while':
    case 'until':
      return idsOf(shape.condition, shape.body);
    default:
      return idsOf(shape.body);
  }
}

export function inputsOf({ args }: Call): Variable[] {
  return args.flatMap((arg) => (arg && 'input' in arg ? arg.input.reads : []));
}
