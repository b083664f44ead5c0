/** What SQL's NULL is read as. Relations have no gaps, so it is a value like any other, and equals itself. */
export const NULL = 'NULL';

/** Whether the value stands for NULL or for an empty cell. */
export function isBlank(value: string): boolean {
  return value === NULL || value === '';
}
