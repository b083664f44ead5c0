import { languages } from 'monaco-editor/editor';
import { KEYWORDS } from '../../languages/rml/syntax/tokens';

const rml: languages.IMonarchLanguage = {
  keywords: [...KEYWORDS],
  tokenizer: {
    root: [
      [/^#.*/, 'comment'],
      [/\/\/.*/, 'comment'],
      [/\/\*/, 'comment', '@comment'],
      [/"/, 'string', '@string'],
      [/(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/, 'number'],
      [/(?:[A-Za-z_]\w*|'[^']*')(?=\s*\()/, { cases: { '@keywords': 'keyword', '@default': 'relation' } }],
      [/[A-Za-z_]\w*|'[^']*'/, { cases: { '@keywords': 'keyword', '@default': 'identifier' } }],
      [/<->|->|:=|[&|!@#$=<>+\-*/^]/, 'operator'],
      [/[()[\]{},;]/, 'delimiter'],
    ],
    comment: [
      [/\*\//, 'comment', '@pop'],
      [/[^*]+|\*/, 'comment'],
    ],
    string: [
      [/[^"]+/, 'string'],
      [/"/, 'string', '@pop'],
    ],
  },
};

const rsf: languages.IMonarchLanguage = {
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

export function registerLanguages(): void {
  const pairs: languages.CharacterPair[] = [
    ['(', ')'],
    ['[', ']'],
    ['{', '}'],
  ];
  languages.register({ id: 'rml' });
  languages.setMonarchTokensProvider('rml', rml);
  languages.setLanguageConfiguration('rml', {
    comments: { lineComment: '//', blockComment: ['/*', '*/'] },
    brackets: pairs,
    autoClosingPairs: [...pairs, ['"', '"']].map(([open, close]) => ({
      open,
      close,
      notIn: ['string', 'comment'],
    })),
    wordPattern: /[A-Za-z_]\w*|\d+/g,
  });
  languages.register({ id: 'rsf' });
  languages.setMonarchTokensProvider('rsf', rsf);
  languages.setLanguageConfiguration('rsf', { comments: { lineComment: '#' } });
}
