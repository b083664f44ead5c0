// How long the page's state lives. Every store is made here, so each has to say whether it ends with its workspace.
//
// - What belongs to the open workspace is in a `workspaceStore`, or in a component below `OfWorkspace`.
// - What belongs to a run is a field of `useRun`, which each run replaces, or an answer from `useAnswer`.
// - Only what the person expects to find in every workspace is in a `pageStore`.

import { create, type StoreApi, type UseBoundStore } from 'zustand';

type Store<State> = UseBoundStore<StoreApi<State>>;

interface Opening {
  /** Raised each time another workspace is opened; 0 before the first. */
  readonly count: number;
  /** Names the workspace in a way that survives a reload: its id, its example's id, or a digest of its link. */
  readonly origin: string;
}

export function pageStore<State>(initial: () => State): Store<State> {
  return create(initial);
}

export const useOpening = pageStore<Opening>(() => ({ count: 0, origin: '' }));

/** It goes back to `initial` whenever another workspace is opened. */
export function workspaceStore<State>(initial: () => State): Store<State> {
  const store = create(initial);
  onOpening(() => store.setState(initial(), true));
  return store;
}

/** For what belongs to the open workspace and is no store: `forget` is called whenever another one is opened. */
export function onOpening(forget: () => void): void {
  useOpening.subscribe(({ count }, before) => count !== before.count && forget());
}

/** For work that ends later. The function that is returned tells whether the workspace it began in is still open. */
export function watchOpening(): () => boolean {
  const { count } = useOpening.getState();
  return () => useOpening.getState().count === count;
}
