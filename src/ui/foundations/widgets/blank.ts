import { isBlank, NULL } from '../../../formats/null';

/** Attributes for a cell that holds NULL or nothing, which say what that means here. */
export function blankLook(value: string | undefined): {
  readonly title?: string;
  readonly 'data-blank'?: string;
} {
  if (value === undefined || !isBlank(value)) return {};
  const what = value === NULL ? 'NULL is the value "NULL"' : 'An empty cell is the value ""';
  return {
    title: `${what}. It equals itself, and is no number.`,
    'data-blank': value === NULL ? 'null' : 'empty',
  };
}
