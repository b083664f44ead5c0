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
  readonly registration: { readonly scope: string; unregister(): Promise<boolean> };
  readonly clients: { claim(): Promise<void> };
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const { scope } = worker.registration;
const CACHE_PREFIX = `caiman ${scope} `;
/** How long the network may take before a stored answer is given. */
const PATIENCE_MS = 2500;
/** A server on this machine is either there or not. If it is slow, it may well be another app that is starting. */
const IS_LOCAL = /^(localhost|127\.0\.0\.1|\[::1\])$/.test(location.hostname);

/** Oldest first. */
async function releases(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX));
}

async function stored(url: string): Promise<Response | undefined> {
  for (const cacheName of (await releases()).reverse()) {
    const response = await caches.match(url, { cacheName, ignoreVary: true });
    if (response) return response;
  }
  return undefined;
}

/** Whatever the server says holds, a redirect or a 404 too. The stored answer is for when it says nothing, or fails. */
async function networkFirst(fresh: Promise<Response>, storedAs: string): Promise<Response> {
  const impatience = new Promise<undefined>((resolve) => IS_LOCAL || setTimeout(resolve, PATIENCE_MS));
  const timely = await Promise.race([fresh.catch(() => undefined), impatience]);
  return timely && timely.status < 500 ? timely : ((await stored(storedAs)) ?? fresh);
}

/** If the site has moved, or another app has taken its address, this worker and its caches go. Stored work stays. */
async function retireIfReplaced(): Promise<void> {
  const response = await fetch(location.href, { cache: 'no-store', redirect: 'manual' });
  if (response.status >= 500) return;
  // Many servers answer any path with their own page.
  const isScript = response.ok && /javascript/.test(response.headers.get('content-type') ?? '');
  if (isScript && (await response.text()).includes('caiman ')) return;
  await worker.registration.unregister();
  for (const name of await releases()) await caches.delete(name);
}

async function install(): Promise<void> {
  const cache = await caches.open(CACHE_PREFIX + RELEASE);
  await cache.addAll(
    FILES.filter((file) => file !== 'index.html').map((file) => new Request(file, { cache: 'no-cache' })),
  );
  // Some hosts redirect to or from index.html, and a redirected answer cannot be used for a page. A copy of it can.
  const page = await fetch(scope, { cache: 'no-cache' });
  if (!page.ok) throw new Error(`The page could not be stored: status ${page.status}.`);
  await cache.put(scope, new Response(await page.blob(), page));
}

async function activate(): Promise<void> {
  const names = await releases();
  const older = names.slice(0, Math.max(0, names.indexOf(CACHE_PREFIX + RELEASE)));
  for (const name of older) await caches.delete(name);
  await worker.clients.claim();
}

worker.addEventListener('install', (event) => event.waitUntil(install()));
worker.addEventListener('activate', (event) => event.waitUntil(activate()));
worker.addEventListener('fetch', (event) => {
  const { request } = event;
  const address = request.url.replace(/[?#].*/s, '');
  if (request.method !== 'GET' || !address.startsWith(scope)) return;
  if (request.mode === 'navigate') event.waitUntil(retireIfReplaced().catch(() => {}));

  const path = address.slice(scope.length);
  if (path === '' || path === 'index.html') {
    // From the network, so that a link made with a new release opens in it.
    event.respondWith(networkFirst(fetch(request), scope));
  } else if (path.startsWith('assets/')) {
    // These names have a digest of the content, so no other release or app can mean something else by them.
    event.respondWith(stored(address).then((response) => response ?? fetch(request)));
  } else if (FILES.includes(path)) {
    event.respondWith(networkFirst(fetch(request), address));
  }
});

export {};
