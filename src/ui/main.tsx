import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { EMBEDDED, followAddress } from './documents/navigation';
import { saveAsTyped } from './documents/saving';
import { App } from './shell/App';
import { storeForOffline } from './shell/offline';
import { listenForShortcuts } from './shell/shortcuts';
import { checkAsTyped } from './state/checking';
import './styles/index.css';

document.documentElement.classList.toggle('embedded', EMBEDDED);
if (!EMBEDDED) {
  saveAsTyped();
  void storeForOffline();
}
checkAsTyped();
listenForShortcuts();
void followAddress();

createRoot(document.getElementById('root') ?? document.body).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
