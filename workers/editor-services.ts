import { LanguageService } from '../src/languages/rml/services/service';
import { serve } from './serve';

serve(new LanguageService());
