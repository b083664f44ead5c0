import { deeper, runDeep, type Deep } from '../../../text/recursion';
import type { Value, Values } from './values';

/** A value of the old tuple is twice its number, and one of the new tuple is one more. That renames them apart. */
type Sided = number;

const valueOf = (term: Sided): Value => Math.floor(term / 2);
const isNew = (term: Sided): boolean => term % 2 === 1;

/**
 * The most general unifier of two tuples. It is `old` itself if it differs from that only in the names of its
 * variables, and undefined if there is none.
 */
export function unify(
  values: Values,
  old: readonly Value[],
  added: readonly Value[],
): readonly Value[] | undefined {
  const unifier = new Unifier(values);
  if (!old.every((value, i) => unifier.equate(value * 2, added[i] * 2 + 1))) return undefined;
  const result = unifier.resolveAll(old);
  return result?.every((value, i) => value === old[i]) ? old : result;
}

const CIRCULAR = new Error('a variable occurs in its own value');

class Unifier {
  /** Union-find: each term leads to one that it has been made equal to. */
  private readonly links = new Map<Sided, Sided>();
  /** Undefined while a term is being resolved. */
  private readonly resolved = new Map<Sided, Value | undefined>();
  private readonly namesTaken = new Set<Value>();

  constructor(private readonly values: Values) {}

  equate(first: Sided, second: Sided): boolean {
    const { values, links } = this;
    const waiting = [[first, second]];
    for (let pair = waiting.pop(); pair; pair = waiting.pop()) {
      const [a, b] = pair.map((term) => this.find(term));
      if (a === b || (valueOf(a) === valueOf(b) && this.isGround(a))) continue;
      // Between two variables the old one stays, and with it its name.
      if (this.isUnknown(b) && (isNew(b) || !this.isUnknown(a))) {
        links.set(b, a);
      } else if (this.isUnknown(a)) {
        links.set(a, b);
      } else {
        const [own, others] = [a, b].map((term) => values.listAt(valueOf(term))?.items);
        if (!own || own.length !== others?.length) return false;
        links.set(b, a);
        own.forEach((item, i) => waiting.push([item * 2 + (a % 2), others[i] * 2 + (b % 2)]));
      }
    }
    return true;
  }

  /** Undefined if the occurs check fails. */
  resolveAll(old: readonly Value[]): Value[] | undefined {
    this.noteNamesIn(old);
    try {
      return old.map((value) => runDeep(this.resolve(value * 2)));
    } catch (error) {
      if (error !== CIRCULAR) throw error;
      return undefined;
    }
  }

  private noteNamesIn(tuple: readonly Value[]): void {
    const seen = this.namesTaken;
    const waiting = [...tuple];
    for (let value = waiting.pop(); value !== undefined; value = waiting.pop()) {
      if (seen.has(value) || this.isGround(value * 2)) continue;
      seen.add(value);
      for (const item of this.values.listAt(value)?.items ?? []) waiting.push(item);
    }
  }

  private *resolve(given: Sided): Deep<Value> {
    const term = this.find(given);
    if (this.isGround(term)) return valueOf(term);
    const known = this.resolved.get(term);
    if (known !== undefined) return known;
    if (this.resolved.has(term)) throw CIRCULAR;
    this.resolved.set(term, undefined);
    const list = this.values.listAt(valueOf(term));
    const items: Value[] = [];
    for (const item of list?.items ?? []) items.push(yield* deeper(this.resolve(item * 2 + (term % 2))));
    const value = list ? this.values.list(items) : this.nameFor(term);
    this.resolved.set(term, value);
    return value;
  }

  /** A variable of the new tuple gets a number if the old one has its name. */
  private nameFor(variable: Sided): Value {
    const { values, namesTaken } = this;
    let name = valueOf(variable);
    const entry = values.entry(name);
    if (!isNew(variable) || entry.kind !== 'unknown') return name;
    const stem = entry.text.replace(/(?<=\D)\d+$/, '');
    for (let number = 2; namesTaken.has(name); number++) name = values.unknown(stem + number);
    namesTaken.add(name);
    return name;
  }

  private find(term: Sided): Sided {
    let root = term;
    for (let next = this.links.get(root); next !== undefined; next = this.links.get(root)) root = next;
    if (root !== term) this.links.set(term, root);
    return root;
  }

  private isUnknown(term: Sided): boolean {
    return this.values.entry(valueOf(term)).kind === 'unknown';
  }

  private isGround(term: Sided): boolean {
    return !this.isUnknown(term) && !this.values.listAt(valueOf(term))?.hasUnknowns;
  }
}
