// The ways into opening.ts, which the first screen does without.

import { messageOf, notify } from '../state/notices';
import type * as Opening from './opening';

async function withOpening(work: (opening: typeof Opening) => Promise<void>): Promise<void> {
  try {
    await work(await import('./opening'));
  } catch (error) {
    notify({ topic: 'open', tone: 'error', text: `Nothing was opened. ${messageOf(error)}` });
  }
}

export const openFiles: typeof Opening.openFiles = (...args) =>
  withOpening((opening) => opening.openFiles(...args));
export const addData: typeof Opening.addData = (...args) =>
  withOpening((opening) => opening.addData(...args));
