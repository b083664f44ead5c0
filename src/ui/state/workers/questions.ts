// What the page can ask about the last run.

import type { RelationHandle } from '../../../seam/catalog';
import type { Addition, QueryAnswer } from '../../../seam/engine';
import type { Inspector } from '../../../seam/inspector';
import { caller } from '../../../session/calls';
import type { GraphSettings } from '../../../views/settings';
import type { Views } from '../../../views/views';
import { watchOpening } from '../../foundations/lifetimes';
import { Interrupted } from '../../foundations/worker-client';
import { engine, useSlowQuestions, type RemoteWorkbench } from './engine';

/** After this long a question counts as slow, and Stop can end it. */
const SLOW_QUESTION_MS = 500;

function countSlow(change: number): void {
  useSlowQuestions.setState((count) => count + change);
}

/** An answer that comes after its workspace was left is dropped, as if Stop had been pressed. */
export async function ask<Answer>(
  question: (workbench: RemoteWorkbench) => Promise<Answer>,
): Promise<Answer> {
  const isStillOpen = watchOpening();
  let isSlow = false;
  const timer = setTimeout(() => {
    isSlow = true;
    countSlow(1);
  }, SLOW_QUESTION_MS);
  try {
    const answer = await engine.call(question);
    if (!isStillOpen()) throw new Interrupted();
    return answer;
  } finally {
    clearTimeout(timer);
    if (isSlow) countSlow(-1);
  }
}

export const views = caller<Views>((call) => ask((workbench) => workbench.view(call)));
export const inspector = caller<Inspector>((call) => ask((workbench) => workbench.inspect(call)));

export function query(text: string): Promise<QueryAnswer> {
  return ask((workbench) => workbench.query(text));
}

export function filterAsCode(relation: RelationHandle, settings: GraphSettings): Promise<Addition> {
  return ask((workbench) => workbench.filterAsCode(relation, settings));
}
