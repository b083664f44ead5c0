import { useEffect, useEffectEvent, useState } from 'react';
import { messageOf } from '../../foundations/notices';
import { Interrupted } from '../../foundations/worker-client';
import { useRun } from '../stores/run';

export interface Answer<T> {
  /** The latest answer, which may be to an earlier question while `pending` is set. */
  readonly value?: T | undefined;
  readonly error?: string | undefined;
  readonly pending: boolean;
  /** The answer is about an earlier run, so the relations that it names are gone. */
  readonly outdated: boolean;
}

/**
 * Asks the engine about the last run, again whenever `question` (compared as JSON) or the run changes.
 * One call is under way at a time, so that questions which are outdated before their turn are never asked.
 */
export function useAnswer<T>(question: unknown, ask: () => Promise<T>): Answer<T> {
  const result = useRun((state) => state.result);
  const running = useRun((state) => state.phase === 'running');
  const key = JSON.stringify(question);
  const [answer, setAnswer] = useState<{ key?: string; result?: unknown; value?: T; error?: string }>({});
  const [turn] = useState(() => ({ free: Promise.resolve() }));
  const call = useEffectEvent(ask);

  useEffect(() => {
    if (!result || running) return undefined;
    let current = true;
    queue(turn, async () => {
      if (!current) return;
      try {
        const value = await call();
        if (useRun.getState().result === result) setAnswer({ key, result, value });
      } catch (error) {
        if (current && !(error instanceof Interrupted)) setAnswer({ key, result, error: messageOf(error) });
      }
    });
    return () => {
      current = false;
    };
  }, [key, result, running, turn]);

  return {
    value: answer.value,
    error: answer.error,
    pending: answer.key !== key || answer.result !== result,
    outdated: answer.result !== result,
  };
}

function queue(turn: { free: Promise<void> }, work: () => Promise<void>): void {
  turn.free = turn.free.then(work);
}
