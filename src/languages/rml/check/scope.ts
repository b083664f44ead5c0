import type { Attribute } from '../../../relation/relation';

/** The attributes of one statement or print item. */
export class Scope {
  /** The name of each attribute. */
  readonly names: string[] = [];
  /** Columns stand in the order in which their names are first met in a term, bound there or not. */
  private readonly ranks = new Map<string, number>();
  private readonly visible = new Map<string, Attribute>();

  /** The attribute that `name` means in a term at this point. */
  use(name: string): Attribute {
    if (!this.ranks.has(name)) this.ranks.set(name, this.ranks.size);
    return this.visible.get(name) ?? this.declare(name);
  }

  /** Runs `inside` with a new attribute for each of these distinct names. */
  bind<T>(names: readonly string[], inside: (bound: Attribute[]) => T): T {
    const outer = names.map((name) => this.visible.get(name));
    const result = inside(names.map((name) => this.declare(name)));
    names.forEach((name, i) => {
      const attribute = outer[i];
      if (attribute === undefined) this.visible.delete(name);
      else this.visible.set(name, attribute);
    });
    return result;
  }

  /** The members of all lists, each once, in column order. */
  merge(lists: readonly (readonly Attribute[])[]): Attribute[] {
    const rank = (attribute: Attribute): number => this.ranks.get(this.names[attribute]) ?? 0;
    return [...new Set(lists.flat())].sort((a, b) => rank(a) - rank(b));
  }

  private declare(name: string): Attribute {
    this.visible.set(name, this.names.length);
    return this.names.push(name) - 1;
  }
}
