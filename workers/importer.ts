import { Importer } from '../src/session/importer';
import { notify, serve } from './serve';

serve(new Importer(notify));
