import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { readLink } from '../workspace/link';
import { App } from './shell/App';
import { listenForShortcuts } from './shell/shortcuts';
import { run } from './state/run';
import { useWorkspace } from './state/workspace';
import './styles/index.css';

function openAddress(): void {
  const linked = readLink(location.hash);
  if (linked) useWorkspace.setState(linked);
  void run();
}

addEventListener('hashchange', openAddress);
openAddress();
listenForShortcuts();

createRoot(document.getElementById('root') ?? document.body).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
