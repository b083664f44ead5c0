// The rules, functions and recipes that a control program can call, and the packages that they are in.

import { didYouMean } from '../../../text/hints';
import { refuse, type Origin } from '../grammar/grammar';
import type { Callee } from './terms';

/** Empty for a name outside all packages. */
export function packageOf(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf('.')));
}

export function qualified(home: string, name: string): string {
  return home ? `${home}.${name}` : name;
}

export class Callees {
  readonly all = new Map<string, Callee>();
  /** Those that a statement calls by name, which `other` leaves out. */
  readonly calledByName = new Set<Callee>();
  /** The rules that a recipe calls, which `any` leaves out. */
  readonly ingredients = new Set<Callee>();

  constructor(readonly disabled: ReadonlySet<string>) {}
}

/** The names as one program sees them. */
export class ProgramScope {
  private readonly imported = new Map<string, Callee>();

  constructor(
    private readonly callees: Callees,
    private readonly home: string,
  ) {}

  import(name: string, origin: Origin): void {
    this.imported.set(
      name.slice(name.lastIndexOf('.') + 1),
      this.callees.all.get(name) ?? this.unknown(name, origin),
    );
  }

  find(name: string): Callee | undefined {
    const { all } = this.callees;
    const found = this.imported.get(name) ?? all.get(qualified(this.home, name)) ?? all.get(name);
    return found ?? (name === name.normalize() ? undefined : this.find(name.normalize()));
  }

  resolve(name: string, origin: Origin): Callee {
    return this.find(name) ?? this.unknown(name, origin);
  }

  /** What `any` or `other` chooses among. */
  group(kind: 'any' | 'other', scope: string | undefined, isDeep: boolean): Callee[] {
    const { all, ingredients, calledByName } = this.callees;
    const imported = new Set(this.imported.values());
    const isInScope = (callee: Callee): boolean => {
      if (isDeep) return scope === undefined || callee.name.startsWith(`${scope}.`);
      return packageOf(callee.name) === (scope ?? this.home) || (scope === undefined && imported.has(callee));
    };
    return [...all.values()].filter(
      (callee) =>
        (callee.kind === 'rule'
          ? callee.role === 'transformer' && !ingredients.has(callee)
          : callee.kind === 'recipe') &&
        isInScope(callee) &&
        !(kind === 'other' && calledByName.has(callee)),
    );
  }

  private unknown(name: string, origin: Origin): never {
    if ([name, qualified(this.home, name)].some((each) => this.callees.disabled.has(each)))
      refuse(origin, 'unknown-name', `The rule ${name} is disabled.`);
    return refuse(
      origin,
      'unknown-name',
      `There is no rule, function or recipe ${name}.`,
      didYouMean(name, this.callees.all.keys()),
    );
  }
}
