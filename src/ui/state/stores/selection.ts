import type { Selection } from '../../../views/graph/details';
import { workspaceStore } from '../../foundations/lifetimes';

/** What is selected in the table, the graph and the matrix alike. */
export const useSelection = workspaceStore<{ selection: Selection | undefined }>(() => ({
  selection: undefined,
}));

export function select(selection: Selection | undefined): void {
  useSelection.setState({ selection });
}

export function useSelectedValue(): string | undefined {
  return useSelection(({ selection }) => (selection && 'node' in selection ? selection.node : undefined));
}
