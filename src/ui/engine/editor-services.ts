import type { Remote } from 'comlink';
import type { Schema } from '../../languages/rml/services/analysis';
import type { LanguageService, Subject } from '../../languages/rml/services/service';
import { LIBRARY_FILE, PROGRAM_FILE } from '../../session/names';
import type { Workspace } from '../../workspace/workspace';
import { useEngine } from './engine';
import { WorkerClient } from './worker-client';

/** The schema that the present worker has been given. */
let given: Schema | undefined;

// A worker of its own, so that the editor keeps helping while a program runs.
const worker = new WorkerClient<LanguageService>(
  () =>
    new Worker(new URL('../../../workers/editor-services.ts', import.meta.url), {
      type: 'module',
      name: 'language',
    }),
  { lost: () => (given = undefined) },
);

/** Undefined if the service fails: the editor then just helps less. */
export function askLanguage<T>(
  ask: (service: Remote<LanguageService>) => Promise<T>,
): Promise<T | undefined> {
  const schema = useEngine.getState().summary?.schema;
  const answer = worker.call((service) => {
    if (schema && schema !== given) void service.setSchema((given = schema));
    return ask(service);
  });
  return answer.catch(() => undefined);
}

export function subjectOf(
  { program, library }: Pick<Workspace, 'program' | 'library'>,
  file = PROGRAM_FILE,
): Subject {
  return {
    texts: [
      { name: LIBRARY_FILE, text: library },
      { name: PROGRAM_FILE, text: program },
    ],
    file,
  };
}
