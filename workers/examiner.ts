import { checkAnswer } from '../src/lessons/check';
import { serve } from './serve';

serve({ checkAnswer });
