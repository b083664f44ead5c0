// Which constants a program holds against which columns of its data. The check of answers tries values beside them.

export interface Column {
  readonly relation: string;
  readonly index: number;
}

/** Columns whose values meet in joins, comparisons or variables, with the constants that those values are held against. */
export interface ColumnGroup {
  readonly columns: Column[];
  readonly strings: string[];
  readonly numbers: number[];
  /** Regular expressions. */
  readonly patterns: string[];
  /** Whether any comparison in the group asks for less or greater. */
  isOrdered: boolean;
}

export interface DataUse {
  /** Strings that must be in the data, since an atom with a string outside the universe is false. */
  readonly requiredValues: readonly string[];
  readonly groups: readonly ColumnGroup[];
  /** The numbers that are compared with something other than values, such as a count of tuples. */
  readonly counts: readonly number[];
}
