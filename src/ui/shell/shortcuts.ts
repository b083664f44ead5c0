import { notifyUnloaded } from '../foundations/notices';
import { EMBEDDED } from '../state/documents/navigation';
import { run, stop } from '../state/running/runner';
import { showDialog, toggleSide } from '../state/stores/panels';
import { useRun } from '../state/stores/run';
import { finishTyping } from '../state/stores/typing';

export const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.userAgent);
export const MODIFIER = IS_APPLE ? '⌘' : 'Ctrl';

interface Shortcut {
  readonly key: string;
  readonly modified: boolean;
  readonly shifted?: boolean;
  readonly does: string;
  readonly applies?: () => boolean;
  run(): void;
}

export const SHORTCUTS: readonly Shortcut[] = [
  { key: 'Enter', modified: true, does: 'Run', run: () => void run() },
  {
    key: '.',
    modified: true,
    does: 'Stop, during a run',
    applies: () => useRun.getState().phase === 'running',
    run: stop,
  },
  {
    key: 'O',
    modified: true,
    does: 'Workspaces',
    applies: () => !EMBEDDED,
    run: () => showDialog('workspaces'),
  },
  {
    key: 'S',
    modified: true,
    does: 'Share (saving is automatic)',
    applies: () => !EMBEDDED,
    run: () => showDialog('share'),
  },
  {
    key: 'Z',
    modified: true,
    does: 'Undo a removal, or a move',
    applies: isOutsideText,
    run: () => void import('../state/stores/undo-key').then(({ undoLast }) => undoLast(), notifyUnloaded),
  },
  {
    key: 'Z',
    modified: true,
    shifted: true,
    does: 'Make the move again',
    applies: isOutsideText,
    run: () => void import('../state/stores/undo-key').then(({ redoLast }) => redoLast(), notifyUnloaded),
  },
  {
    key: 'F1',
    modified: false,
    does: 'Language reference',
    applies: () => !EMBEDDED,
    run: () => toggleSide('reference'),
  },
  { key: 'F6', modified: false, does: 'Go to the next pane', run: focusNextPane },
];

function isOutsideText(): boolean {
  return !document.activeElement?.closest(
    '.editor, textarea, input:not([type=checkbox], [type=radio], [type=range])',
  );
}

function focusNextPane(): void {
  const panes = [...document.querySelectorAll('.top-bar, .pane')].filter(
    (pane) => pane.querySelector('button') && getComputedStyle(pane).visibility === 'visible',
  );
  const next = panes[(panes.findIndex((pane) => pane.contains(document.activeElement)) + 1) % panes.length];
  (
    next.querySelector<HTMLElement>('.editor [role=textbox]') ??
    next.querySelector<HTMLElement>('[aria-selected=true], button:enabled')
  )?.focus();
}

/** Listens before Monaco does, which has its own use for some of these keys. */
export function listenForShortcuts(): void {
  const listener = (event: KeyboardEvent): void => {
    const modified = event.ctrlKey || event.metaKey;
    const shortcut = SHORTCUTS.find(
      ({ key, shifted = false }) =>
        key.toLowerCase() === event.key?.toLowerCase() && shifted === event.shiftKey,
    );
    if (shortcut?.modified !== modified || event.altKey || shortcut.applies?.() === false) return;
    event.preventDefault();
    event.stopPropagation();
    finishTyping();
    shortcut.run();
  };
  addEventListener('keydown', listener, { capture: true });
}
