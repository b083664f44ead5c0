// A run that is under way is noted in localStorage. If it hangs or crashes the tab, the note is still there after a
// reload, and the program is not started again unasked.

import { recall, remember } from '../../../workspace/storage/local';
import { useOpening } from '../../foundations/lifetimes';

/** The note that was made last. An earlier run of the same workspace must not take it away. */
let latest: { readonly key: string } | undefined;

function keyOfOpenWorkspace(): string {
  return `unfinished.${useOpening.getState().origin}`;
}

export function lastRunUnfinished(): boolean {
  return recall(keyOfOpenWorkspace()) !== undefined;
}

/** Returns a function that takes the note away, for when the run has shown itself harmless. */
export function noteRunStarted(): () => void {
  const note = { key: keyOfOpenWorkspace() };
  latest = note;
  remember(note.key, true);
  return () => {
    const isSuperseded = latest !== note && latest?.key === note.key;
    if (!isSuperseded) remember(note.key, undefined);
  };
}
