import { expose } from 'comlink';

/** Exposes `api`, and holds a lock for life: its release is the only sign that a worker has died silently. */
export function serve(api: object): void {
  expose(api);
  const lock = `caiman-worker-${Math.random()}`;
  navigator.locks?.request(lock, () => new Promise(() => postMessage({ lock }))).catch(() => {});
}

/** Sends an event on the channel of Comlink's replies, so that the two keep their order. */
export function notify(event: unknown): void {
  postMessage({ event });
}
