import { ensureChromium, QUIET_FLAGS } from './scripts/browsers';
import { configFor } from './scripts/playwright';

/** For each test's window, Chromium would load the pop-ups of its address bar and start a spare process. */
const UNUSED_FEATURES = ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'SpareRendererForSitePerProcess'];

/** Chromium heeds only the last --disable-features, so ours repeats Playwright's. Compare them when raising its version. */
const DISABLED_BY_PLAYWRIGHT =
  'AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,DialMediaRouteProvider,GlobalMediaControls,' +
  'HttpsUpgrades,LensOverlay,MediaRouter,PaintHolding,ThirdPartyStoragePartitioning,' +
  'BlockOriginHeaderModificationOnRedirect,AvoidCorsURLLoaderRestartOnRedirect,Translate,AutoDeElevate,' +
  'OptimizationHints,NetworkTimeServiceQuerying,AimEnabled,msForceBrowserSignIn,' +
  'msEdgeUpdateLaunchServicesPreferredVersion';

export default configFor({
  launchOptions: {
    executablePath: ensureChromium(),
    args: [...QUIET_FLAGS, `--disable-features=${DISABLED_BY_PLAYWRIGHT},${UNUSED_FEATURES.join()}`],
  },
});
