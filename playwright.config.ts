import { defineConfig } from '@playwright/test';
import { ensureChromium, ensureFirefox, QUIET_FLAGS } from './scripts/browsers';

const port = Number(process.env.TEST_PORT ?? 4817);
// A sub-path, so that an absolute address in the site fails the tests.
const baseURL = `http://127.0.0.1:${port}/some/path/`;

// Playwright drives an ordinary Firefox through WebDriver BiDi. From 1.65 on it sends a command that Firefox 157 does not
// know, so its version is pinned.
const browser =
  process.env.TEST_BROWSER === 'firefox'
    ? {
        browserName: 'firefox' as const,
        channel: 'moz-firefox',
        launchOptions: { executablePath: ensureFirefox() },
      }
    : { launchOptions: { executablePath: ensureChromium(), args: QUIET_FLAGS } };

export default defineConfig({
  testDir: 'e2e',
  timeout: 90_000,
  expect: { timeout: 20_000 },
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  // A test that passes only the second time is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  reporter: 'list',
  use: {
    baseURL,
    serviceWorkers: 'block',
    viewport: { width: 1366, height: 768 },
    ...browser,
  },
  webServer: {
    command: `vite preview --host 127.0.0.1 --port ${port} --strictPort --base /some/path/`,
    url: baseURL,
  },
});
