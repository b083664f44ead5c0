import { valuesInColumn } from '../formats/dataset';
import type { InputFile } from '../formats/input-file';
import type { LoadedData } from '../formats/load';
import { NO_CODE } from '../relation/universe';
import type { Column } from './data-use';

/** The schema that a program is compiled for. The values of a sample serve only for warnings. */
export interface KnownData {
  /** For each relation, the lengths that its tuples have. */
  readonly arities: ReadonlyMap<string, readonly number[]>;
  /** Source files. They are the same in every run. */
  readonly code: readonly InputFile[];
  has(value: string): boolean;
  /** Undefined if they are not known. */
  valuesIn(column: Column): readonly string[] | undefined;
}

export function knownDataOf({ dataset, code }: LoadedData): KnownData {
  const { relations, universe } = dataset;
  return {
    arities: new Map(relations.map(({ name, lists }) => [name, lists.map(({ arity }) => arity)])),
    code,
    has: (value) => universe.code(value) !== NO_CODE,
    valuesIn({ relation, index }) {
      const input = relations.find(({ name }) => name === relation);
      return input && valuesInColumn(dataset, input, index);
    },
  };
}
