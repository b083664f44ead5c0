import { layOut } from '../src/ui/graph/layout';
import { serve } from './serve';

serve({ layOut });
