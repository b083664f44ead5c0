// A control program as it is written.

import type { Span } from '../../../text/diagnostic';
import type { Expression } from './expressions';
import type { VariableType } from './sorts';

export interface Name {
  readonly text: string;
  readonly span: Span;
}

export type Argument = { readonly span: Span } & (
  | { readonly kind: 'out'; readonly variable: Name }
  | { readonly kind: 'wild' }
  | { readonly kind: 'in'; readonly value: Expression }
);

export interface CallSyntax {
  readonly kind: 'call';
  readonly span: Span;
  readonly name: Name;
  /** Undefined without parentheses. */
  readonly args: readonly Argument[] | undefined;
}

export interface AssignmentSyntax {
  readonly kind: 'assignment';
  readonly span: Span;
  /** Set if it also declares the variables. */
  readonly type: VariableType | undefined;
  readonly variables: readonly Name[];
  /** The right side may read as either or both. Its name decides. */
  readonly call: CallSyntax | undefined;
  readonly value: Expression | undefined;
}

export type Statement =
  | CallSyntax
  | AssignmentSyntax
  | ({ readonly span: Span } & (
      | { readonly kind: 'block' | 'choice'; readonly parts: readonly Statement[] }
      | { readonly kind: 'declaration'; readonly type: VariableType; readonly variables: readonly Name[] }
      /** `scope` is the package before `any` or `other`, and `isDeep` says that `*.` follows it. */
      | { readonly kind: 'any' | 'other'; readonly scope: string | undefined; readonly isDeep: boolean }
      | { readonly kind: 'test'; readonly value: Expression }
      | { readonly kind: 'halt' }
      | { readonly kind: 'alap' | 'star' | 'plus' | 'atomic'; readonly body: Statement }
      | { readonly kind: 'try'; readonly body: Statement; readonly otherwise: Statement | undefined }
      | {
          readonly kind: 'if';
          readonly condition: Statement;
          readonly body: Statement;
          readonly otherwise: Statement | undefined;
        }
      | {
          readonly kind: 'while' | 'until';
          readonly condition: Statement;
          readonly body: Statement;
          readonly isBodyFirst: boolean;
        }
    ));

export interface ParameterSyntax {
  readonly name: Name;
  readonly type: VariableType;
  readonly isOut: boolean;
}

export interface ProcedureSyntax {
  readonly kind: 'function' | 'recipe';
  readonly name: Name;
  readonly parameters: readonly ParameterSyntax[];
  readonly priority: number;
  readonly body: Statement;
}

export interface ProgramSyntax {
  readonly package: Name | undefined;
  readonly imports: readonly Name[];
  readonly procedures: readonly ProcedureSyntax[];
  readonly statements: readonly Statement[];
}
