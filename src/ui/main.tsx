import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { DEFAULT_LANGUAGE } from '../languages';
import { EMBEDDED, followAddress } from './documents/navigation';
import { saveAsTyped } from './documents/saving';
import { loadLanguage } from './engine/engine';
import { followDiskIfServed } from './opening/open-lazily';
import { checkAsTyped } from './running/as-typed';
import { App } from './shell/App';
import { countDoubleClicksOnce } from './shell/double-clicks';
import { storeForOffline } from './shell/offline';
import { listenForShortcuts } from './shell/shortcuts';
import { onOpening } from './state/lifetimes';
import './styles/index.css';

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
