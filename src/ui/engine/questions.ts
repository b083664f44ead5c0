// What the page can ask about the last run.

import type { RelationHandle } from '../../language/catalog';
import type { Addition, QueryAnswer } from '../../language/engine';
import type { Inspector } from '../../language/inspector';
import { caller } from '../../session/calls';
import type { GraphSettings } from '../../views/settings';
import type { Views } from '../../views/views';
import { engine, useEngine, type RemoteWorkbench } from './engine';

/** After this long a question counts as slow, and Stop can end it. */
const SLOW_QUESTION_MS = 500;

function countSlow(change: number): void {
  useEngine.setState(({ slowQuestions }) => ({ slowQuestions: slowQuestions + change }));
}

export async function ask<Answer>(
  question: (workbench: RemoteWorkbench) => Promise<Answer>,
): Promise<Answer> {
  let isSlow = false;
  const timer = setTimeout(() => {
    isSlow = true;
    countSlow(1);
  }, SLOW_QUESTION_MS);
  try {
    return await engine.call(question);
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
