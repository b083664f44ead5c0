// A .rules file as it is written.

import type { Span } from '../../../text/diagnostic';
import type { Name } from '../syntax/control-tree';
import type { Expression, Literal } from '../syntax/expressions';
import type { Quantifier, Role } from '../syntax/prefixes';
import type { Sort } from '../syntax/sorts';

/** What stands in a node's brackets. The text of a label may be quoted, or a wildcard. */
export type Trait = { readonly span: Span; readonly role: Role | undefined } & (
  | { readonly kind: 'flag' | 'loop' | 'type' | 'verbatim'; readonly text: string }
  | { readonly kind: 'attribute'; readonly name: string; readonly value: Expression }
  | { readonly kind: 'field'; readonly name: string; readonly sort: Sort }
);

export interface NodeSyntax {
  readonly span: Span;
  /** Undefined for `_`. One with a capital and no type is a type itself, unless a node has that name. */
  readonly name: Name | undefined;
  readonly type: Name | undefined;
  readonly traits: readonly Trait[];
  /** Set if it is a constant instead. */
  readonly literal?: Literal;
}

export interface ArrowSyntax {
  readonly span: Span;
  readonly text: string;
  readonly isBackwards: boolean;
  /** The text is a label as Groove has it, with all its prefixes. */
  readonly isVerbatim: boolean;
}

export interface Chain {
  readonly kind: 'chain';
  readonly span: Span;
  readonly role: Role | undefined;
  /** Its declared nodes are the same in all start graphs. */
  readonly isShared: boolean;
  readonly nodes: readonly NodeSyntax[];
  /** One between each two nodes. */
  readonly arrows: readonly ArrowSyntax[];
}

export interface QuantifierSyntax {
  readonly kind: 'quantifier';
  readonly span: Span;
  readonly quantifier: Quantifier;
  readonly name: Name | undefined;
  readonly body: readonly Clause[];
}

export type Clause =
  | Chain
  | QuantifierSyntax
  | ({ readonly span: Span } & (
      | {
          readonly kind: 'value';
          readonly role: Role | undefined;
          readonly sort: Sort | undefined;
          readonly name: Name;
          readonly value: Expression | undefined;
        }
      | { readonly kind: 'update'; readonly owner: Name; readonly name: string; readonly value: Expression }
      | { readonly kind: 'if'; readonly value: Expression }
      | { readonly kind: 'merge' | 'together'; readonly names: readonly Name[] }
    ));

export interface RuleParameterSyntax {
  readonly name: Name;
  readonly direction: 'in' | 'out' | undefined;
  readonly sort: Sort | undefined;
}

export type Member = { readonly span: Span } & (
  | { readonly kind: 'verbatim'; readonly text: string }
  /** `prefixes` are Groove's, such as `part:out=1:`. The target of an attribute is its sort, and a flag has none. */
  | {
      readonly kind: 'declaration';
      readonly prefixes: string;
      readonly name: string;
      readonly target: Name | Sort | undefined;
    }
);

export interface TypeSyntax {
  readonly name: Name;
  readonly isAbstract: boolean;
  readonly parents: readonly Name[];
  readonly members: readonly Member[];
}

interface Named {
  readonly span: Span;
  readonly name: Name;
}

export interface DrawingItem extends Named {
  readonly kind: 'graph' | 'rule' | 'types';
  /** As Groove has them: `priority`, `remark` and so on. */
  readonly attributes: ReadonlyMap<string, string>;
  readonly parameters: readonly RuleParameterSyntax[];
  readonly types: readonly TypeSyntax[];
  readonly body: readonly Clause[];
}

export interface ControlItem extends Named {
  readonly kind: 'control';
  /** Where it stands between its braces, or the program itself if it is given as a string. */
  readonly program: Span | string;
}

export interface SettingItem extends Named {
  readonly kind: 'setting';
  readonly value: string;
}

export type Item = DrawingItem | ControlItem | SettingItem;

/** With those in its quantifiers, each after the quantifier itself. */
export function clausesIn(body: readonly Clause[]): Clause[] {
  return body.flatMap((clause) =>
    clause.kind === 'quantifier' ? [clause, ...clausesIn(clause.body)] : clause,
  );
}
