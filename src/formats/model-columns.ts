// RSF has no names for columns. The model of a folder or a jar is known by the summary at its top, and gets them back.

import type { DatasetBuilder } from './dataset';
import { JAVA_COLUMNS } from './java/model';
import { COLUMNS } from './sources/model';

const MODELS = [
  [/^(#.*\r?\n)?# [\d,]+ source files?, /, COLUMNS],
  [/^(#.*\r?\n)?# [\d,]+ class(es)? with [\d,]+ dependenc/, JAVA_COLUMNS],
] as const;

export function nameModelColumns(text: string, data: DatasetBuilder): void {
  const columns = MODELS.find(([summary]) => summary.test(text))?.[1] ?? {};
  for (const [relation, names] of Object.entries<readonly string[]>(columns))
    if (!data.columns.has(relation) && data.lists(relation).length > 0) data.columns.set(relation, names);
}
