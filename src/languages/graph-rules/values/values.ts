import { quoted, realText, type Sort, type Value } from '../syntax/sorts';
import type { Vertex } from './vertex';

/** A rough cost of one entry in the lists and maps here. */
const BYTES_PER_VALUE = 80;

const ERROR_TEXTS: Readonly<Record<Sort, string>> = { bool: 'NaB', int: 'NaI', real: 'NaR', string: 'NaS' };

/** The values of a run, each with one vertex. */
export class Values {
  bytes = 0;
  /** What an operation gives when it has no result: at most one for each sort. */
  readonly errors: Vertex[] = [];
  private readonly sorts: Sort[] = [];
  private readonly values: Value[] = [];
  private readonly vertices: Record<Sort, Map<Value, Vertex>> = {
    bool: new Map(),
    int: new Map(),
    real: new Map(),
    string: new Map(),
  };

  constructor(readonly hasBigNumbers: boolean) {}

  get count(): number {
    return this.values.length;
  }

  vertexOf(sort: Sort, value: Value): Vertex {
    const vertices = this.vertices[sort];
    let vertex = vertices.get(value);
    if (vertex === undefined) {
      vertex = 2 * this.values.length + 1;
      this.sorts.push(sort);
      this.values.push(value);
      vertices.set(value, vertex);
      this.bytes += BYTES_PER_VALUE + sizeOf(value);
    }
    return vertex;
  }

  errorOf(sort: Sort): Vertex {
    const known = this.errors.find((vertex) => this.sortOf(vertex) === sort);
    if (known !== undefined) return known;
    this.sorts.push(sort);
    this.errors.push(2 * this.values.length + 1);
    return 2 * this.values.push(ERROR_TEXTS[sort]) - 1;
  }

  isError(vertex: Vertex): boolean {
    return this.errors.includes(vertex);
  }

  int(count: number): Vertex {
    return this.vertexOf('int', this.hasBigNumbers ? BigInt(count) : count);
  }

  /** `text` is well formed, and for a string has no quotes. An int that is too large wraps around. */
  literal(sort: Sort, text: string): Vertex {
    if (sort === 'string') return this.vertexOf(sort, text);
    if (sort === 'bool') return this.vertexOf(sort, text === 'true');
    if (sort === 'real') return this.vertexOf(sort, Number(text));
    return this.vertexOf(sort, this.hasBigNumbers ? BigInt(text) : Number(BigInt.asIntN(32, BigInt(text))));
  }

  sortOf(vertex: Vertex): Sort {
    return this.sorts[vertex >> 1];
  }

  valueOf(vertex: Vertex): Value {
    return this.values[vertex >> 1];
  }

  /** A string is as it is, without quotes. */
  textOf(vertex: Vertex): string {
    const value = this.valueOf(vertex);
    return this.sortOf(vertex) === 'real' && typeof value === 'number' ? realText(value) : String(value);
  }

  /** As it would be written in a rule. */
  literalOf(vertex: Vertex): string {
    return this.sortOf(vertex) === 'string' ? quoted(this.textOf(vertex)) : this.textOf(vertex);
  }
}

function sizeOf(value: Value): number {
  if (typeof value === 'string') return 2 * value.length;
  return typeof value === 'bigint' ? value.toString(16).length >> 1 : 0;
}
