// The exercises whose present answer has passed its check, by the id of the answer's workspace.

import { keysStartingWith, onChangeElsewhere, remember } from '../../../workspace/storage/local';
import { pageStore } from '../../foundations/lifetimes';

const PREFIX = 'passed.';

function storedProgress(): { readonly passed: readonly string[] } {
  return { passed: keysStartingWith(PREFIX).map((key) => key.slice(PREFIX.length)) };
}

export const useProgress = pageStore(storedProgress);

onChangeElsewhere(PREFIX, () => useProgress.setState(storedProgress()));

export function setPassed(id: string, hasPassed: boolean): void {
  const { passed } = useProgress.getState();
  if (passed.includes(id) === hasPassed) return;
  remember(PREFIX + id, hasPassed || undefined);
  useProgress.setState({ passed: hasPassed ? [...passed, id] : passed.filter((other) => other !== id) });
}
