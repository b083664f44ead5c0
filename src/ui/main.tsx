import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { DEFAULT_LANGUAGE } from '../languages';
import { followDiskIfServed } from './features/opening/open-lazily';
import { onOpening } from './foundations/lifetimes';
import { App } from './shell/App';
import { countDoubleClicksOnce } from './shell/double-clicks';
import { storeForOffline } from './shell/offline';
import { listenForShortcuts } from './shell/shortcuts';
import { EMBEDDED, followAddress } from './state/documents/navigation';
import { saveAsTyped } from './state/documents/saving';
import { checkAsTyped } from './state/running/as-typed';
import { loadLanguage } from './state/workers/engine';
import './foundations/styles/index.css';

document.documentElement.classList.toggle('embedded', EMBEDDED);
if (!EMBEDDED) {
  saveAsTyped();
  void storeForOffline();
}
checkAsTyped();
onOpening(followDiskIfServed);
listenForShortcuts();
countDoubleClicksOnce();
// The engine loads while the workspace is being found. If that fails, the first run tries again and says so.
loadLanguage(DEFAULT_LANGUAGE).catch(() => {});
void followAddress();

createRoot(document.getElementById('root') ?? document.body).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
