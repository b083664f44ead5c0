import { sequence } from '../../../relation/space';
import { keyOfPattern, type Pattern } from '../syntax/ast';
import type { Meter } from '../tables/meter';
import { Store } from '../tables/store';
import { layoutOf } from '../tables/tuple-set';
import type { NodeId } from '../trees/forest';
import { matchAll, type Search } from '../trees/matcher';
import type { Templates } from '../trees/patterns';
import type { Values } from '../values/values';

/** The matches of a program's patterns, as relations. Rules with the same pattern share one. */
export class Matches {
  private readonly stores = new Map<string, Store>();
  private readonly searches: Search[] = [];

  constructor(
    private readonly values: Values,
    private readonly meter: Meter,
    private readonly templates: Templates,
  ) {}

  /** Its columns are the node and the variables. It is empty until `findAll`. */
  storeFor(pattern: Pattern, variables: readonly string[]): Store {
    const { values, meter } = this;
    const key = keyOfPattern(pattern);
    const known = this.stores.get(key);
    if (known) return known;

    const store = new Store(variables.length + 1, meter);
    const row = new Int32Array(store.arity);
    const layout = layoutOf(sequence(store.arity));
    this.stores.set(key, store);
    this.searches.push({
      category: pattern.category,
      templates: this.templates.get(pattern) ?? new Map(),
      found(node, bindings) {
        row[0] = values.node(node);
        variables.forEach((name, i) => {
          const bound = bindings.get(name) ?? [];
          row[i + 1] =
            typeof bound === 'number'
              ? values.node(bound)
              : values.list(bound.map((each) => values.node(each)));
        });
        store.table.insert(row, layout);
        meter.spend(1);
      },
    });
    return store;
  }

  findAll(): void {
    if (this.searches.length > 0) matchAll(this.values.forest, this.searches, () => this.meter.onProgress());
  }

  /** The nodes that a `match` pattern has matched, in the order of the sources. */
  nodesOf(pattern: Pattern): NodeId[] | undefined {
    const table = this.stores.get(keyOfPattern(pattern))?.table;
    const entries =
      table && sequence(table.length).map((row) => this.values.entry(table.cells[row * table.arity]));
    return entries && [...new Set(entries.flatMap((entry) => (entry.kind === 'node' ? entry.node : [])))];
  }
}
