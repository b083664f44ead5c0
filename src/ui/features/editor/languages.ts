// Monaco's grammars: one for each language, made from its colouring, one for RSF, and one for code.

import { languages } from 'monaco-editor/editor';
import { LANGUAGE_IDS, LANGUAGES } from '../../../languages';
import { isWord } from '../../../seam/colouring';
import type { Colouring } from '../../../seam/info';

const BRACKETS: languages.CharacterPair[] = [
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
];

const RSF: languages.IMonarchLanguage = {
  tokenizer: {
    root: [
      [/^\s*#.*/, 'comment'],
      [/^\..*/, 'comment', '@ignored'],
      [/^\s*(?:'[^']*'|\S+)/, 'relation'],
      [/".*?"(?=\s|$)/, 'string'],
      [/\S+/, ''],
    ],
    ignored: [[/.+/, 'comment']],
  },
};

/** Roughly what JavaScript, Python and Java have in common. */
const CODE: Colouring = {
  keywords:
    'if else for while return break continue try catch class function def let const var new import'.split(
      ' ',
    ),
  lineComment: '//',
  regions: [{ open: '/*', close: '*/', colour: 'comment' }],
  rules: [
    [/(\/\/|# ).*/, 'comment'],
    [/"(\\.|[^"])*"|'(\\.|[^'])*'/, 'string'],
    [/\w+/, 'identifier'],
  ],
};

export function registerLanguages(): void {
  languages.register({ id: 'code' });
  languages.setMonarchTokensProvider('code', grammarOf(CODE));
  for (const id of LANGUAGE_IDS) {
    languages.register({ id });
    languages.setMonarchTokensProvider(id, grammarOf(LANGUAGES[id].colouring));
    languages.setLanguageConfiguration(id, configurationOf(LANGUAGES[id].colouring));
  }
  languages.register({ id: 'rsf' });
  languages.setMonarchTokensProvider('rsf', RSF);
  languages.setLanguageConfiguration('rsf', { comments: { lineComment: '#' } });
}

/** Each region is a state of its own. */
function grammarOf({ keywords, regions, rules }: Colouring): languages.IMonarchLanguage {
  const tokenizer: languages.IMonarchLanguage['tokenizer'] = { root: [] };
  regions.forEach(({ open, close, colour }, i) => {
    tokenizer.root.push([new RegExp(escaped(open)), colour, `@region${i}`]);
    tokenizer[`region${i}`] = [
      [new RegExp(escaped(close)), colour, '@pop'],
      [new RegExp(`[^${escaped(close[0])}]+|.`), colour],
    ];
  });
  for (const [pattern, colour] of rules)
    tokenizer.root.push([
      pattern,
      isWord(colour) ? { cases: { '@keywords': 'keyword', '@default': colour } } : { token: colour },
    ]);
  return { keywords, tokenizer };
}

function configurationOf({ lineComment, regions }: Colouring): languages.LanguageConfiguration {
  const blockComment = regions.find(({ colour }) => colour === 'comment');
  const quotes = regions.filter(({ colour }) => colour === 'string');
  const pairs = [...BRACKETS.map(([open, close]) => ({ open, close })), ...quotes];
  return {
    comments: { lineComment, blockComment: blockComment && [blockComment.open, blockComment.close] },
    brackets: BRACKETS,
    autoClosingPairs: pairs.map(({ open, close }) => ({ open, close, notIn: ['string', 'comment'] })),
    wordPattern: /[A-Za-z_]\w*|\d+/g,
  };
}

function escaped(text: string): string {
  return text.replace(/[^\w\s]/g, '\\$&');
}
