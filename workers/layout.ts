import { layOut } from '../src/ui/foundations/drawing/layout';
import { serve } from './serve';

serve({ layOut });
