import { checkAnswer } from '../src/exercises/checking/check';
import { proposeKeys } from '../src/exercises/checking/key-proposals';
import { serve } from './serve';

serve({ checkAnswer, proposeKeys });
