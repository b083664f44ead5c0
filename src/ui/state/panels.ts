import { create } from 'zustand';

interface Panels {
  readonly dialog: 'workspaces' | 'examples' | 'share' | 'shortcuts' | undefined;
  readonly side: 'reference' | 'learn' | undefined;
}

export const usePanels = create<Panels>(() => ({ dialog: undefined, side: undefined }));

export function showDialog(dialog: Panels['dialog']): void {
  usePanels.setState({ dialog });
}

export function closeDialog(): void {
  showDialog(undefined);
}

export function toggleSide(side: Panels['side']): void {
  usePanels.setState((panels) => ({ side: panels.side === side ? undefined : side }));
}
