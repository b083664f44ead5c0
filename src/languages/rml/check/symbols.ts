import type { Span } from '../../../text/diagnostic';
import { replaceWith, type Problem, type Reporter, type Source } from '../../../text/source';
import { closest } from '../../../text/words';
import type { Name } from '../syntax/ast';
import { isKeyword, spell } from '../syntax/tokens';
import type { Procedure, Variable, VariableKind } from './program';

/** One place where a variable, procedure or attribute is named. `symbol` is the same for all places of one. */
export interface Occurrence extends Span {
  readonly source: Source;
  readonly name: string;
  readonly kind: VariableKind | 'procedure' | 'attribute';
  readonly symbol: unknown;
  readonly defines: boolean;
}

interface EarlyRead {
  readonly name: Name;
  readonly reporter: Reporter;
  readonly owner: Procedure | undefined;
}

/** The global names of a program. A name's kind is fixed from where the text first assigns or uses it. */
export class Symbols {
  readonly variables: Variable[] = [];
  readonly procedures = new Map<string, Procedure>();
  /** Names whose first assignment had an error. Their uses are not reported again. */
  readonly broken = new Set<string>();
  /** Every string or number variable that the text assigns, anywhere. */
  readonly assignedSomewhere = new Set<string>();
  /** The procedure being checked. */
  owner: Procedure | undefined;

  private readonly byName = new Map<string, Variable>();
  /** For each relation that has a definition so far, the procedures (or the main program) that hold one. */
  private readonly definers = new Map<Variable, Set<Procedure | undefined>>();
  private readonly earlyReads = new Map<Variable, EarlyRead>();

  constructor(
    given: readonly Pick<Variable, 'name' | 'kind'>[],
    readonly occurrences?: Occurrence[],
  ) {
    for (const { name, kind } of given) {
      const variable = this.add(name, kind);
      if (kind === 'relation') this.definers.set(variable, new Set());
    }
  }

  get(name: string): Variable | undefined {
    return this.byName.get(name);
  }

  namesOf(...kinds: VariableKind[]): string[] {
    return this.variables
      .filter((variable) => kinds.includes(variable.kind))
      .map((variable) => variable.name);
  }

  /** The variable `name`, made if it is new. Undefined, with an error, if it is of another kind. */
  resolve(name: Name, kind: VariableKind, defines: boolean, reporter: Reporter): Variable | undefined {
    const variable = this.byName.get(name.text) ?? this.add(name.text, kind);
    this.note(name, variable.kind, variable, defines, reporter.source);
    if (variable.kind !== kind) {
      reporter.error(name, {
        code: 'kind-changed',
        message: `${spell(name.text)} is a ${variable.kind}, and cannot also be a ${kind}.`,
        hint: 'A name keeps the kind that it had first. Choose another name here.',
      });
      return undefined;
    }
    if (kind !== 'relation') return variable;
    const definers = this.definers.get(variable);
    if (defines) this.definers.set(variable, (definers ?? new Set<Procedure | undefined>()).add(this.owner));
    else if (!definers && !this.earlyReads.has(variable))
      this.earlyReads.set(variable, { name, reporter, owner: this.owner });
    return variable;
  }

  note(
    { text, start, end }: Name,
    kind: Occurrence['kind'],
    symbol: unknown,
    defines: boolean,
    source: Source,
  ): void {
    this.occurrences?.push({ source, name: text, kind, symbol, defines, start, end });
  }

  /** Warns of relations that are read before any definition, unless another procedure defines them: that may run first. */
  reportEarlyReads(): void {
    const defined = [...this.definers.keys()].map((variable) => variable.name);
    for (const [variable, { name, reporter, owner }] of this.earlyReads) {
      const definers = [...(this.definers.get(variable) ?? [])];
      if (definers.some((definer) => definer !== owner)) continue;
      const message = `${spell(name.text)} is ${definers.length > 0 ? 'read before it is' : 'never'} defined, so it is empty`;
      reporter.warning(name, {
        code: 'undefined-relation',
        ...(definers.length > 0
          ? { message: `${message} here.`, hint: 'Assign it first, with FALSE(…) if it is to start empty.' }
          : suggest(name, message, defined, 'Assign it in the program, or give it tuples in the data.')),
      });
    }
  }

  private add(name: string, kind: VariableKind): Variable {
    const variable = { name, kind, index: this.variables.length };
    this.variables.push(variable);
    this.byName.set(name, variable);
    return variable;
  }
}

/** Ends `message` with the keyword or the candidate that `name` may be a slip for, or else gives `hint`. */
export function suggest(
  name: Name,
  message: string,
  candidates: Iterable<string>,
  hint?: string,
): Omit<Problem, 'code'> {
  const upper = name.text.toUpperCase();
  const near = closest(name.text, candidates);
  const keyword = upper !== name.text && isKeyword(upper) ? upper : undefined;
  const meant = near === undefined ? keyword : spell(near);
  return meant
    ? { message: `${message}: did you mean ${meant}?`, fixes: replaceWith(name, meant) }
    : { message: `${message}.`, hint };
}
