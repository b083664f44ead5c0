import { pageStore } from '../../foundations/lifetimes';

export type PaneName = 'side' | 'program' | 'picture' | 'data' | 'results';

interface Panels {
  readonly dialog: 'workspaces' | 'examples' | 'share' | 'shortcuts' | 'grading' | undefined;
  readonly side: 'reference' | 'learn' | undefined;
  /** The pane that fills the window. */
  readonly filled: PaneName | undefined;
  readonly isDataFolded: boolean;
}

export const usePanels = pageStore<Panels>(() => ({
  dialog: undefined,
  side: undefined,
  filled: undefined,
  isDataFolded: false,
}));

export function showDialog(dialog: Panels['dialog']): void {
  usePanels.setState({ dialog });
}

export function closeDialog(): void {
  showDialog(undefined);
}

export function toggleSide(side: Panels['side']): void {
  usePanels.setState((panels) => ({ side: panels.side === side ? undefined : side, filled: undefined }));
}

export function toggleFilled(pane: PaneName): void {
  usePanels.setState(({ filled }) => ({ filled: filled === pane ? undefined : pane }));
}

/** The class that makes the pane's element fill the window, while it should. */
export function useFilledClass(pane: PaneName): string {
  return usePanels(({ filled }) => (filled === pane ? 'filled' : ''));
}

/** Makes sure that the pane can be seen, whichever fills the window and however a phone is scrolled. */
export function revealPane(pane: PaneName): void {
  usePanels.setState(({ filled, isDataFolded }) => ({
    filled: filled === pane ? filled : undefined,
    isDataFolded: isDataFolded && pane !== 'data',
  }));
  document.querySelector(`.stack > .${pane}`)?.scrollIntoView({ block: 'nearest' });
}
