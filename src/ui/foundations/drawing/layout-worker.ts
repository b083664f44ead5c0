import { WorkerClient } from '../worker-client';
import type { layOut } from './layout';

export const layouts = new WorkerClient<{ layOut: typeof layOut }>(
  () =>
    new Worker(new URL('../../../../workers/layout.ts', import.meta.url), { type: 'module', name: 'layout' }),
);
