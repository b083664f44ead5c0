// The sorts of attributes, which Groove wants stated and the text form works out.

import type { Expression, Reference } from '../syntax/expressions';
import type { Sort } from '../syntax/sorts';
import { FOLDS, operatorTable } from '../values/operators';
import { sharedSort } from '../values/overloads';
import { clausesIn, type DrawingItem, type Item, type TypeSyntax } from './tree';
import { unquoted } from './words';

const OPERATORS = operatorTable(false);

/** Undefined if the sorts of its names leave it open. */
export function sortOfExpression(
  expression: Expression,
  sortOfName: (name: Reference) => Sort | undefined,
): Sort | undefined {
  if (expression.kind !== 'operation')
    return expression.kind === 'name' ? sortOfName(expression) : expression.sort;
  const sorts = expression.operands.map((operand) => sortOfExpression(operand, sortOfName));
  if (FOLDS.has(expression.operator)) return sorts.at(0) ?? expression.sort;
  const fitting = (OPERATORS.get(expression.operator) ?? []).filter(({ operands }) =>
    sorts.every((sort, i) => !sort || sort === operands[i]),
  );
  return fitting.length > 0 ? sharedSort(fitting, ({ result }) => result) : sorts.find(Boolean);
}

/** By an attribute's name: the sorts that types declare for it, and that graphs and rules give it. */
export class AttributeSorts {
  private readonly sorts = new Map<string, Set<Sort>>();
  private readonly types: readonly TypeSyntax[];

  constructor(items: readonly Item[]) {
    const drawings = items.filter((item) => 'body' in item);
    this.types = drawings.flatMap(({ types }) => types);
    for (const member of this.types.flatMap(({ members }) => members))
      if (member.kind === 'declaration' && typeof member.target === 'string')
        this.add(member.name, member.target);
    // One attribute may get its values from another.
    const rules = drawings.filter(({ kind }) => kind === 'rule');
    for (let some = drawings; some.map((item) => this.learnFrom(item)).includes(true);) some = rules;
  }

  /** Those that it may have on a node of this type. */
  of(name: string, type?: string): Sort[] {
    const above = new Set(type === undefined ? [] : [type]);
    const declared = new Set<Sort>();
    for (const each of above) {
      for (const { parents, members } of this.types.filter((candidate) => candidate.name.text === each)) {
        for (const parent of parents) above.add(parent.text);
        for (const member of members)
          if (member.kind === 'declaration' && member.name === name && typeof member.target === 'string')
            declared.add(member.target);
      }
    }
    return [...(declared.size > 0 ? declared : (this.sorts.get(name) ?? []))];
  }

  /** Returns whether there was anything new. */
  private learnFrom({ parameters, body }: DrawingItem): boolean {
    const clauses = clausesIn(body);
    const declared = [...parameters, ...clauses.filter((clause) => clause.kind === 'value')].filter(
      ({ sort }) => sort,
    );
    const values = new Map(declared.map(({ name, sort }) => [name.text, sort]));
    const sortOfName = ({ owner, name }: Reference): Sort | undefined => {
      const sorts = owner === undefined ? [values.get(name)] : this.of(name);
      return sorts.length === 1 ? sorts[0] : undefined;
    };
    let isNew = false;
    const note = (name: string, sort: Sort | undefined): void => {
      if (sort && this.add(unquoted(name), sort)) isNew = true;
    };
    for (const clause of clauses) {
      if (clause.kind === 'update') note(clause.name, sortOfExpression(clause.value, sortOfName));
      if (clause.kind !== 'chain') continue;
      for (const trait of clause.nodes.flatMap(({ traits }) => traits))
        if (trait.kind === 'attribute') note(trait.name, sortOfExpression(trait.value, sortOfName));
      clause.arrows.forEach(({ text }, i) => {
        const { literal, name } = clause.nodes[i + 1];
        note(text, literal?.sort ?? values.get(name?.text ?? ''));
      });
    }
    return isNew;
  }

  private add(name: string, sort: Sort): boolean {
    const sorts = this.sorts.get(name) ?? new Set();
    const isNew = !sorts.has(sort);
    this.sorts.set(name, sorts.add(sort));
    return isNew;
  }
}
