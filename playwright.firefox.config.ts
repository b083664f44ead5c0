// The tests of the main paths, in an installed Firefox. Playwright drives it through WebDriver BiDi.

import { defineConfig } from '@playwright/test';
import usual from './playwright.config';
import { findOnPath } from './scripts/chromium';

const executablePath = process.env.FIREFOX_PATH || findOnPath(['firefox', 'firefox-esr']);
if (!executablePath) throw new Error('No Firefox was found. Install one, or name it in FIREFOX_PATH.');

export default defineConfig({
  ...usual,
  grep: /@main/,
  use: {
    ...usual.use,
    browserName: 'firefox',
    channel: 'moz-firefox',
    launchOptions: { executablePath },
    // Firefox has no command to emulate these.
    colorScheme: null,
    contextOptions: { reducedMotion: null, forcedColors: null, contrast: null },
  },
});
