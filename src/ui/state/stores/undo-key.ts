// What Ctrl+Z does outside a text field. Left to the browser, it would undo the typing in whichever field was used last.

import { workspaceStore } from '../../foundations/lifetimes';
import { dismiss, useNotices, type Notice } from '../../foundations/notices';

interface Stepper {
  /** Goes one step back, or with Shift forward. Undefined while nothing that has steps is on show. */
  readonly step: ((by: -1 | 1) => void) | undefined;
  /** The notices that were there when the last step was made. */
  readonly olderNotices: readonly Notice[];
}

export const useStepper = workspaceStore<Stepper>(() => ({ step: undefined, olderNotices: [] }));

export function noteStepMade(): void {
  useStepper.setState({ olderNotices: useNotices.getState().notices });
}

/** Takes back what was done last: a step, or what a notice offers to undo. */
export function undoLast(): void {
  const { step, olderNotices } = useStepper.getState();
  const notice = useNotices.getState().notices.findLast(({ undo }) => undo);
  if (!notice || (step && olderNotices.includes(notice))) return step?.(-1);
  dismiss(notice.topic);
  notice.undo?.();
}

export function redoLast(): void {
  useStepper.getState().step?.(1);
}
