import type { Parsers } from '../../../../code/parser';
import type { Grammars } from '../grammar';
import { javaGrammar } from './java';
import { pythonGrammar } from './python';
import { scriptGrammar } from './script';

export function grammarsOf({ parseScript, parsePython, parseJava }: Parsers): Grammars {
  return {
    ...(parseScript && {
      javascript: scriptGrammar(parseScript, 'javascript'),
      typescript: scriptGrammar(parseScript, 'typescript'),
      tsx: scriptGrammar(parseScript, 'tsx'),
    }),
    ...(parsePython && { python: pythonGrammar(parsePython) }),
    ...(parseJava && { java: javaGrammar(parseJava) }),
  };
}
