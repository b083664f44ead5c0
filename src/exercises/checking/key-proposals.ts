import type { InputFile } from '../../formats/input-file';
import { findKeys, type FoundKey } from '../../formats/key-finding';
import { describeKey } from '../../formats/keys';
import { loadAnyData } from '../../formats/load-any';

export interface KeyProposal extends FoundKey {
  readonly description: string;
}

/** The keys and foreign keys that an exercise's data satisfies, for its teacher to choose from. */
export async function proposeKeys(files: readonly InputFile[]): Promise<KeyProposal[]> {
  const { dataset } = await loadAnyData(files);
  const namesOf = (relation: string) => dataset.relations.find(({ name }) => name === relation)?.columns;
  return findKeys(dataset).map((found) => ({ ...found, description: describeKey(found.key, namesOf) }));
}
