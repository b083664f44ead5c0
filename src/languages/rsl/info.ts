import type { LanguageInfo } from '../../seam/info';

export const info: LanguageInfo = {
  title: 'RSL',
  extension: '.rsl',
  spell: (name) => name,
  readsCode: true,
  handsOver: true,
  inspectModes: ['steps', 'dependencies'],
  skeleton: 'transcript main;\nrel result: [string];\nbegin\n  true -> result(hello);\nend;\n',
  colouring: {
    keywords: 'transcript rel external key incremental begin end and or not true match'.split(' '),
    lineComment: '--',
    regions: [{ open: '%', close: '%', colour: 'string' }],
    rules: [
      [/--.*/, 'comment'],
      [/"(\\.|[^"\n])*"?/, 'string'],
      [/\w+(?=\()/, 'relation'],
      [/[.\w]+/, 'identifier'],
      [/->|\|/, 'operator'],
    ],
  },
  hints: {
    emptyMainFile: 'Write a transcript here. Ctrl+Space offers one.',
    emptyLibrary: 'More transcripts',
    noRelations: 'Declare a relation with rel.',
    noOutput: 'The relations of the first transcript are empty.',
  },
};
