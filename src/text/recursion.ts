// Recursion that is not bound by JavaScript's stack, for trees as deep as a program's text can make them.

/** A function written as a generator, which makes its deep calls with `yield* deeper(…)`. */
export type Deep<Result> = Generator<Deep<unknown>, Result, unknown>;

/** Runs `call` on the heap, and gives its result or throws its error. */
export function* deeper<Result>(call: Deep<Result>): Deep<Result> {
  return (yield call) as Result;
}

export function runDeep<Result>(root: Deep<Result>): Result {
  const calls: Deep<unknown>[] = [root];
  let outcome: { value: unknown } | { error: unknown } = { value: undefined };
  for (let call = calls.at(-1); call; call = calls.at(-1)) {
    try {
      const next: IteratorResult<Deep<unknown>, unknown> = 'error' in outcome
        ? call.throw(outcome.error)
        : call.next(outcome.value);
      if (next.done) calls.pop();
      else calls.push(next.value);
      outcome = { value: next.done ? next.value : undefined };
    } catch (error) {
      calls.pop();
      outcome = { error };
    }
  }
  if ('error' in outcome) throw outcome.error;
  return outcome.value as Result;
}

/** The nodes of some trees, outer before inner and from left to right. */
export function preorder<Node>(roots: readonly Node[], childrenOf: (node: Node) => readonly Node[]): Node[] {
  const found: Node[] = [];
  const waiting = roots.toReversed();
  for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
    found.push(node);
    const children = childrenOf(node);
    for (let i = children.length - 1; i >= 0; i--) waiting.push(children[i]);
  }
  return found;
}

/** A stack overflow, or an array or string past its limit. Firefox calls the first InternalError. */
export function isEngineLimit(error: unknown): error is Error {
  return error instanceof RangeError || (error instanceof Error && error.name === 'InternalError');
}
