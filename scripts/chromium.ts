import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

/** Keeps a test browser from calling its maker's servers. */
export const QUIET_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
];

export function findOnPath(names: readonly string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return names.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).find(existsSync);
}

/** The Chromium named by CHROMIUM_PATH, or one on PATH, or Playwright's own. */
export function findChromium(): string | undefined {
  const named = process.env.CHROMIUM_PATH;
  if (named && !existsSync(named)) throw new Error(`CHROMIUM_PATH names ${named}, which does not exist.`);
  return named || (findOnPath(NAMES) ?? [chromium.executablePath()].find(existsSync));
}

/** Finds a Chromium, and installs one if there is none: Debian's where that is possible, or else Playwright's. */
export function ensureChromium(): string {
  const run = (command: string, ...args: string[]): boolean =>
    spawnSync(command, args, { stdio: 'inherit' }).status === 0;
  if (!findChromium() && process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    if (run('apt-get', 'update', '-qq'))
      run('apt-get', 'install', '-y', '-qq', '--no-install-recommends', 'chromium');
  }
  if (!findChromium())
    run(
      process.execPath,
      createRequire(import.meta.url).resolve('@playwright/test/cli'),
      'install',
      'chromium',
    );
  const path = findChromium();
  if (!path)
    throw new Error('No Chromium could be found or installed. Install one, and name it in CHROMIUM_PATH.');
  return path;
}
