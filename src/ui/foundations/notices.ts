import { onOpening, pageStore } from './lifetimes';

export interface NoticeAction {
  readonly label: string;
  run(): void;
}

export interface Notice {
  /** A newer notice with the same topic replaces this one. */
  readonly topic: string;
  readonly tone: 'info' | 'error';
  readonly text: string;
  /** Takes back what the notice reports. It gets a button, and Ctrl+Z. */
  readonly undo?: (() => void) | undefined;
  readonly actions?: readonly NoticeAction[];
  /** From 0 to 1. */
  readonly progress?: number | 'unknown';
  /** Stays until it is dismissed, as errors always do. */
  readonly sticky?: boolean;
  /** It speaks of the open workspace, and goes when another is opened. */
  readonly ofWorkspace?: boolean;
}

const LIFETIME = 8000;

export const useNotices = pageStore<{ notices: readonly Notice[] }>(() => ({ notices: [] }));

onOpening(() =>
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => !notice.ofWorkspace) })),
);

export function notify(notice: Notice): void {
  dismiss(notice.topic);
  useNotices.setState(({ notices }) => ({ notices: [...notices, notice] }));
  if (notice.tone === 'error' || notice.sticky) return;
  setTimeout(() => useNotices.getState().notices.includes(notice) && dismiss(notice.topic), LIFETIME);
}

export function notifyError(topic: string, text: string): void {
  notify({ topic, tone: 'error', text });
}

/** `outcome` is a sentence that says what has not happened. The error's message follows it. */
export function notifyFailure(topic: string, outcome: string, error: unknown): void {
  notifyError(topic, `${outcome} ${messageOf(error)}`);
}

export function offerUndo(topic: string, text: string, undo: Notice['undo']): void {
  notify({ topic, tone: 'info', sticky: true, text, undo });
}

export function dismiss(topic: string): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.topic !== topic) }));
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** For a part of the page that could not be loaded, and has no pane in which to say so. */
export function notifyUnloaded(error: unknown): void {
  const text = `A part of the page could not be shown. Your work is safe. (${messageOf(error)})`;
  notify({
    topic: 'part',
    tone: 'error',
    text,
    actions: [{ label: 'Reload', run: () => location.reload() }],
  });
}
