import { sortByCodePoint } from '../relation/universe';
import { rsfValue } from './rsf-writer';

/** What was made of a folder or an archive. */
export interface Extraction {
  readonly kind: 'sources' | 'java';
  readonly rsf: string;
  /** The source files, by their names in the model. */
  readonly files: readonly string[];
  /** One sentence on what was found. */
  readonly summary: string;
}

export type ProgressListener = (done: number, total: number) => void;

/** Gathers tuples, and writes them as sorted RSF without repeats. */
export class ModelWriter<Relation extends string> {
  private readonly lines: ReadonlyMap<Relation, Set<string>>;

  constructor(relations: readonly Relation[]) {
    this.lines = new Map(relations.map((relation) => [relation, new Set()]));
  }

  readonly add = (relation: Relation, ...values: string[]): void => {
    const written = values.map((value) => rsfValue(value) ?? rsfValue(value.replace(/["\\\s]/g, '_')));
    this.lines.get(relation)?.add([relation, ...written].join('\t'));
  };

  count(relation: Relation): number {
    return this.lines.get(relation)?.size ?? 0;
  }

  /** With `summary` as a comment in the first line. */
  toRsf(summary: string): string {
    const lines = [...this.lines.values()].flatMap((each) => sortByCodePoint([...each]));
    return [`# ${summary}`, ...lines, ''].join('\n');
  }
}
