// Runs a search so that it can be asked to end.

const LISTENING_INTERVAL_MS = 100;

interface Surroundings {
  readonly now: () => number;
  /** Resolves once the calls that are waiting for this thread have been made. */
  readonly listen: () => Promise<void>;
  readonly isEndWanted: () => boolean;
}

export async function carryOut(
  search: Generator<void, void>,
  { now, listen, isEndWanted }: Surroundings,
): Promise<void> {
  let listenedAt = now();
  while (!search.next().done) {
    if (now() - listenedAt < LISTENING_INTERVAL_MS) continue;
    await listen();
    listenedAt = now();
    if (isEndWanted()) search.return();
  }
}
