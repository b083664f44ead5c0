import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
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

/** Serves the files that `folder` has now, and the `extra` texts, on loopback. Port 0 is any free one. */
export async function serveSite(
  folder: string,
  port: number,
  extra: ReadonlyMap<string, string> = new Map(),
): Promise<Site> {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const files = new Map(
    entries
      .map(({ parentPath, name }) => join(parentPath, name))
      .map((path) => [`/${relative(folder, path).replaceAll(sep, '/')}`, path]),
  );

  const server = createServer(({ url = '/', headers }, response) => {
    const path = url.replace(/\?.*/, '').replace(/^\/$/, '/index.html');
    const file = files.get(path);
    // A foreign page could point a name of its own at this address, and read the person's data.
    const local = /^(localhost|127\.0\.0\.1)(:\d+)?$/.test(headers.host ?? '');
    try {
      const body = local ? (extra.get(path) ?? (file && readFileSync(file))) : undefined;
      const type = TYPES.get(extname(path)) ?? 'text/plain; charset=utf-8';
      response
        .writeHead(body === undefined ? 404 : 200, {
          'content-type': type,
          'cache-control': 'no-cache',
          'x-content-type-options': 'nosniff',
        })
        .end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise<void>((resolve, reject) =>
    server.once('error', reject).listen(port, '127.0.0.1', resolve),
  );
  return {
    url: `http://localhost:${(server.address() as AddressInfo).port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
