import type { Inspector } from '../../languages/rml/inspection/inspector';
import type { Views } from '../../views/views';
import { engine, useEngine, type Bench } from './engine';

/** The same methods, called across threads. */
export type Asked<Api> = {
  readonly [Method in keyof Api]: Api[Method] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Result>
    : never;
};

/** Milliseconds after which a question counts as slow, and Stop can end it. */
const SLOW = 500;

function asking<Api>(
  send: (bench: Bench, method: keyof Api, args: unknown[]) => Promise<unknown>,
): Asked<Api> {
  const ask = async (method: keyof Api, args: unknown[]): Promise<unknown> => {
    let slow = false;
    const count = (change: number): void =>
      useEngine.setState(({ slowQuestions }) => ({ slowQuestions: slowQuestions + change }));
    const timer = setTimeout(() => count(Number((slow = true))), SLOW);
    try {
      return await engine.call((bench) => send(bench, method, args));
    } finally {
      clearTimeout(timer);
      if (slow) count(-1);
    }
  };
  return new Proxy({} as Asked<Api>, {
    get:
      (_, method) =>
      (...args: unknown[]) =>
        ask(method as keyof Api, args),
  });
}

export const views = asking<Views>((bench, method, args) => bench.view(method, args));
export const inspector = asking<Inspector>((bench, method, args) => bench.teach(method, args));
