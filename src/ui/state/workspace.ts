import { create } from 'zustand';
import { WELCOME } from '../../workspace/welcome';
import type { ViewState, Workspace } from '../../workspace/workspace';

export const useWorkspace = create<Workspace>(() => WELCOME);

export function changeView(change: Partial<ViewState>): void {
  useWorkspace.setState(({ view }) => ({ view: { ...view, ...change } }));
}
