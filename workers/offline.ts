// The service worker. Each release has a cache with all its files. A new one takes over only when no tab uses the old
// one, and until then both caches stay, so a tab can always load the rest of the release that it started with.

declare const FILES: string[];
declare const RELEASE: string;

interface WorkerEvent {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

const worker = self as unknown as {
  readonly registration: { readonly scope: string };
  readonly clients: { claim(): Promise<void> };
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const { scope } = worker.registration;
const PREFIX = `caiman ${scope} `;
/** Milliseconds to wait for the network before the stored page is shown. */
const PATIENCE = 2500;

/** Oldest first. */
async function releases(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(PREFIX));
}

async function stored(url: string): Promise<Response | undefined> {
  for (const cacheName of (await releases()).reverse()) {
    const response = await caches.match(url, { cacheName, ignoreVary: true });
    if (response) return response;
  }
  return undefined;
}

/** From the network if that answers, so that a link made with a new release opens in it. */
async function page(request: Request): Promise<Response> {
  const fresh = fetch(request);
  const timely = await Promise.race([
    fresh.catch(() => undefined),
    new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE)),
  ]);
  return timely?.ok ? timely : ((await stored(scope)) ?? fresh);
}

async function install(): Promise<void> {
  // Some hosts redirect index.html, and a redirected answer cannot be used for a page.
  const requests = FILES.map(
    (file) => new Request(file === 'index.html' ? scope : file, { cache: 'no-cache' }),
  );
  await (await caches.open(PREFIX + RELEASE)).addAll(requests);
}

async function activate(): Promise<void> {
  const names = await releases();
  for (const name of names.slice(0, Math.max(0, names.indexOf(PREFIX + RELEASE)))) await caches.delete(name);
  await worker.clients.claim();
}

worker.addEventListener('install', (event) => event.waitUntil(install()));
worker.addEventListener('activate', (event) => event.waitUntil(activate()));
worker.addEventListener('fetch', (event) => {
  const { request } = event;
  const address = request.url.replace(/[?#].*/s, '');
  if (request.method !== 'GET' || !address.startsWith(scope)) return;
  const isPage = address === scope || address === `${scope}index.html`;
  event.respondWith(isPage ? page(request) : stored(address).then((response) => response ?? fetch(request)));
});

export {};
