// The way to commands.ts, which the first screen does without.

import { messageOf, notify } from '../state/notices';
import type * as Commands from './commands';

export function withOpening(command: (commands: typeof Commands) => Promise<void>): void {
  import('./commands')
    .then(command)
    .catch((error: unknown) =>
      notify({ topic: 'open', tone: 'error', text: `Nothing was opened. ${messageOf(error)}` }),
    );
}
