import { checkAnswer } from '../src/exercises/checking/check';
import { serve } from './serve';

serve({ checkAnswer });
