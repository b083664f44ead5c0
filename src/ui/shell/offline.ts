import { editorLoaded } from '../state/running/editor-loaded';

/** Milliseconds that the first screen has the network to itself, once it is complete. */
const DELAY = 1000;

/** Has the browser store the whole site. One that will not just needs the network. */
export async function storeForOffline(): Promise<void> {
  if (!import.meta.env.PROD) return;
  await editorLoaded;
  await new Promise((resolve) => setTimeout(resolve, DELAY));
  await navigator.serviceWorker?.register('offline.js').catch(() => {});
}
