import { checkAnswer } from '../src/lessons/checking/check';
import { serve } from './serve';

serve({ checkAnswer });
