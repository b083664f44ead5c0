import { ensureChromium, QUIET_FLAGS } from './scripts/browsers';
import { configFor } from './scripts/playwright';

export default configFor({ launchOptions: { executablePath: ensureChromium(), args: QUIET_FLAGS } });
