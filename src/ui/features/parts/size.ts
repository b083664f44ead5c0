import type { RelationInfo } from '../../../seam/catalog';
import { counted } from '../../../text/words';

/** "3 tuples", or the truth of a relation without columns. */
export function describeSize({ columns, count }: RelationInfo): string {
  return columns.length > 0 ? counted(count, 'tuple') : String(count > 0);
}
