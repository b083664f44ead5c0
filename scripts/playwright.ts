// What the browser tests have in common, whichever browser runs them.

import { defineConfig, type PlaywrightTestConfig } from '@playwright/test';

const port = Number(process.env.TEST_PORT ?? 4817);
// A sub-path, so that an absolute address in the site fails the tests.
const baseURL = `http://127.0.0.1:${port}/some/path/`;

export const configFor = (browser: PlaywrightTestConfig['use']): PlaywrightTestConfig =>
  defineConfig({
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
