// Playwright drives an ordinary Firefox through WebDriver BiDi. From 1.65 on it sends a command that Firefox 157 does not
// know, so its version is pinned.

import { ensureFirefox } from './scripts/browsers';
import { configFor } from './scripts/playwright';

export default configFor({
  browserName: 'firefox',
  channel: 'moz-firefox',
  launchOptions: { executablePath: ensureFirefox() },
});
