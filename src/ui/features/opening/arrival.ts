// Data that has been read and has yet to be placed, and the notice about it.

import { shorten } from '../../../text/source';
import { listed } from '../../../text/words';
import type { DataFile } from '../../../workspace/workspace';
import { notify, type NoticeAction } from '../../foundations/notices';
import type { Batch } from './importing';

/** What the person has asked for, where Caiman would have chosen otherwise. */
export interface Wishes {
  /** The data goes into the open workspace, whatever that is about. */
  readonly isForOpenWorkspace?: boolean;
  /** It replaces nothing. */
  readonly keepsBoth?: boolean;
}

export interface Arrival extends Batch {
  /** Other ways to read it. */
  readonly offers?: readonly NoticeAction[];
  /** Set if it comes with a program. A `new` one has never run on the workspace's data. */
  readonly program?: 'new' | 'corrected' | undefined;
  /** Opens the same once more. */
  readonly again: (wishes: Wishes) => void;
}

export function tell({ summary, offers = [] }: Arrival, remark?: string, action?: NoticeAction): void {
  const text = [summary, remark].filter(Boolean).join('\n');
  const actions = action ? [action, ...offers] : offers;
  if (text)
    notify({ topic: 'open', tone: 'info', text, actions, sticky: actions.length > 0, ofWorkspace: true });
}

/** The files of a folder go by its name. */
export function namesOf(files: readonly DataFile[]): string {
  return shorten(listed([...new Set(files.map(({ name, folder }) => folder ?? name))]), 120);
}
