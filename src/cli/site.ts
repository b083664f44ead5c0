import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { HostError } from '../seam/host';
import { SERVED_WORKSPACE } from '../workspace/address';
import { DEFAULT_PORT } from './option-table';
import { serveSite, type Resource } from './serve';
import { print, tell } from './streams';
import { errorCode, toHostError } from './system';

/** The built page, beside the built command line. */
export const SITE = join(__dirname, '..', 'site');

/** Browsers keep workspaces by port, so the usual one is used if it is free. */
export async function servePlayground(
  port: number | undefined,
  workspace: Resource | undefined,
): Promise<number> {
  if (!existsSync(join(SITE, 'index.html')))
    throw new HostError('The playground is not built. Run npm run build.');
  const extra = new Map(workspace ? [[`/${SERVED_WORKSPACE}`, workspace]] : []);
  const { url } = await serveSite(SITE, port ?? DEFAULT_PORT, extra).catch((error: unknown) => {
    if (port === undefined && errorCode(error) === 'EADDRINUSE') return serveSite(SITE, 0, extra);
    throw new HostError(`Cannot serve on port ${port ?? DEFAULT_PORT}: ${toHostError(error).message}.`);
  });
  print(`${url}${workspace ? '#served' : ''}\n`);
  tell('The playground is at the address above, for this machine only. Ctrl-C ends it.\n');
  if (port === undefined && new URL(url).port !== String(DEFAULT_PORT))
    tell(
      `Port ${DEFAULT_PORT} is in use. Work that the browser stored under it does not show at this address.\n`,
    );
  return 0;
}
