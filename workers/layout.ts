import { layOut } from '../src/ui/drawing/layout';
import { serve } from './serve';

serve({ layOut });
