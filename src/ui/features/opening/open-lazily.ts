// The ways into this folder, which the first screen does without.

import { recall } from '../../../workspace/storage/local';
import { fieldOf } from '../../../workspace/storage/records';
import { useOpening, watchOpening } from '../../foundations/lifetimes';
import { notifyFailure, notifyUnloaded } from '../../foundations/notices';
import { SERVED } from '../../state/documents/navigation';
import type * as Commands from './commands';

export function withOpening(command: (commands: typeof Commands) => Promise<void>): void {
  import('./commands')
    .then(command)
    .catch((error: unknown) => notifyFailure('open', 'Nothing was opened.', error));
}

export function followDiskIfServed(): void {
  const { origin } = useOpening.getState();
  const isStillOpen = watchOpening();
  if (origin === SERVED || origin === fieldOf(recall('served'), 'id'))
    import('./following-disk').then(({ followDisk }) => followDisk(isStillOpen)).catch(notifyUnloaded);
}
