import type { LanguageInfo } from '../../seam/info';

export const info: LanguageInfo = {
  title: 'Graph rules',
  extension: '.rules',
  spell: (name) => name,
  takesArguments: true,
  hasOwnData: true,
  hasChecks: true,
  isPictured: true,
  playTab: 'simulate',
  inspectModes: [],
  skeleton:
    'graph {\n  a: Cell[lit] -next-> b: Cell;\n}\n\nrule spread {\n  x[lit] -next-> y[cnew lit];\n}\n',
  colouring: {
    keywords: (
      'rule graph type types control set del new not cnew if else forall exists merge into in out node int real bool ' +
      'string true false alap try while until do choice or any other halt function recipe priority invariant forbidden extends'
    ).split(' '),
    lineComment: '//',
    regions: [{ open: '/*', close: '*/', colour: 'comment' }],
    rules: [
      [/\/\/.*/, 'comment'],
      [/"(\\.|[^"\n])*"?/, 'string'],
      [/-[^\s;]+->|<-[^\s;]+-/, 'operator'],
      [/\d+/, 'number'],
      [/[A-Z]\w*/, 'relation'],
      [/\w+/, 'identifier'],
    ],
  },
  hints: {
    emptyMainFile: 'Write a graph and rules here. Ctrl+Space offers both.',
    emptyLibrary: 'RML over the state space',
    emptyArguments: 'e.g. --seed 1',
    emptyQuery: 'RML, such as Transition(s, _, _)',
    noRelations: 'Write a graph and a rule.',
    noOutput: 'Write a graph and a rule.',
  },
};
