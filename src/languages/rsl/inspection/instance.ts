// A branch with values for some of its slots, in words.

import type { Claim } from '../../../seam/inspector';
import { placeIn } from '../../../seam/places';
import type { Span } from '../../../text/diagnostic';
import { shorten } from '../../../text/source';
import { ANY, type AtomLiteral, type Branch, type Slot } from '../plans/branch';
import { allTerms, variablesAmong, type Condition, type Pattern } from '../syntax/ast';
import { describe } from '../values/text';
import type { Value, Values } from '../values/values';

const MOST_CHARACTERS = 240;

export class Instance {
  /** Without `known`, all slots have values. */
  constructor(
    private readonly values: Values,
    readonly branch: Branch,
    private readonly slots: Int32Array,
    private readonly known?: ReadonlySet<Slot>,
  ) {}

  valueOf(slot: Slot): Value | undefined {
    return slot === ANY || this.known?.has(slot) === false ? undefined : this.slots[slot];
  }

  tupleOf({ slots }: AtomLiteral): (Value | undefined)[] {
    return slots.map((slot) => this.valueOf(slot));
  }

  /** As it is written, with its variables replaced by their values. */
  text(syntax: Condition | Pattern): string {
    const { source } = this.branch.rule;
    if (syntax.kind === 'pattern')
      return shorten(`match(${source.slice(syntax).replace(/\s+/g, ' ')})`, MOST_CHARACTERS);
    if (syntax.kind !== 'test')
      return `(${syntax.parts.map((part) => this.text(part)).join(` ${syntax.kind} `)})`;
    const { atom } = syntax;
    let text = syntax.isNegated ? 'not ' : '';
    let at = atom.start;
    for (const { name, start, end } of variablesAmong(allTerms(atom.args))) {
      const value = this.valueOf(this.branch.variables.indexOf(name));
      if (value === undefined || start < at) continue;
      text += source.slice({ start: at, end: start }) + describe(this.values, value);
      at = end;
    }
    return shorten((text + source.slice({ start: at, end: atom.end })).replace(/\s+/g, ' '), MOST_CHARACTERS);
  }

  place(span: Span = this.branch.rule): Claim['place'] {
    return placeIn(this.branch.rule.source, span);
  }

  get ruleName(): string {
    const { source, start } = this.branch.rule;
    return `the rule on line ${source.lineOf(start)}`;
  }
}
