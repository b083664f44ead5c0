import { expose } from 'comlink';

/**
 * Exposes `api` to the page. The worker also takes a Web Lock and never releases it. A browser that kills a worker
 * sends no event, but it does free the lock, and the page waits for that.
 */
export function serve(api: object): void {
  expose(api);
  const lock = `caiman-worker-${Math.random()}`;
  navigator.locks?.request(lock, () => new Promise(() => postMessage({ lock }))).catch(() => {});
}

/** Sends an event on the channel of Comlink's replies, so that the two keep their order. */
export function notify(event: unknown): void {
  postMessage({ event });
}
