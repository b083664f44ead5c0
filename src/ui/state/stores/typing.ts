// Text that a field holds back until the person leaves it, such as a cell of the grid.

import { flushSync } from 'react-dom';

const fields = new Set<() => void>();

/** `finish` puts what was typed into the workspace. Returns a function that takes the field off the list. */
export function holdsTyping(finish: () => void): () => void {
  fields.add(finish);
  return () => fields.delete(finish);
}

/** For what takes the workspace as it stands while the focus stays where it is: a shortcut, a reload, a dropped file. */
export function finishTyping(): void {
  // The fields are drawn again at once, so that what moves the focus next does not finish them a second time.
  flushSync(() => fields.forEach((finish) => finish()));
}
