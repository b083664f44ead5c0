import { LanguageService } from '../src/rml/services/service';
import { serve } from './serve';

serve(new LanguageService());
