import type { LanguageInfo } from '../../seam/info';
import { KEYWORDS, spell } from './syntax/tokens';

export const info: LanguageInfo = {
  title: 'RML',
  extension: '.rml',
  spell,
  takesArguments: true,
  inspectModes: ['formula', 'calculus', 'algebra', 'sql', 'steps'],
  colouring: {
    keywords: KEYWORDS,
    lineComment: '//',
    regions: [
      { open: '/*', close: '*/', colour: 'comment' },
      { open: '"', close: '"', colour: 'string' },
    ],
    rules: [
      [/^#.*/, 'comment'],
      [/\/\/.*/, 'comment'],
      [/(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/, 'number'],
      [/(?:[A-Za-z_]\w*|'[^']*')(?=\s*\()/, 'relation'],
      [/[A-Za-z_]\w*|'[^']*'/, 'identifier'],
      [/<->|->|:=|[&|!@#$=<>+\-*/^]/, 'operator'],
      [/[()[\]{},;]/, 'delimiter'],
    ],
  },
  hints: {
    emptyMainFile: 'Write RML here, such as PRINT R(x, y); Ctrl+Space suggests.',
    emptyLibrary: 'PROCEDURE definitions that the program can call',
    emptyQuery: 'An expression, such as TC(R(x, y)) & x = y',
    noRelations: 'Add data, or a fact such as Likes("ann", "tea"); to the program.',
    noOutput: 'Add a PRINT statement, or look at the relations that the program left.',
  },
};
