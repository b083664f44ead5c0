import { EditorServices } from '../src/session/editor-services';
import { serve } from './serve';

serve(new EditorServices());
