import type { Schema } from '../../../seam/schema';
import type { LanguageService, Subject } from '../../../seam/service';
import { caller } from '../../../session/calls';
import type { EditorServices } from '../../../session/editor-services';
import { splitArguments } from '../../../workspace/arguments';
import type { Workspace } from '../../../workspace/workspace';
import { WorkerClient } from '../../foundations/worker-client';
import { useWorkspace } from '../stores/workspace';
import { useLoadedData } from './engine';

/** The schema that the present worker has been given. */
let givenSchema: Schema | undefined;

// A worker of its own, so that the editor keeps helping while a program runs.
const worker = new WorkerClient<EditorServices>(
  () =>
    new Worker(new URL('../../../../workers/editor-services.ts', import.meta.url), {
      type: 'module',
      name: 'editor-services',
    }),
  {
    lost() {
      givenSchema = undefined;
    },
  },
);

/** For the language of the open workspace. An answer is undefined if the service lacks it or fails: the editor then helps less. */
export const services = caller<LanguageService, undefined>((call) => {
  const { language } = useWorkspace.getState();
  const schema = useLoadedData.getState().summary?.schema;
  const answer = worker.call((remote) => {
    if (schema && schema !== givenSchema) void remote.setSchema(schema);
    givenSchema = schema;
    return remote.ask(language, call);
  });
  return answer.catch(() => undefined);
});

export function subjectOf({ program, args }: Workspace, file = program[0].name): Subject {
  return { program, file, args: splitArguments(args) };
}
