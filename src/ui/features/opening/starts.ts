// How a workspace begins that is made for some data.

import type { Extraction } from '../../../formats/model-writer';
import { DEFAULT_LANGUAGE, LANGUAGE_IDS, LANGUAGES } from '../../../languages';
import { usageOf } from '../../../languages/usages';
import type { ViewSettings } from '../../../views/settings';
import { loadExample } from '../../../workspace/examples';
import { mainTextOf } from '../../../workspace/files';
import { withAddedData } from '../../../workspace/opened-files';
import { createWorkspace, type Workspace } from '../../../workspace/workspace';
import type { Batch } from './importing';
import { withoutExtension } from './programs';

/** The relation in which a model has its cycles. */
export const MAIN_RELATIONS: Readonly<Record<Extraction['kind'], string>> = {
  sources: 'Imports',
  java: 'Depends',
};

/** The example whose program suits the model of any source folder. */
const EXAMPLE_FOR_SOURCES = 'source-cycles';

const PROGRAM_FOR_JAVA = `// The classes that depend on themselves, by way of others.
OnCycle(a, b) := Depends(a, b) & TC(Depends(b, a));
PRINT ["OnCycle"] OnCycle(a, b);
`;

export function cyclesOf(kind: Extraction['kind']): ViewSettings {
  return { tab: 'graph', relation: `input:${MAIN_RELATIONS[kind]}`, graph: { cycleList: true } };
}

/** A model opens on its cycles, code on its calls, and a drawing as a graph. Other data waits for a program. */
export async function workspaceFor({ files, kind }: Batch): Promise<Workspace> {
  const [first] = files;
  const start = (program: string, view: ViewSettings, language = DEFAULT_LANGUAGE): Workspace =>
    withAddedData(
      { ...createWorkspace(first.folder ?? withoutExtension(first.name), program, '', language), view },
      files,
    );
  const reader = LANGUAGE_IDS.find((id) => LANGUAGES[id].readsCode);
  if (reader && files.some(({ code }) => code))
    return start(usageOf(reader).programForCode ?? '', { tab: 'table' }, reader);
  if (kind === 'java') return start(PROGRAM_FOR_JAVA, cyclesOf(kind));
  if (kind) return start(await loadExample(EXAMPLE_FOR_SOURCES).then(mainTextOf, () => ''), cyclesOf(kind));
  return start(
    '',
    /\.(dot|gv)$/i.test(first.name) ? { tab: 'graph', relation: 'input:Edge' } : { tab: 'text' },
  );
}
