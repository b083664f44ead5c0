import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, relative, sep } from 'node:path';

const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript'],
  ['.css', 'text/css'],
  ['.svg', 'image/svg+xml'],
  ['.json', 'application/json'],
  ['.webmanifest', 'application/manifest+json'],
  ['.ttf', 'font/ttf'],
]);

export interface Site {
  readonly url: string;
  close(): void;
}

export interface Answer {
  readonly status: number;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: string | Buffer;
}

/** What is served at a path that is no file. */
export type Resource = (request: IncomingHttpHeaders) => Promise<Answer>;

const NOT_FOUND: Answer = { status: 404 };

/** Serves the files that `folder` has now, and the `extra` resources, on loopback. Port 0 is any free one. */
export async function serveSite(
  folder: string,
  port: number,
  extra: ReadonlyMap<string, Resource> = new Map(),
): Promise<Site> {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const files = new Map(
    entries
      .map(({ parentPath, name }) => join(parentPath, name))
      .map((path) => [`/${relative(folder, path).replaceAll(sep, '/')}`, path]),
  );

  async function answer(path: string, request: IncomingHttpHeaders): Promise<Answer> {
    // A foreign page could point a name of its own at this address, and read the person's data.
    if (!/^(localhost|127\.0\.0\.1)(:\d+)?$/.test(request.host ?? '')) return NOT_FOUND;
    const file = files.get(path);
    return (
      (await extra.get(path)?.(request)) ?? (file ? { status: 200, body: readFileSync(file) } : NOT_FOUND)
    );
  }

  const server = createServer(({ url = '/', headers: request }, response) => {
    const path = url.replace(/\?.*/, '').replace(/^\/$/, '/index.html');
    void answer(path, request)
      .catch(() => NOT_FOUND)
      .then(({ status, headers, body }) =>
        response
          .writeHead(status, {
            'content-type': TYPES.get(extname(path)) ?? 'text/plain; charset=utf-8',
            'cache-control': 'no-cache',
            'x-content-type-options': 'nosniff',
            ...headers,
          })
          .end(body),
      );
  });
  await new Promise<void>((resolve, reject) =>
    server.once('error', reject).listen(port, '127.0.0.1', resolve),
  );
  return {
    url: `http://localhost:${(server.address() as AddressInfo).port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
