import { Workbench } from '../src/session/workbench';
import { notify, serve } from './serve';

serve(
  new Workbench(
    () => performance.now(),
    notify,
    () => new Promise((resolve) => setTimeout(resolve)),
  ),
);
