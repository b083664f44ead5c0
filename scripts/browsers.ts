// Finds the browsers for the tests and the benchmark, and installs those that are missing.

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const CHROMIUM_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

/** Keeps a test browser from calling its maker's servers. */
export const QUIET_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
];

function findOnPath(names: readonly string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return names.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).find(existsSync);
}

/** The Chromium named by CHROMIUM_PATH, or one on PATH, or Playwright's own. */
export function findChromium(): string | undefined {
  return (
    namedIn('CHROMIUM_PATH') ?? findOnPath(CHROMIUM_NAMES) ?? [chromium.executablePath()].find(existsSync)
  );
}

/** Finds a Chromium, and installs one if there is none: Debian's where that is possible, or else Playwright's. */
export function ensureChromium(): string {
  if (!findChromium()) installFromDebian('chromium');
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

/** The Firefox named by FIREFOX_PATH, or one on PATH. If there is none, installs Debian's where that is possible. */
export function ensureFirefox(): string {
  const find = (): string | undefined => namedIn('FIREFOX_PATH') ?? findOnPath(['firefox', 'firefox-esr']);
  if (!find()) installFromDebian('firefox-esr');
  const path = find();
  if (!path)
    throw new Error('No Firefox could be found or installed. Install one, and name it in FIREFOX_PATH.');
  return path;
}

function namedIn(variable: string): string | undefined {
  const path = process.env[variable] || undefined;
  if (path && !existsSync(path)) throw new Error(`${variable} names ${path}, which does not exist.`);
  return path;
}

function installFromDebian(name: string): void {
  const canInstall = process.getuid?.() === 0 && existsSync('/etc/debian_version');
  if (canInstall && run('apt-get', 'update', '-qq'))
    run('apt-get', 'install', '-y', '-qq', '--no-install-recommends', name);
}

function run(command: string, ...args: string[]): boolean {
  return spawnSync(command, args, { stdio: 'inherit' }).status === 0;
}
